import type { CrudPlan } from "@schemawright/api";
import { own, Reporter } from "@schemawright/diagnostics";
import { operationsOf, type OperationOptions } from "@schemawright/operations";
import {
  deprecationOf,
  fieldEntries,
  rootTypesOf,
  typeNamed,
  typesOf,
  type Field,
  type Model,
  type Operation,
  type PlainValue,
} from "@schemawright/schema";
import { isRequired, type Shown } from "./shownModel";

export interface Example {
  text: string;
  variables: Record<string, PlainValue>;
}

export const GROUPS = {
  query: "queries",
  mutation: "mutations",
  subscription: "subscriptions",
} as const;

const [LEAVES, BRANCHES] = [6, 2];

/** An input cannot be given if one that it requires cannot. */
function spread(model: Model, given: ReadonlySet<string>): Set<string> {
  const incomplete = new Set(given);
  for (let size = 0; size < incomplete.size;) {
    ({ size } = incomplete);
    for (const [name, type] of typesOf(model))
      if (
        type.type === "Input" &&
        fieldEntries(type).some(
          ([, field]) => isRequired(field) && incomplete.has(field.type),
        )
      )
        incomplete.add(name);
  }
  return incomplete;
}

/** An example should be short, so this keeps a few fields of each type, and below the root only the arguments that they need. */
function abridged(
  { model, incomplete: given }: Shown,
  plan: CrudPlan | undefined,
): Model {
  const incomplete = spread(model, given);
  const roots = Object.values(rootTypesOf(model));
  const isLeaf = ({ type }: Field) =>
    /Scalar|Enum/.test(typeNamed(model, type)?.type ?? "Scalar");
  const needed = ({ args = {} }: Field) =>
    Object.entries(args).filter(
      ([name, each]) => isRequired(each) || name === "first" || name === "take",
    );
  const short = { ...model };
  for (const [name, type] of typesOf(model)) {
    if (type.type === "Input") {
      const fields = fieldEntries(type).map(([key, field]) => [
        key,
        plan?.neededAtTop.has(field) ? { ...field, isNullable: false } : field,
      ]);
      Object.defineProperty(short, name, {
        value: { ...type, fields: Object.fromEntries(fields) },
      });
    }
    if (type.type !== "Object" && type.type !== "Interface") continue;
    const callable = fieldEntries(type).filter(
      ([key, field]) =>
        !incomplete.has(`${name}.${key}`) &&
        !needed(field).some(([, each]) => incomplete.has(each.type)),
    );
    const plain = callable
      .filter(
        ([, field]) =>
          deprecationOf(field) === undefined && !roots.includes(field.type),
      )
      .sort(
        ([a, one], [b, other]) =>
          Number(b === "id") - Number(a === "id") ||
          needed(one).length - needed(other).length,
      );
    const few = [
      ...plain.filter(([, field]) => isLeaf(field)).slice(0, LEAVES),
      ...plain.filter(([, field]) => !isLeaf(field)).slice(0, BRANCHES),
    ].map(([key, field]): [string, Field] => [
      key,
      { ...field, args: Object.fromEntries(needed(field)) },
    ]);
    const fields = Object.fromEntries(roots.includes(name) ? callable : few);
    Object.defineProperty(short, name, { value: { ...type, fields } });
  }
  return short;
}

/** Gives a valid operation for a root field, unless that needs something which the site does not show. */
export function examplesOf(
  shown: Shown,
  plan: CrudPlan | undefined,
  { sampleScalars }: Pick<OperationOptions, "sampleScalars">,
): (operation: Operation, field: string) => Example | undefined {
  if (Object.keys(rootTypesOf(shown.model)).length === 0)
    return () => undefined;
  // Its only warning is of undeclared types, which the site gives itself.
  const { variables, ...texts } = operationsOf(
    abridged(shown, plan),
    { depthLimit: 2, maxFields: 24, sampleScalars },
    new Reporter(),
  );
  return (operation, field) => {
    const group = GROUPS[operation];
    const text = own(texts[group], field);
    return text
      ? { text, variables: own(variables[group], field)! }
      : undefined;
  };
}
