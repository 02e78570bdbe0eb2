import { defineSchemas } from '@wherekit/core';

export const schemas = defineSchemas({
  countries: {
    key: 'code',
    naming: 'snake_case',
    defaultFields: ['name', 'officialName'],
    features: { regex: true, fuzzy: true, proximity: true },
    fields: {
      code: 'text',
      name: 'text',
      officialName: 'text',
      region: { type: 'enum', values: ['Africa', 'Americas', 'Antarctic', 'Asia', 'Europe', 'Oceania'] },
      subregion: 'text?',
      area: 'float?',
      landlocked: 'boolean',
      independent: 'boolean?',
      capitals: { type: 'text[]', aliases: ['capital'] },
      location: { type: 'geo', columns: { lat: 'lat', lon: 'lon' } },
    },
    relations: {
      languages: { kind: 'many', schema: 'languages', from: 'code', to: 'countryCode', lookup: 'name' },
      borders: { kind: 'many', schema: 'borders', from: 'code', to: 'countryCode', lookup: 'name' },
    },
  },
  languages: {
    key: ['countryCode', 'code'],
    naming: 'snake_case',
    fields: { countryCode: 'text', code: 'text', name: 'text' },
  },
  borders: {
    key: ['countryCode', 'code'],
    naming: 'snake_case',
    fields: { countryCode: 'text', code: 'text', name: 'text' },
  },
});
