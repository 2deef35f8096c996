import { own, type ObjectPath } from "@schemawright/diagnostics";
import { importedSymbol, type CodeSymbol } from "@schemawright/emit";
import { BUILT_IN_SCALARS, typeNamed } from "@schemawright/schema";
import type { PresetContext } from "../preset";
import type { RunContext } from "../presetRun";
import { KNOWN_SCALARS, type KnownScalar } from "../scalars";

/** What a scalar's name says, unless the name stands for something else here: another type, or a scalar of the user's. */
export function entryOf(
  name: string,
  { model, options, symbolOf }: PresetContext,
): KnownScalar | undefined {
  const entry = own(KNOWN_SCALARS, name);
  const isReplaced =
    (typeNamed(model, name)?.type ?? "Scalar") !== "Scalar" ||
    symbolOf(name) !== undefined ||
    own(options.importsMap, `${name}Scalar`) !== undefined ||
    (own(options.scalars, name) ?? entry?.type) !== entry?.type;
  return isReplaced ? undefined : entry;
}

/** The scalar of graphql-scalars that checks the format, if there is one and the package is installed. */
export function formatCheckOf(
  name: string,
  context: PresetContext,
): CodeSymbol | undefined {
  const { checkedBy } = entryOf(name, context) ?? {};
  return checkedBy && context.options.graphqlScalars
    ? importedSymbol("graphql-scalars", checkedBy)
    : undefined;
}

/** A server has its own `ID` and `Int`, which give what they give whatever type the property has. */
export function isRetypedBuiltIn(
  name: string,
  { options }: PresetContext,
): boolean {
  const mapping = BUILT_IN_SCALARS.has(name) && own(options.scalars, name);
  if (!mapping) return false;
  const fitting = [KNOWN_SCALARS[name]!.type, "unknown", "any"];
  return (
    typeof mapping !== "string" ||
    !mapping.split("|").some((each) => fitting.includes(each.trim()))
  );
}

/** Warns once in a run, whichever presets ask. `path` leads to a place that takes the scalar. */
export function warnOnce(
  name: string,
  path: ObjectPath,
  context: PresetContext,
  message: string,
  fix: string,
): void {
  if (!(context as RunContext).isFirst(`unchecked ${name}`)) return;
  const place = typeNamed(context.model, name) ? [name] : [...path, "type"];
  context.warn("unchecked-scalar", place, message, fix);
}

/** For a place where clients send a scalar. A type in the `scalars` option says that any value of that type will do. */
export function warnIfUnchecked(
  name: string,
  path: ObjectPath,
  context: PresetContext,
): void {
  const { checkedBy, isUnchecked } = entryOf(name, context) ?? {};
  const isOpen = isUnchecked || (checkedBy && !context.options.graphqlScalars);
  if (!isOpen || own(context.options.scalars, name)) return;
  const remedy = checkedBy
    ? "Install graphql-scalars"
    : `Supply a GraphQLScalarType as "${name}Scalar" in the imports map`;
  warnOnce(
    name,
    path,
    context,
    `The scalar ${name} takes any text, and its format is not checked.`,
    `${remedy}, or confirm it with \`scalars: { ${name}: "string" }\`.`,
  );
}
