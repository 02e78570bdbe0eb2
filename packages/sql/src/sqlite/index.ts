export { registerFunctions, type SqliteConnection } from './functions.ts';
