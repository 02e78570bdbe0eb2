export { ApiSearch, type ApiSearchOptions } from './api-search.ts';
export { QueryErrorInterceptor } from './errors.ts';
export { Search, type SearchOptions } from './search.ts';
