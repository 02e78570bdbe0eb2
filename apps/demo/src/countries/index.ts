// The data and its schemas. Nothing in this folder needs Node, so a web page can use it too.

export { type Country, CREDIT, countries } from './data.ts';
export { schemas } from './schemas.ts';
