import type { DialectName } from "@schemawright/sql";
import type { WarningOptions } from "@schemawright/diagnostics";
import type {
  FormatOptions,
  ImportExtension,
  TypeMapping,
} from "@schemawright/emit";
import type { Directives } from "@schemawright/schema";
import type { ImportsMap } from "./importsMap";

export type ScalarMapping = TypeMapping;

export type EnumStyle = "enum" | "const" | "union";

export interface ClassSettings extends WarningOptions {
  /** Where decorators, base classes and replacement types are imported from. */
  importsMap?: ImportsMap;
  scalars?: Record<string, ScalarMapping>;
  /** An enum is a TypeScript enum, a constant object with a union type, or only that type. The command defaults to `const` under `erasableSyntaxOnly`. */
  enums?: EnumStyle;
  /** For the GraphQL presets: gives each resolver class a file of its own, and keeps what `@crud` writes apart from the stubs. */
  separateResolvers?: boolean;
  /** For the GraphQL presets: the type of the context that stubs get. Defaults to `unknown`. */
  contextType?: TypeMapping;
  /** The database that the typeorm preset writes columns for. Defaults to `postgres`. */
  dialect?: DialectName;
  /** For the typeorm preset: makes one relation of two fields that face each other and nothing else. False keeps them apart without a warning. */
  pairRelations?: boolean;
  /** For the typeorm preset: indexes the foreign key behind each list of rows. False leaves the tables alone without a warning. */
  indexForeignKeys?: boolean;
  /** For the typeorm preset on MySQL: the collation of ids, such as `utf8mb4_bin`. */
  collation?: string;
  /** For the typeorm preset: leaves the directives of interfaces, Amplify and Prisma unread, as the first release did. */
  legacyTables?: boolean;
  /** For the typeorm preset. The command defaults to the installed version, and functions to 1. */
  typeormVersion?: "0.3" | "1";
  /** Whether the output may import graphql-scalars, which checks formats. The command defaults to whether it is installed, and functions to false. */
  graphqlScalars?: boolean;
  /** The class that every object class extends, unless its type has an `extends` key. */
  extendsClass?: string;
  /** Decorators to add, keyed by `Type`, `Type.field`, or `*` for every object class. */
  decorators?: Record<string, Directives>;
  /** Whether references to enums are imported. Defaults to true. */
  enumRefs?: boolean;
  /** Whether references to classes, interfaces and unions are imported. Defaults to true. */
  classRefs?: boolean;
  /** Makes a directive or a reference that cannot be resolved an error instead of a warning. */
  validate?: boolean;
  /** Makes an unknown type `unknown`, with a warning, instead of an error. */
  allowUndeclared?: boolean;
  importExtension?: ImportExtension;
  /** Prettier options. Where files are written, they override the project's Prettier config. */
  format?: FormatOptions;
}

export interface SelectionOptions {
  /** The types to write. References are not followed. */
  only?: readonly string[];
  /** Also writes every type that those in `only` reach. */
  withDependencies?: boolean;
}
