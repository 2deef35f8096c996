import {
  fieldEntries,
  interfacesOf,
  typeNamed,
  typesOf,
  type Model,
} from "@schemawright/schema";

const implementers = new WeakMap<Model, Map<string, string[]>>();

/** The object types that a value of a union or an interface can be. Other types have none. */
export function possibleTypes(name: string, model: Model): string[] {
  const type = typeNamed(model, name);
  if (type?.type !== "Interface")
    return type?.type === "Union" ? type.types : [];
  if (!implementers.has(model)) {
    const byParent = new Map<string, string[]>();
    for (const [child, definition] of typesOf(model))
      for (const parent of definition.type === "Object"
        ? interfacesOf(definition)
        : [])
        (byParent.get(parent) ?? byParent.set(parent, []).get(parent)!).push(
          child,
        );
    implementers.set(model, byParent);
  }
  return implementers.get(model)!.get(name) ?? [];
}

/** A type and all that a value of it can hold, nearest first. */
export function* typesInside(start: string, model: Model): Generator<string> {
  const names = new Set([start]);
  for (const name of names) {
    yield name;
    for (const next of possibleTypes(name, model)) names.add(next);
    const type = typeNamed(model, name);
    for (const [, field] of type ? fieldEntries(type) : [])
      names.add(field.type);
  }
}

export function holdsAny(
  start: string,
  model: Model,
  isWanted: (name: string) => boolean,
): boolean {
  for (const name of typesInside(start, model)) if (isWanted(name)) return true;
  return false;
}
