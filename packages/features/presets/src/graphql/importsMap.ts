import { builtInScalarValue } from "@schemawright/api";
import {
  KNOWN_SCALARS,
  signed,
  type Args,
  type Signature,
  type SignedFactory,
} from "@schemawright/classes";
import { own } from "@schemawright/diagnostics";
import {
  capitalise,
  globalSymbol,
  isNode,
  optionsOrNothing,
  thunk,
  type Expression,
} from "@schemawright/emit";
import { nullability, type TypeReference } from "@schemawright/schema";

/** The global that both frameworks map to a scalar of their own. */
function scalarConstructor(name: string): Expression {
  const type = own(KNOWN_SCALARS, name)?.type ?? "";
  return ["string", "number", "Date"].includes(type)
    ? globalSymbol(capitalise(type))
    : undefined;
}

/** Shared, since a schema has many fields of one type. */
const thunks = new WeakMap<object, Expression>();

/** `() => [[T]]` for a list of lists of `T`. */
export function typeThunk(
  named: Expression,
  reference: TypeReference,
): Expression {
  if (!reference.isList) {
    if (!isNode(named)) return thunk(named);
    if (!thunks.has(named)) thunks.set(named, thunk(named));
    return thunks.get(named);
  }
  return thunk(
    nullability(reference)
      .slice(1)
      .reduce<Expression>((inner) => [inner], named),
  );
}

/** The `nullable` option of both frameworks. It has one answer for the items of every list level. */
export function nullableOption(reference: TypeReference): Expression {
  const hasNullableItems = reference.isList && nullability(reference).at(-1)!;
  if (hasNullableItems) return reference.isNullable ? "itemsAndList" : "items";
  return reference.isNullable || undefined;
}

export function sharedDecorators(
  importPath: string,
): Record<string, SignedFactory> {
  const entry = (
    name: string,
    signature: Signature,
    arrange: (args: Args) => Expression[],
  ): SignedFactory =>
    signed(signature, (args) => ({ name, importPath, args: arrange(args) }));
  const type = (name: string): SignedFactory =>
    entry(
      name,
      { on: "type", parameters: { name: "String", description: "String" } },
      ({ name: given, description }) =>
        [given, optionsOrNothing({ description })].filter(
          (argument) => argument !== undefined,
        ),
    );
  const fieldParameters = {
    name: "String",
    description: "String",
    deprecationReason: "String",
    complexity: "Int",
    nullable: "JSON",
  };
  return {
    ObjectType: type("ObjectType"),
    InputType: type("InputType"),
    InterfaceType: type("InterfaceType"),
    ArgsType: entry("ArgsType", { on: "type", parameters: {} }, () => []),
    Directive: entry(
      "Directive",
      { on: "either", parameters: { sdl: "String!" } },
      ({ sdl }) => [sdl],
    ),
    Extensions: entry(
      "Extensions",
      { on: "either", parameters: { value: "JSON!" } },
      ({ value }) => [value],
    ),
    Field: signed(
      { on: "field", parameters: fieldParameters },
      (args, { field, fieldClass, reject }) => {
        const named =
          fieldClass ??
          builtInScalarValue(field!.type, importPath) ??
          scalarConstructor(field!.type) ??
          reject(
            `has no class to name for ${field!.type}`,
            "Use the framework's preset, which covers every type.",
          );
        const options = optionsOrNothing({
          nullable: nullableOption(field!),
          ...args,
        });
        return {
          name: "Field",
          importPath,
          args: [typeThunk(named, field!), options],
        };
      },
    ),
  };
}

/** A decorator whose arguments are names from the imports map. */
export function enhancer(
  name: string,
  importPath: string,
  parameter: string,
): SignedFactory {
  return signed(
    { on: "either", parameters: { [parameter]: "[String!]!" } },
    (args, { imported, reject }) => {
      const names = args[parameter] as string[];
      if (names.length === 0) reject(`needs a name in "${parameter}"`);
      return { name, importPath, args: names.map(imported) };
    },
  );
}
