import { expect } from 'vitest';
import { loadDefaultCases } from '../src/conformance/cases.ts';
import { describeFaults } from '../src/conformance/faults.ts';
import { runCase } from '../src/conformance/run.ts';
import { definitions, schemas } from '../src/schemas.ts';

const cases = loadDefaultCases().flatMap((file) => file.cases);

/** Every name of the written schemas. */
const productNames = [
  ...Object.keys(definitions.products.fields),
  ...[...schemas.products.relations].flatMap(([name, { schema }]) =>
    [...schema.fields.keys(), ...schema.relations.keys()].map((inner) => `${name}.${inner}`),
  ),
];

/** What no model can know: the application's policy, and what its JSON holds. */
const policy = {
  name: { aliases: ['title'] },
  description: { match: 'contains', sortable: false },
  locale: { operators: ['eq', 'in'] },
  supplierEmail: { ignoreCase: true },
  metadata: { open: true, paths: definitions.products.fields.metadata.paths },
  location: { type: 'geo', columns: { lat: 'lat', lon: 'lon' } },
  visibleReviews: { property: 'reviews', scope: 'hidden:false' },
};

export const status = definitions.products.fields.status;

/** The choice that exposes what the written schemas do, with the overrides that one source needs. */
export function choices(products = {}, shifts = {}, settings = {}) {
  const { defaultFields, features } = definitions.products;
  return {
    products: {
      ...settings,
      defaultFields,
      features,
      fields: productNames,
      overrides: { ...policy, ...products },
    },
    shifts: {
      ...settings,
      fields: [...Object.keys(definitions.shifts.fields), 'parent', 'children'],
      overrides: { ref: 'objectId', ...shifts },
    },
  };
}

/** A model may leave every column optional, and what is computed from those can be missing too. */
function withOptionalComputed(each) {
  if (!each.extend?.fields) return each;
  const fields = Object.entries(each.extend.fields).map(([name, field]) => [
    name,
    field.computed ? { ...field, nullable: true } : field,
  ]);
  return { ...each, extend: { ...each.extend, fields: Object.fromEntries(fields) } };
}

export async function expectEveryCase(backend, { products, shifts }) {
  const related = [...products.relations.values()].map(({ schema }) => [schema.name, schema]);
  const known = { ...Object.fromEntries(related), products, shifts };
  const faults = [];
  for (const each of cases) {
    const results = await runCase(withOptionalComputed(each), [{ backends: [backend] }], known);
    faults.push(...describeFaults(results).map((fault) => `${each.id}: ${fault}`));
  }
  expect(cases.length).toBeGreaterThan(200);
  expect(faults).toEqual([]);
}

/** Each field's type as a definition would write it. */
export function typesOf({ fields }) {
  const written = ({ type, array, nullable }) => `${type}${array ? '[]' : ''}${nullable ? '?' : ''}`;
  return Object.fromEntries([...fields].map(([name, { ref }]) => [name, written(ref)]));
}
