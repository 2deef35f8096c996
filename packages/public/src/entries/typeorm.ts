export { SchemawrightError, type Diagnostic } from "@schemawright/diagnostics";
export {
  EntitySchemaRenderer,
  type ImportKind,
  type ImportResolver,
  type ImportResolverContext,
  type RenderedFile,
  type RendererOptions,
  type ResolvedImport,
} from "@schemawright/entities";
export type { DialectName as Dialect } from "@schemawright/sql";
