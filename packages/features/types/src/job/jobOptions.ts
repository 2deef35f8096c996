import type { ImportExtension, TypeMapping } from "@schemawright/emit";
import {
  aBoolean,
  JOB_OPTIONS,
  oneOrMore,
  SCHEMA_OPTIONS,
  typeMapping,
  typeMappings,
  TYPESCRIPT_OPTIONS,
  type OneOrMore,
  type OptionChecks,
  type SchemaJob,
} from "@schemawright/engine";
import { z } from "zod";

/** How GraphQL's names become TypeScript's. */
export interface Naming {
  /** Defaults to `pascal`, under which `api_key` is `Api_Key`. With `joined` it is `ApiKey`. */
  types?: "pascal" | "joined" | "keep";
  /** Defaults to `pascal`, under which `READ_ONLY` is `ReadOnly`. */
  enumValues?: "pascal" | "upper" | "keep";
  /** Stands before the name of each type. */
  prefix?: string;
  /** Stands after the name of each type. */
  suffix?: string;
  /** Whether `query UserQuery` gives `UserQueryQuery` (`always`, the default) or `UserQuery`. With `never`, `query User` gives `User`. */
  operationSuffix?: "always" | "once" | "never";
}

/**
 * A type in an option is TypeScript such as `string | number`, or `module#Name` to import it. A relative module starts at the
 * output folder.
 */
export interface TypesJob extends Omit<SchemaJob, "only"> {
  kind: "types";
  /** The files, folders and globs that hold operations and fragments. A `!` before one takes files away. */
  documents?: OneOrMore<string>;
  /** With `string`, a document is its text, for a client that only calls `fetch`. Defaults to `node`, a syntax tree. */
  documentMode?: "node" | "string";
  /** Keeps a fragment's fields from all but the code that unmasks it. */
  fragmentMasking?: boolean;
  /** Where `__typename` is not selected, it is `optional` (the default), absent (`selected`), or added to the document (`always`). */
  typename?: "optional" | "selected" | "always";

  /** Writes `Resolvers` and the types that it is made of. */
  resolvers?: boolean;
  /** The type of the resolvers' context. Defaults to `unknown`. */
  context?: TypeMapping;
  /** What resolvers hold for an object, an interface, a union, an enum or a scalar, by its name. */
  mappers?: Record<string, TypeMapping>;
  /** The mapper of each object type that has none. `{T}` stands for what it would be without one, as in `Partial<{T}>`. */
  defaultMapper?: TypeMapping;
  /** Asks for no resolver, even where a mapper cannot supply the field. */
  optionalResolvers?: boolean;

  /** The types of scalars, each for both directions or as `{ input, output }`. */
  scalars?: Record<
    string,
    TypeMapping | { input?: TypeMapping; output?: TypeMapping }
  >;
  /** The type of every custom scalar that `scalars` leaves out. Without it, a well-known name has its usual type. */
  defaultScalar?: TypeMapping;
  /** Defaults to `enum`, and to `const` under `erasableSyntaxOnly`. */
  enums?: "enum" | "const" | "union";
  /** By the name of an enum: your own enum to use in its place, as `module#Name`, or the value of each member. */
  enumValues?: Record<string, string | Record<string, string | number>>;
  /** Whether a nullable field of the schema's output types may be left out. Defaults to true. */
  optionalFields?: boolean;
  /** Makes properties and lists read-only. */
  readonly?: boolean;
  naming?: Naming;
  /** Defaults to what the nearest tsconfig needs. */
  importExtension?: ImportExtension;
}

const { only: _, ...WHOLE_JOB_OPTIONS } = JOB_OPTIONS;
const affix = z.string().regex(/^\w*$/, "Expected letters and digits");

export const OPTIONS: OptionChecks<TypesJob> = {
  ...WHOLE_JOB_OPTIONS,
  ...SCHEMA_OPTIONS,
  documents: oneOrMore(
    z,
    z.string().min(1),
    "Expected a glob or a list of globs",
  ),
  documentMode: z.enum(["node", "string"]),
  fragmentMasking: aBoolean,
  typename: z.enum(["optional", "selected", "always"]),
  resolvers: aBoolean,
  context: typeMapping,
  mappers: typeMappings,
  defaultMapper: typeMapping,
  optionalResolvers: aBoolean,
  scalars: z.record(
    z.string(),
    z.union(
      [
        typeMapping(z),
        z
          .strictObject({ input: typeMapping(z), output: typeMapping(z) })
          .partial(),
      ],
      "Expected a type, or { input, output }",
    ),
  ),
  defaultScalar: typeMapping,
  enums: z.enum(["enum", "const", "union"]),
  enumValues: z.record(
    z.string(),
    z.union(
      [
        z.string().regex(/^.+#[\w$]+$/),
        z.record(z.string(), z.union([z.string(), z.number()])),
      ],
      "Expected module#Name, or a value for each member",
    ),
  ),
  optionalFields: aBoolean,
  readonly: aBoolean,
  naming: z
    .strictObject({
      types: z.enum(["pascal", "joined", "keep"]),
      enumValues: z.enum(["pascal", "upper", "keep"]),
      prefix: affix,
      suffix: affix,
      operationSuffix: z.enum(["always", "once", "never"]),
    })
    .partial(),
  importExtension: TYPESCRIPT_OPTIONS.importExtension,
};
