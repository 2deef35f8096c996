import {
  entryOf,
  formatCheckOf,
  isDecimalScalar,
  isRetypedBuiltIn,
  KNOWN_SCALARS,
  scalarMapping,
  symbolOfEntry,
  warnIfUnchecked,
  warnOnce,
  type Helpers,
  type PresetContext,
  type PropertyDraft,
  type ScalarMapping,
} from "@schemawright/classes";
import { own } from "@schemawright/diagnostics";
import {
  call,
  construct,
  generatedSymbol,
  globalSymbol,
  importedSymbol,
  type Expression,
  type Unit,
} from "@schemawright/emit";
import { directivesOf, typeNamed } from "@schemawright/schema";
import { hasCrudPreset } from "../preset/resolverCalls";
import { builtInScalarValue } from "./builtInScalar";
import {
  BIG_INT_CODE,
  BYTES_CODE,
  DATE_CODE,
  DECIMAL_CODE,
  INPUT_CODE,
  OBJECT_CODE,
} from "./scalarCode";

/** The package from which a server takes its scalars. */
export interface ScalarSource {
  module: string;
  /** Its exports for the scalars that it has beyond GraphQL's own, by their names in a schema. */
  scalars: Readonly<Record<string, string>>;
}

type Config = Record<string, Expression>;

/** A `GraphQLScalarType` for each custom scalar that is used, each in a file of its own. */
export class ScalarUnits {
  readonly units: Unit[] = [];
  readonly #values = new Map<string, Expression>();
  /** The types that have been looked at: in outputs, and in inputs. */
  readonly #noted = [new Set<string>(), new Set<string>()];

  constructor(
    readonly context: PresetContext,
    readonly framework: ScalarSource,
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

  /** Warns where the values of a field are not held to the type that it has. */
  noteField({ field, path }: PropertyDraft, isInput: boolean): void {
    const { type } = field;
    const noted = this.#noted[Number(isInput)]!;
    if (noted.has(type)) return;
    noted.add(type);
    if (isRetypedBuiltIn(type, this.context))
      warnOnce(
        type,
        path,
        this.context,
        `The server does not convert ${type} to the type that the \`scalars\` option gives it, and works with a ${KNOWN_SCALARS[type]!.type}.`,
        "Give those fields a scalar of another name, and map that.",
      );
    else if (isInput) warnIfUnchecked(type, path, this.context);
  }

  #declare(name: string, constant: string): Expression {
    const type = typeNamed(this.context.model, name);
    const specifiedByURL =
      type &&
      directivesOf(type).find((directive) => directive.name === "specifiedBy")
        ?.args.url;
    const config = { name, description: type?.description, specifiedByURL };
    const scalar = construct(
      importedSymbol("graphql", "GraphQLScalarType"),
      this.#converting(config),
    );
    const shared = own(this.framework.scalars, name);
    // A second scalar of the name would stop a schema in which hand-written code uses the framework's.
    // That one gets all the members of a new scalar, since each version of graphql calls others.
    const value =
      shared && this.#mappingOf(name) === "Date"
        ? call(
            globalSymbol("Object.assign"),
            importedSymbol(this.framework.module, shared),
            scalar,
          )
        : scalar;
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
    if (mapping === "string" && isDecimalScalar(name))
      return call(this.helpers.symbolOf("strictDecimal", DECIMAL_CODE), config);
    if (mapping === "Uint8Array" && hasCrudPreset(this.context))
      return call(
        this.helpers.symbolOf("strictBytes", BYTES_CODE, [
          importedSymbol("node:buffer", "Buffer"),
        ]),
        config,
      );
    const { form, rule } = entryOf(name, this.context) ?? {};
    if (mapping === "Date")
      return call(
        this.helpers.symbolOf("strictDate", DATE_CODE),
        form ?? "dateTime",
        config,
      );
    if (mapping === "string" || mapping === "number" || mapping === "boolean")
      return call(
        this.helpers.symbolOf("strictInput", INPUT_CODE),
        { type: mapping, ...rule, format: formatCheckOf(name, this.context) },
        config,
      );
    if (form === "object")
      return call(this.helpers.symbolOf("strictObject", OBJECT_CODE), config);
    if (
      typeof mapping !== "string" ||
      !/^(unknown|any|void|object|Record<.*)$/.test(mapping)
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
