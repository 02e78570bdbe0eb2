// Stands in for `node:crypto`, of which the tabs use only this: the Sequelize adapter hashes its condition.
export { default as createHash } from 'sha.js';
