import {
  factsOf,
  symbolOfEntry,
  type ClassDraft,
  type PresetContext,
} from "@schemawright/classes";
import { own, type ObjectPath } from "@schemawright/diagnostics";
import type { Call, Expression } from "@schemawright/emit";
import { planOf, type RuleUse } from "../expansion/plan";
import { crudCall } from "./importsMap";

/** The function that a directive names. `what` says what it is, as in "@crud names the scope". */
export function importedFunction(
  context: PresetContext,
  name: string | undefined,
  what: string,
  path: ObjectPath,
): Expression {
  if (name === undefined) return undefined;
  const symbol = symbolOfEntry(name, own(context.options.importsMap, name));
  if (!symbol)
    context.error(
      "invalid-directive",
      path,
      `${what} ${name}, which the imports map does not have.`,
      `Add { ${name}: "./its/module" } to it.`,
    );
  return symbol;
}

function decoratorOf(use: RuleUse, context: PresetContext): Call {
  const { name, path, read, write, set } = use;
  const named = (entry?: string) =>
    importedFunction(context, entry, `@${name} names`, path);
  return set
    ? crudCall("SetByServer", {
        value: named(set.value),
        on: set.on.join() === "create" ? undefined : set.on,
      })
    : crudCall("Access", { read: named(read), write: named(write) });
}

/** Writes `@access` and `@set` as the decorators that the engine reads. */
export function addRuleDecorators(
  type: string,
  { properties }: ClassDraft,
  context: PresetContext,
): void {
  for (const draft of properties)
    for (const use of planOf(context.model)!.rules.get(
      `${type}.${draft.property.name}`,
    ) ?? []) {
      context.markUsed(use.args);
      draft.property.decorators.push(decoratorOf(use, context));
      if (use.set) factsOf(draft).isFilledByDatabase = true;
    }
}
