import type { ImportsMap, SelectionOptions } from "@schemawright/classes";
import type {
  FormatOptions,
  ImportExtension,
  Strategy,
} from "@schemawright/emit";
import type { EntityOptions } from "@schemawright/typeorm";

import type { ClassOptions } from "./classOptions";

type OneOrMore<T> = T | readonly T[];

export interface JobBase {
  /** Marks the job's files, so that it never removes another's. Defaults to its kind. */
  name?: string;
  /** Files, folders or globs. */
  input: OneOrMore<string>;
  /** The output folder. */
  out: string;
  /** Prettier options that override the project's config. */
  format?: FormatOptions;
}

export interface TypeScriptJob extends JobBase {
  /** Defaults to `flat`. */
  layout?: Strategy;
  /** Whether to write index files. Defaults to true. */
  index?: boolean;
  /** Defaults to what the nearest tsconfig needs. */
  importExtension?: ImportExtension;
}

export interface ClassesJob
  extends
    TypeScriptJob,
    SelectionOptions,
    Omit<ClassOptions, "importsMap" | "onWarning"> {
  kind?: "classes";
  /** Maps, names of built-in maps, or paths of files that export one. Later entries win. */
  importsMap?: OneOrMore<ImportsMap | string>;
}

export interface EntitiesJob
  extends TypeScriptJob, Omit<EntityOptions, "onWarning"> {
  kind: "entities";
  /** The classes and enums to write. */
  only?: readonly string[];
}

export type Job = ClassesJob | EntitiesJob;
