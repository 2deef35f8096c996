export { SchemawrightError, type Diagnostic } from "@schemawright/diagnostics";
export {
  generateAll,
  generateQuery,
  type Dedupe,
  type DedupeArgument,
  type OperationOptions,
  type Operations,
  type QueryOptions,
  type Skeleton,
} from "@schemawright/operations";
