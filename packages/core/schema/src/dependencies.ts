import {
  fieldEntries,
  interfacesOf,
  typeIn,
  typeNamed,
  typesOf,
} from "./accessors";
import type { Model, TypeDefinition } from "./model";

/** A type of the model, or its name. */
type TypeOrName = TypeDefinition | string;

/** The model's types that a type names: as parents, union members, fields or arguments. */
export function refsFor(model: Model, typeOrName: TypeOrName): string[] {
  const type =
    typeof typeOrName === "string" ? typeIn(model, typeOrName) : typeOrName;
  const names = new Set([
    ...interfacesOf(type),
    ...(type.type === "Union" ? type.types : []),
  ]);
  if ("extends" in type && type.extends !== undefined) names.add(type.extends);
  for (const [, field] of fieldEntries(type)) {
    names.add(field.type);
    for (const argument of Object.values(field.args ?? {}))
      names.add(argument.type);
  }
  return [...names].filter((name) => typeNamed(model, name) !== undefined);
}

/** The enums among `refsFor`. */
export function enumRefsFor(model: Model, type: TypeOrName): string[] {
  return refsFor(model, type).filter((name) => model[name]!.type === "Enum");
}

/** The objects, inputs, interfaces and unions among `refsFor`. */
export function classRefsFor(model: Model, type: TypeOrName): string[] {
  return refsFor(model, type).filter(
    (name) => !["Enum", "Scalar"].includes(model[name]!.type),
  );
}

/** The objects and interfaces that name an interface in `implements`. */
export function implementersOf(model: Model, name: string): string[] {
  return typesOf(model).flatMap(([other, type]) =>
    interfacesOf(type).includes(name) ? [other] : [],
  );
}

/** The types that refer to a type directly. */
export function dependantsOf(model: Model, name: string): string[] {
  return typesOf(model).flatMap(([other, type]) =>
    refsFor(model, type).includes(name) ? [other] : [],
  );
}

/**
 * The given types (all, by default) and all that they reach, each after those it refers to.
 * In a cycle, the type that is reached first comes last.
 */
export function dependencyOrder(
  model: Model,
  names: readonly string[] = typesOf(model).map(([name]) => name),
): string[] {
  const order: string[] = [];
  const seen = new Set<string>();
  // An explicit stack, because a chain of references can be longer than the call stack.
  const stack: { name?: string; rest: Iterator<string> }[] = [
    { rest: names.values() },
  ];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top.rest.next();
    if (next.done) {
      stack.pop();
      if (top.name !== undefined) order.push(top.name);
    } else if (!seen.has(next.value)) {
      seen.add(next.value);
      stack.push({
        name: next.value,
        rest: refsFor(model, next.value).values(),
      });
    }
  }
  return order;
}
