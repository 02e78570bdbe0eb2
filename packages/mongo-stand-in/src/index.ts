export { type MongoDatabase, openMongoDatabase } from './database.ts';
