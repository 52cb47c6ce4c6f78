export { checkCatalogs } from './catalogs/check/check-catalogs.js';
export { compileMessage } from './catalogs/compile/compile-message.js';
export { loadCatalogs } from './catalogs/load/load-catalogs.js';
export { readCatalog } from './catalogs/load/read-catalog.js';
export type {
  CatalogProblem,
  CatalogProblemCode,
  CatalogSyntax,
  CheckOptions,
  CompiledCatalogs,
  LoadOptions,
  LoadResult,
} from './catalogs/types.js';
