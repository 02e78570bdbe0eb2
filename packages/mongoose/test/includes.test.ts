// Includes in documents come through `toJSON`, and those in lean results straight from the database.
import { parseRequest } from '@wherekit/core';
import { openMongoDatabase } from '@wherekit/mongo-stand-in';
import { paginate, searchPlugin } from '@wherekit/mongoose';
import { describe, expect, it, onTestFinished } from 'vitest';
import { catalog } from '../../testkit/src/catalog.ts';
import { schemas } from '../../testkit/src/schemas.ts';
import { openMongoCatalog } from './adapter.ts';
import { versions } from './versions.ts';

const itemsOf = async (query, request) =>
  JSON.parse(JSON.stringify((await paginate(query, request, { include: true })).items));

describe.each(versions)('includes in Mongoose $version', ({ mongoose }) => {
  it.each(['references', 'embedded'] as const)(
    'are the same with and without lean, as %s',
    async (relations) => {
      const { models, load, close } = await openMongoCatalog(relations, mongoose);
      onTestFinished(close);
      await load(catalog);
      const input = 'fields=id,name,price&include=brand,reviews,visibleReviews,stores&sort=-price&limit=40';
      const request = parseRequest(input, schemas.products, { scopes: { reviews: 'rating:>1' } });
      const lean = await itemsOf(models.products?.find().lean(), request);
      for (const name of ['brand', 'reviews', 'visibleReviews', 'stores']) {
        expect(lean.flatMap((item) => item[name] ?? []).length, name).toBeGreaterThan(3);
      }
      expect(await itemsOf(models.products?.find(), request)).toEqual(lean);
    },
  );

  it.each([true, false])('of a populate virtual go through toJSON, with virtuals %s', async (virtuals) => {
    const { connection, close } = await openMongoDatabase(mongoose);
    onTestFinished(close);
    const options = { autoCreate: false, autoIndex: false };
    const transform = (_, { secret: __, ...json }) => json;
    const member = new mongoose.Schema(
      { _id: Number, team: Number, name: String, secret: String },
      { ...options, toJSON: { transform } },
    );
    const team = new mongoose.Schema({ _id: Number }, { ...options, toJSON: { virtuals } });
    team.virtual('members', { ref: 'Member', localField: '_id', foreignField: 'team' });
    team.plugin(searchPlugin, { fields: ['id', 'members.name', 'members.secret'] });
    await connection.model('Member', member).create({ _id: 1, team: 1, name: 'ann', secret: 's' });
    const Team = connection.model('Team', team);
    await Team.insertMany([{ _id: 1 }, { _id: 2 }]);
    expect(await itemsOf(Team.find(), 'include=members')).toEqual([
      { id: 1, members: [{ name: 'ann', secret: null }] },
      { id: 2, members: [] },
    ]);

    const projections = [];
    connection.getClient().on('commandStarted', ({ command }) => projections.push(command.projection));
    expect((await itemsOf(Team.find().lean(), 'include=members'))[0].members).toEqual([
      { name: 'ann', secret: 's' },
    ]);
    // One read for the page and one for the include, and neither of whole documents.
    expect(projections).toEqual([expect.any(Object), expect.any(Object)]);
  });
});
