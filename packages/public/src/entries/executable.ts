export { SchemawrightError, type Diagnostic } from "@schemawright/diagnostics";
export {
  createSchema,
  createSchema as default,
  executableSchema,
  Graylay,
  GraysQL,
  LoadFromDir,
  type CreateSchemaOptions,
  type Extension,
  type FieldDefinition,
  type GraysField,
  type GraysType,
  type JsonTypeDefinition,
  type Resolver,
  type Resolvers,
} from "@schemawright/executable";
