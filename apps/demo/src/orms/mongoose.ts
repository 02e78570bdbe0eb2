import { openMongoDatabase } from '@wherekit/mongo-stand-in';
import { searchPlugin } from '@wherekit/mongoose';
import mongoose, { Schema } from 'mongoose';
import { type Country, countries } from '../countries/index.ts';
import type { Orm } from './orm.ts';

const link = new Schema({ countryCode: String, code: String, name: String }, { _id: false });
const country = new Schema({
  code: String,
  name: String,
  officialName: String,
  region: String,
  subregion: String,
  area: Number,
  landlocked: Boolean,
  independent: Boolean,
  capitals: [String],
  location: { type: { type: String }, coordinates: [Number] },
  languages: [link],
  borders: [link],
}).plugin(searchPlugin);

export function mongooseOrm(): Orm {
  return {
    name: 'Mongoose',
    database: process.env.MONGODB_URL
      ? 'MongoDB'
      : 'a stand-in for MongoDB (set MONGODB_URL to use a real server)',
    call: 'Country.find().whereSearch(q)',
    async search(query) {
      const { connection, close } = await openMongoDatabase(mongoose);
      try {
        const model = connection.model<Pick<Country, 'code'>>('Country', country);
        await model.init();
        await model.collection.insertMany(
          countries.map(({ location, ...rest }) => ({
            ...rest,
            location: { type: 'Point', coordinates: [location.lon, location.lat] },
          })),
        );
        const find = model.find().whereSearch(query);
        const rows = await find.lean();
        return { made: { object: find.getFilter() }, rows };
      } finally {
        await close();
      }
    },
  };
}
