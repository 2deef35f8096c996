import {
  builtInScalarValue,
  scalarMapping,
  symbolOfEntry,
  type PresetContext,
} from "@schemawright/classes";
import { own } from "@schemawright/diagnostics";
import {
  call,
  construct,
  generatedSymbol,
  globalSymbol,
  importedSymbol,
  lambda,
  member,
  type Expression,
  type Unit,
} from "@schemawright/emit";
import { directivesOf, typeNamed } from "@schemawright/schema";
import type { Framework } from "./framework";

type Coercions = Record<string, Expression>;

const text = (value: Expression): Expression =>
  call(globalSymbol("String"), value);

/** A `GraphQLScalarType` for each custom scalar that is used, each in a file of its own. */
export class ScalarUnits {
  readonly units: Unit[] = [];
  readonly #values = new Map<string, Expression>();

  constructor(
    readonly context: PresetContext,
    readonly framework: Framework,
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
    const config = {
      name,
      description: type?.description,
      specifiedByURL,
      ...this.#coercions(name),
    };
    const value = construct(
      importedSymbol("graphql", "GraphQLScalarType"),
      config,
    );
    this.units.push({
      name: constant,
      kind: "scalar",
      declarations: [{ kind: "constant", name: constant, value }],
    });
    return generatedSymbol(constant);
  }

  /** What makes the values that resolvers see match the property's type. JSON needs nothing. */
  #coercions(name: string): Coercions {
    const mapping = this.context.symbolOf(name)
      ? {}
      : (scalarMapping(name, this.context.options.scalars) ?? "unknown");
    if (mapping === "bigint") {
      const toBigInt = (value: Expression): Expression =>
        call(globalSymbol("BigInt"), text(value));
      return {
        serialize: globalSymbol("String"),
        parseValue: lambda("value", toBigInt),
        // The digits as written, which a number could not hold.
        parseLiteral: lambda("node", (node) =>
          toBigInt(call(globalSymbol("Reflect.get"), node, "value")),
        ),
      };
    }
    // The frameworks' own scalar would refuse a date with no time.
    if (mapping === "Date" && name === "Date")
      return {
        parseValue: lambda("value", (value) =>
          construct(globalSymbol("Date"), text(value)),
        ),
      };
    if (mapping === "Date") {
      const base = importedSymbol(
        this.framework.module,
        name === "Timestamp" ? "GraphQLTimestamp" : "GraphQLISODateTime",
      );
      return Object.fromEntries(
        ["serialize", "parseValue", "parseLiteral"].map((key) => [
          key,
          member(base, key),
        ]),
      );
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
    return {};
  }
}
