export {
  createSchema,
  type CreateSchemaOptions,
  type FieldDefinition,
  type JsonTypeDefinition,
} from "./createSchema";
export {
  executableSchema,
  inertSchema,
  type Resolvers,
} from "./executableSchema";
export { Graylay } from "./graysql/graylay";
export {
  GraysQL,
  type Extension,
  type GraysField,
  type GraysType,
} from "./graysql/graysQL";
export { LoadFromDir } from "./graysql/loadFromDir";
export type { Resolver } from "./shapes";
