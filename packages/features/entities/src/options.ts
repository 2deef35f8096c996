import type { WarningOptions } from "@schemawright/diagnostics";
import type {
  FormatOptions,
  ImportExtension,
  TypeMapping,
} from "@schemawright/emit";
import type { DialectName, TypeormVersion } from "@schemawright/sql";

export type ImportKind =
  "entity" | "relation" | "embedded" | "enum" | "function";

export interface ImportResolverContext {
  kind: ImportKind;
  /** The schema that is being rendered. */
  schemaName?: string;
  /** For a function: where it is in that schema, such as `columns.price.transformer`. */
  path?: string;
  /** The function, the transformer or the enum object itself. */
  value?: unknown;
}

export interface ResolvedImport {
  path: string;
  name: string;
  /** Must be `"function"` to supply a function, so that a resolver's catch-all branch does not. */
  kind?: ImportKind;
}

/** Gives an import, or only its path, or undefined to write no import. */
export type ImportResolver = (
  name: string,
  context: ImportResolverContext,
) => ResolvedImport | string | undefined;

export interface EntityOptions extends WarningOptions {
  importResolver?: ImportResolver;
  /** Decides the property types. Defaults to `postgres`. */
  dialect?: DialectName;
  /** Writes every column's type, for compilers that emit no decorator metadata. */
  explicitTypes?: boolean;
  /** Names relation targets in strings, so that entity files import each other only as types. */
  stringTargets?: boolean;
  /** Types for columns whose type cannot be known, such as JSON, keyed by `Entity.property`. */
  propertyTypes?: Record<string, TypeMapping>;
  /** Leaves out, with a warning, the options that this version of TypeORM ignores. */
  typeormVersion?: TypeormVersion;
  importExtension?: ImportExtension;
  /** Prettier options. Where files are written, they override the project's Prettier config. */
  format?: FormatOptions;
}

export interface RendererOptions extends EntityOptions {
  /** The other schemas, through which targets, parents and inverse sides are resolved. */
  schemas?: readonly object[];
}
