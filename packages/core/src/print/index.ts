export { print, printBody } from './print.ts';
export { printRequest } from './print-request.ts';
