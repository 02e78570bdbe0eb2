import type { FindOptions } from 'sequelize';

// All that Sequelize's find options can hold. A test compares these lists with Sequelize's declarations.

/** They say which rows and columns to read, so the statement of an include does not get them. */
export const OF_ONE_STATEMENT: readonly string[] = [
  ...[
    'where',
    'include',
    'attributes',
    'group',
    'having',
    'order',
    'limit',
    'offset',
    'subQuery',
    'paranoid',
  ],
  ...[
    'lock',
    'skipLocked',
    'indexHints',
    'bind',
    'fieldMap',
    'mapToModel',
    'instance',
    'plain',
    'type',
    'nest',
  ],
];

/** They say how to run a statement. Every statement gets them, and also any option that is the application's own. */
export const OF_EVERY_STATEMENT: readonly string[] = [
  ...[
    'transaction',
    'logging',
    'benchmark',
    'useMaster',
    'retry',
    'raw',
    'replacements',
    'searchPath',
    'hooks',
  ],
];

export const REFUSED: Readonly<Record<string, string>> = {
  groupedLimit: 'Use an include with its own limit.',
  tableAs: "Refer to the table by its model's name.",
};

export function checkMembers(options: object): void {
  for (const [name, advice] of Object.entries(REFUSED))
    if ((options as Record<string, unknown>)[name])
      throw new TypeError(`paginate cannot take "${name}". ${advice}`);
}

export function optionsForIncludes(options: FindOptions): FindOptions {
  const isShared = ([name, value]: [string, unknown]): boolean =>
    !OF_ONE_STATEMENT.includes(name) && !(name === 'replacements' && Array.isArray(value));
  return Object.fromEntries(Object.entries(options).filter(isShared));
}
