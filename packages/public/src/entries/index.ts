export { importsMap } from "@schemawright/presets";
export {
  type DecoratorCall,
  type DecoratorContext,
  type DecoratorFactory,
  type ImportedName,
  type ImportsMap,
  type ImportsMapEntry,
  type ScalarMapping,
} from "@schemawright/classes";
export {
  SchemawrightError,
  type Diagnostic,
  type DiagnosticCode,
  type Location,
} from "@schemawright/diagnostics";
export type {
  FormatOptions,
  ImportExtension,
  Strategy,
} from "@schemawright/emit";
export {
  classRefsFor,
  dependantsOf,
  dependencyOrder,
  directivesOf,
  enumRefsFor,
  fieldsOf,
  filteredSchema,
  implementersOf,
  plainValue,
  refsFor,
  rootTypesOf,
  schemaByType,
  schemaToJS,
  typeIn,
  type Block,
  type Comments,
  type DirectiveDefinition,
  type Directives,
  type EnumType,
  type Field,
  type InputType,
  type InterfaceType,
  type Model,
  type ObjectType,
  type PlainDirective,
  type PlainField,
  type PlainValue,
  type ScalarType,
  type SchemaDefinition,
  type SchemaInput,
  type TypeDefinition,
  type TypeKind,
  type UnionType,
  type Value,
} from "@schemawright/schema";
export { accessor } from "../accessor";
export {
  createSourceFileWriter,
  createSourceFileWriter as createSoureFileWriter,
  writeTypeDefs,
  type SourceFileWriter,
  type WriteOptions,
} from "@schemawright/generate";
export type { WriteResult } from "@schemawright/engine";
export { writeToTypeDef, type SdlOptions } from "@schemawright/sdl";
export { writer } from "../writer";
export * from "./typeorm";
export {
  definePreset,
  type ClassDraft,
  type Preset,
  type PresetContext,
  type PresetHooks,
  type PropertyDraft,
  type TypeDraft,
} from "@schemawright/classes";
export { expandCrud } from "@schemawright/api";
export {
  toEntitySchemas,
  type EntitySchemaLike,
  type EntitySchemasOptions,
} from "@schemawright/mapping";
export type { PresetName } from "@schemawright/presets";
export {
  createClass,
  type ClassOptions,
  type ClassWriter,
  type WriteClassOptions,
} from "@schemawright/generate";
export { code } from "../code";
export { defineConfig, type Config, type Job } from "../config";
export type { GenerateOptions, JobResult } from "@schemawright/engine";
export type { EntitiesJob } from "@schemawright/entities";
export type { ClassesJob } from "@schemawright/generate";
export type { StoreJob } from "@schemawright/offline";
export type { TypesJob } from "@schemawright/types";
export type { OperationsJob } from "@schemawright/operations";
export type { PullJob } from "@schemawright/pull";
export type { NavigationJob, SiteJob } from "@schemawright/site";
export { generate, type GenerateResult } from "../generate";
