import {
  didYouMean,
  fail,
  formatPath,
  isRecord,
  limits,
  type ObjectPath,
} from "@schemawright/diagnostics";
import {
  GraphQLID,
  isType,
  specifiedScalarTypes,
  type GraphQLSchema,
  type GraphQLType,
} from "graphql";
import { buildFromSpec } from "../buildFromSpec";
import { listAt, malformed, recordAt, type Resolver } from "../shapes";
import {
  plainUse,
  type Config,
  type FieldSpec,
  type SchemaSpec,
  type TypeSpec,
  type TypeUse,
} from "../spec";

export interface GraysField {
  /** As in SDL: `User`, `[User!]!`. */
  type: string | GraphQLType;
  args?: Record<string, GraysField>;
  resolve?: Resolver;
  [option: string]: unknown;
}

/** A definition, or a function that is given the instance and the types registered so far. */
export type Definable<T, Options> =
  | T
  | ((
      instance: GraysQL<Options>,
      types: Record<string, GraysType<Options>>,
    ) => T);

export interface GraysType<Options = Config> {
  name: string;
  fields: Record<string, GraysField>;
  interfaces?: string[];
  queries?: Record<string, Definable<GraysField, Options>>;
  mutations?: Record<string, Definable<GraysField, Options>>;
  [option: string]: unknown;
}

/** Gives the methods to add to the instance. */
export type Extension<Added extends object = object> = (
  instance: GraysQL<never>,
) => Added;

/** Under this key, a built-in extension gives a function that changes the schema before it is built. */
export const BEFORE_BUILD: unique symbol = Symbol("beforeBuild");

const SCALARS = ["Id", ...specifiedScalarTypes.map(({ name }) => name)];

