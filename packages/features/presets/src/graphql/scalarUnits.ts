import {
  scalarMapping,
  symbolOfEntry,
  type PresetContext,
  type ScalarMapping,
} from "@schemawright/classes";
import { own } from "@schemawright/diagnostics";
import {
  call,
  construct,
  generatedSymbol,
  globalSymbol,
  importedSymbol,
  member,
  type Expression,
  type Unit,
} from "@schemawright/emit";
import { directivesOf, typeNamed } from "@schemawright/schema";
import { hasCrudPreset } from "../crud/resolverCalls";
import type { Helpers } from "../helpers";
import { DECIMAL_SCALAR } from "../scalarKinds";
import type { Framework } from "./framework";
import { builtInScalarValue } from "./importsMap";
import {
  BIG_INT_CODE,
  BYTES_CODE,
  DATE_CODE,
  DECIMAL_CODE,
} from "./scalarCode";

type Config = Record<string, Expression>;

/** A `GraphQLScalarType` for each custom scalar that is used, each in a file of its own. */
export class ScalarUnits {
  readonly units: Unit[] = [];
  readonly #values = new Map<string, Expression>();

  constructor(
    readonly context: PresetContext,
    readonly framework: Pick<
      Framework,
      "module" | "scalars" | "hasStrictDateTime"
    >,
    readonly helpers: Helpers,
  ) {}

  valueOf(name: string): Expression {
    if (!this.#values.has(name)) {
      const key = `${name}Scalar`;
      const value =
        builtInScalarValue(name, this.framework.module) ??
        symbolOfEntry(key, own(this.context.options.importsMap, key));
      this.#values.set(
        name,
        value ?? this.#declare(name, this.context.claimName(key)),
      );
    }
    return this.#values.get(name);
  }

  #declare(name: string, constant: string): Expression {
    const type = typeNamed(this.context.model, name);
    const specifiedByURL =
      type &&
      directivesOf(type).find((directive) => directive.name === "specifiedBy")
        ?.args.url;
    const config = { name, description: type?.description, specifiedByURL };
    const converting = this.#converting(config);
    const shared = own(this.framework.scalars, name);
    // A second scalar of the name would stop a schema in which hand-written code uses the framework's.
    const value =
      shared && this.#mappingOf(name) === "Date"
        ? call(
            globalSymbol("Object.assign"),
            importedSymbol(this.framework.module, shared),
            converting,
          )
        : construct(importedSymbol("graphql", "GraphQLScalarType"), converting);
    this.units.push({
      name: constant,
      kind: "scalar",
      declarations: [{ kind: "constant", name: constant, value }],
    });
    return generatedSymbol(constant);
  }

  #mappingOf(name: string): ScalarMapping | undefined {
    return this.context.symbolOf(name)
      ? undefined
      : (scalarMapping(name, this.context.options.scalars) ?? "unknown");
  }

  /** The config with what makes the values that resolvers see match the property's type. JSON needs nothing. */
  #converting(config: Config & { name: string }): Expression {
    const { name } = config;
    const mapping = this.#mappingOf(name);
    if (mapping === "bigint")
      return call(this.helpers.symbolOf("strictBigInt", BIG_INT_CODE), config);
    if (mapping === "string" && DECIMAL_SCALAR.test(name))
      return call(this.helpers.symbolOf("strictDecimal", DECIMAL_CODE), config);
    if (mapping === "Uint8Array" && hasCrudPreset(this.context))
      return call(
        this.helpers.symbolOf("strictBytes", BYTES_CODE, [
          importedSymbol("node:buffer", "Buffer"),
        ]),
        config,
      );
    if (mapping === "Date") {
      const form =
        name === "Date"
          ? "date"
          : name === "Timestamp"
            ? "timestamp"
            : "dateTime";
      if (form !== "dateTime" || !this.framework.hasStrictDateTime)
        return call(
          this.helpers.symbolOf("strictDate", DATE_CODE),
          form,
          config,
        );
      const base = importedSymbol(this.framework.module, "GraphQLISODateTime");
      const coercions = ["serialize", "parseValue", "parseLiteral"].map(
        (key) => [key, member(base, key)],
      );
      return { ...config, ...Object.fromEntries(coercions) };
    }
    if (
      typeof mapping !== "string" ||
      !/^(string|number|boolean|unknown|any|void|object|Record<.*)$/.test(
        mapping,
      )
    ) {
      this.context.warn(
        "unmapped-scalar",
        typeNamed(this.context.model, name) ? [name] : [],
        `The scalar ${name} passes values through, and does not convert them to its TypeScript type.`,
        `Supply a GraphQLScalarType as "${name}Scalar" in the imports map.`,
      );
    }
    return config;
  }
}
