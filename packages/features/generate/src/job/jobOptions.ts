import type { ImportsMap, SelectionOptions } from "@schemawright/classes";
import {
  SCHEMA_OPTIONS,
  type SchemaJob,
  aFunction,
  dialect,
  oneOrMore,
  typeMappings,
  TYPESCRIPT_OPTIONS,
  type OneOrMore,
  type OptionChecks,
  type TypeScriptJob,
} from "@schemawright/engine";
import type { SchemaInput } from "@schemawright/schema";
import { z } from "zod";
import type { ClassOptions } from "../createClass";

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

const mapEntry = z.union([
  z.string(),
  aFunction,
  z.strictObject({
    name: z.string().optional(),
    importPath: z.string(),
    positional: z.array(z.string()).optional(),
    isGuard: z.boolean().optional(),
  }),
]);

export const OPTIONS: OptionChecks<ClassesJob> = {
  ...TYPESCRIPT_OPTIONS,
  ...SCHEMA_OPTIONS,
  dialect,
  scalars: typeMappings,
  presets: z.array(
    z.union(
      [z.string(), z.looseObject({ name: z.string(), setup: aFunction })],
      "Expected a preset or its name",
    ),
  ),
  importsMap: oneOrMore(
    z.union([z.string(), z.record(z.string(), mapEntry)]),
    "Expected an imports map, its name or file, or a list of these",
  ),
  decorators: z.record(
    z.string(),
    z.record(z.string(), z.record(z.string(), z.unknown())),
  ),
  extendsClass: z.string(),
  enumRefs: z.boolean(),
  classRefs: z.boolean(),
  validate: z.boolean(),
  allowUndeclared: z.boolean(),
  withDependencies: z.boolean(),
  pairRelations: z.boolean(),
  collation: z.string().regex(/^\w+$/, "Expected the name of a collation"),
  legacyTables: z.boolean(),
  typeormVersion: z.enum(["0.3", "1"]),
};