/** Gathers types, queries and mutations from many modules into one schema. */
export class GraysQL<Options = Config> {
  static readonly #shared: Extension[] = [];
  readonly options: Options;
  readonly #types = new Map<
    string,
    { kind: "Object" | "Interface"; definition: GraysType<Options> }
  >();
  readonly #roots = {
    queries: new Map<string, GraysField>(),
    mutations: new Map<string, GraysField>(),
  };
  readonly #hooks = new Map<Extension, (spec: SchemaSpec) => void>();

  constructor(options?: Options) {
    this.options = options ?? ({} as Options);
    for (const extension of GraysQL.#shared) this.use(extension);
  }

  /** Adds an extension to every instance that is made from now on. */
  static use(extension: Extension): void {
    GraysQL.#shared.push(extension);
  }

  use<Added extends object>(extension: Extension<Added>): this & Added {
    if (typeof extension !== "function") malformed(["extension"], "a function");
    const added = extension(this as unknown as GraysQL<never>) ?? {};
    if (BEFORE_BUILD in added)
      this.#hooks.set(
        extension,
        added[BEFORE_BUILD] as (spec: SchemaSpec) => void,
      );
    return Object.assign(this, added);
  }

  registerType(
    type: Definable<GraysType<Options>, Options>,
    overwrite = false,
  ): GraysType<Options> {
    return this.#register("Object", type, overwrite);
  }

  registerInterface(
    type: Definable<GraysType<Options>, Options>,
    overwrite = false,
  ): GraysType<Options> {
    return this.#register("Interface", type, overwrite);
  }

  /** Its type must be registered already. */
  addQuery(
    name: string,
    query: Definable<GraysField, Options>,
    overwrite = false,
  ): GraysField {
    return this.#addRoot("queries", name, query, overwrite);
  }

  /** Its type must be registered already. */
  addMutation(
    name: string,
    mutation: Definable<GraysField, Options>,
    overwrite = false,
  ): GraysField {
    return this.#addRoot("mutations", name, mutation, overwrite);
  }

  generateSchema(): GraphQLSchema {
    const types = [...this.#types.values()].map(
      ({ kind, definition }): TypeSpec => {
        const {
          name,
          fields,
          interfaces = [],
          queries: _,
          mutations: __,
          ...config
        } = definition;
        const related = listAt(interfaces, [name, "interfaces"]).map(
          (parent, index) =>
            plainUse(parent as string, [name, "interfaces", index]),
        );
        return {
          name,
          kind,
          path: [name],
          config,
          related,
          fields: fieldSpecs(fields, [name, "fields"]),
        };
      },
    );
    const [query, mutation] = [
      this.#root("Query", "queries"),
      this.#root("Mutation", "mutations"),
    ];
    const hasMutations = mutation.fields!.length > 0;
    const spec: SchemaSpec = {
      types: [...types, query, ...(hasMutations ? [mutation] : [])],
      known: { Id: GraphQLID },
      roots: {
        query: "Query",
        mutation: hasMutations ? "Mutation" : undefined,
      },
    };
    for (const hook of this.#hooks.values()) hook(spec);
    return buildFromSpec(spec);
  }

  #evaluate<T>(given: Definable<T, Options>, path: ObjectPath): T {
    const types = Object.fromEntries(
      [...this.#types].map(([name, { definition }]) => [name, definition]),
    );
    return recordAt(
      typeof given === "function"
        ? (given as (instance: this, all: object) => T)(this, types)
        : given,
      path,
    ) as T;
  }

  #register(
    kind: "Object" | "Interface",
    given: Definable<GraysType<Options>, Options>,
    overwrite: boolean,
  ): GraysType<Options> {
    const definition = this.#evaluate(given, ["type"]);
    if (typeof definition.name !== "string")
      malformed(["type", "name"], "a string");
    if (!overwrite && this.#types.has(definition.name))
      duplicate([definition.name]);
    this.#types.set(definition.name, { kind, definition });
    return definition;
  }

  #addRoot(
    group: "queries" | "mutations",
    name: string,
    given: Definable<GraysField, Options>,
    overwrite: boolean,
  ): GraysField {
    const field = this.#evaluate(given, [group, name]);
    const { named, path } = typeUse(field.type, [group, name, "type"]);
    const known = [...SCALARS, ...this.#types.keys()];
    if (
      typeof named === "string" &&
      !known.includes(named.replace(/^@>?/, ""))
    ) {
      fail("unknown-type", `Unknown type "${named}".`, {
        location: { path: formatPath(path) },
        fix: didYouMean(named, known) ?? "Register the type first.",
      });
    }
    if (
      !overwrite &&
      (this.#roots[group].has(name) ||
        [...this.#types.values()].some(({ definition }) =>
          Object.hasOwn(definition[group] ?? {}, name),
        ))
    )
      duplicate([group, name]);
    this.#roots[group].set(name, field);
    return field;
  }

  /** Those in types come first, and one that was added on its own replaces them. */
  #root(name: string, group: "queries" | "mutations"): TypeSpec {
    const fields = new Map<string, FieldSpec>();
    for (const { definition } of this.#types.values()) {
      for (const [key, given] of Object.entries(definition[group] ?? {})) {
        const path = [definition.name, group, key];
        if (fields.has(key)) duplicate(path);
        fields.set(key, fieldSpec(key, this.#evaluate(given, path), path));
      }
    }
    for (const [key, field] of this.#roots[group])
      fields.set(key, fieldSpec(key, field, [group, key]));
    return {
      name,
      kind: "Object",
      path: [group],
      config: {},
      fields: [...fields.values()],
    };
  }
}

function duplicate(path: ObjectPath): never {
  fail("conflicting-definition", `"${path.at(-1)}" is defined twice.`, {
    location: { path: formatPath(path) },
    fix: "Rename one, or pass `true` to overwrite the first.",
  });
}

function fieldSpecs(fields: unknown, path: ObjectPath): FieldSpec[] {
  return Object.entries(recordAt(fields, path)).map(([name, field]) =>
    fieldSpec(name, field, [...path, name]),
  );
}

function fieldSpec(name: string, field: unknown, path: ObjectPath): FieldSpec {
  const { type, args, ...config } = recordAt(field, path);
  if (args !== undefined && path.at(-2) === "args")
    malformed([...path, "args"], "no arguments on an argument");
  return {
    name,
    config,
    type: typeUse(type, [...path, "type"]),
    args: isRecord(args) ? fieldSpecs(args, [...path, "args"]) : undefined,
  };
}

function typeUse(type: unknown, path: ObjectPath): TypeUse {
  if (isType(type)) return plainUse(type, path);
  const [, opening = "", named, closing = ""] =
    (typeof type === "string" &&
      /^(\[*)((?:@>?)?\w+)(!?(?:\]!?)*)$/.exec(type.replace(/\s/g, ""))) ||
    [];
  const levels = closing
    .split("]")
    .map((mark) => mark === "")
    .reverse();
  if (named === undefined || levels.length !== opening.length + 1)
    malformed(path, 'a type such as "User" or "[User!]"');
  if (levels.length > limits.nesting)
    malformed(
      path,
      `a type within the nesting limit of ${limits.nesting} levels`,
    );
  return { named, levels, path };
}
