import type { ImportsMap, SelectionOptions } from "@schemawright/classes";
import {
  SCHEMA_OPTIONS,
  type SchemaJob,
  aBoolean,
  aFunction,
  aString,
  dialect,
  oneOrMore,
  typeMapping,
  typeMappings,
  TYPESCRIPT_OPTIONS,
  type OneOrMore,
  type OptionChecks,
  type TypeScriptJob,
  type Zod,
} from "@schemawright/engine";
import type { SchemaInput } from "@schemawright/schema";
import type { ZodType } from "zod";
import type { ClassOptions } from "../classOptions";

export interface ClassesJob
  extends
    TypeScriptJob<SchemaInput>,
    SchemaJob,
    SelectionOptions,
    Omit<ClassOptions, "importsMap" | "onWarning"> {
  kind?: "classes";
  /** Maps, names of built-in maps, or paths of files that export one. Later entries win. */
  importsMap?: OneOrMore<ImportsMap | string>;
}

const anImportsMap = (z: Zod): ZodType =>
  z.record(
    z.string(),
    z.union(
      [
        z.string(),
        aFunction(z),
        z.strictObject({
          name: z.string().optional(),
          importPath: z.string(),
          positional: z.array(z.string()).optional(),
          isGuard: z.boolean().optional(),
        }),
      ],
      "Expected a module name, { name, importPath } or a function",
    ),
  );

/** The options that `createClass` shares with a job. */
export const CLASS_OPTIONS: OptionChecks<Omit<ClassOptions, "onWarning">> = {
  importExtension: TYPESCRIPT_OPTIONS.importExtension,
  format: TYPESCRIPT_OPTIONS.format,
  dialect,
  scalars: typeMappings,
  enums: (z) => z.enum(["enum", "const", "union"]),
  presets: (z) =>
    z.array(
      z.union(
        [z.string(), z.looseObject({ name: z.string(), setup: aFunction(z) })],
        "Expected a preset or its name",
      ),
    ),
  importsMap: anImportsMap,
  decorators: (z) =>
    z.record(
      z.string(),
      z.record(z.string(), z.record(z.string(), z.unknown())),
    ),
  separateResolvers: aBoolean,
  contextType: typeMapping,
  extendsClass: aString,
  enumRefs: aBoolean,
  classRefs: aBoolean,
  validate: aBoolean,
  allowUndeclared: aBoolean,
  pairRelations: aBoolean,
  indexForeignKeys: aBoolean,
  collation: (z) =>
    z.string().regex(/^\w+$/, "Expected the name of a collation"),
  legacyTables: aBoolean,
  graphqlScalars: aBoolean,
  typeormVersion: (z) => z.enum(["0.3", "1"]),
};

export const OPTIONS: OptionChecks<ClassesJob> = {
  ...TYPESCRIPT_OPTIONS,
  ...SCHEMA_OPTIONS,
  ...CLASS_OPTIONS,
  importsMap: (z) =>
    oneOrMore(
      z,
      z.union([z.string(), anImportsMap(z)]),
      "Expected an imports map, its name or file, or a list of these",
    ),
  withDependencies: aBoolean,
};
