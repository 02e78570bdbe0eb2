import type { Plugin } from 'vite';

/** The ORMs import these, but use them only to connect, to migrate, to log or to load a model by its path. */
const UNUSED = /^(?:node:)?(?:fs|fs\/promises|module|mariadb\/callback|pg-hstore|redis|ioredis|sql\.js)$/;

export const emptyModules: Plugin = {
  name: 'empty-modules',
  enforce: 'pre',
  resolveId: { filter: { id: UNUSED }, handler: () => '\0empty' },
  load: {
    filter: { id: /^\0empty$/ },
    handler: () => 'export default {}; export const createRequire = () => {};',
  },
};
