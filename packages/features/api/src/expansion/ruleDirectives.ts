import {
  checkedArguments,
  sharedUses,
  signatureSdl,
  VALUE_SCALAR,
  type ClassOptions,
  type Signature,
} from "@schemawright/classes";
import {
  addToGroup,
  didYouMean,
  fail,
  own,
  type Reporter,
} from "@schemawright/diagnostics";
import {
  fieldEntries,
  interfacesOf,
  locate,
  plainArguments,
  typesOf,
  type Annotated,
  type Arguments,
  type Model,
} from "@schemawright/schema";
import type { RuleUse, Writing } from "./plan";

const SIGNATURES = {
  access: { on: "field", parameters: { read: "String", write: "String" } },
  set: { on: "field", parameters: { value: "String!", on: "[String!]" } },
} satisfies Record<string, Signature>;

type RuleDirective = keyof typeof SIGNATURES;

/** Their arguments have a type of ours, by which `isOurs` knows these definitions again. */
export const RULE_DIRECTIVES: string = Object.entries(SIGNATURES)
  .map(([name, signature]) => signatureSdl(name, signature))
  .join("\n\n")
  .replaceAll("String", VALUE_SCALAR);

interface Found {
  args: Arguments;
  /** The path of the type, field or argument that has the use. */
  path: string[];
}

function usesIn(model: Model, name: string, options: ClassOptions): Found[] {
  const at = (owner: Annotated, path: string[]) =>
    sharedUses(owner, name, options).map((args) => ({ args, path }));
  return typesOf(model).flatMap(([type, definition]) => [
    ...at(definition, [type]),
    ...fieldEntries(definition).flatMap(([key, field]) => [
      ...at(field, [type, "fields", key]),
      ...Object.entries(field.args ?? {}).flatMap(([argument, each]) =>
        at(each, [type, "fields", key, "args", argument]),
      ),
    ]),
  ]);
}

/** Schemas have directives of these names for purposes of their own, which they keep. */
function isOurs(
  model: Model,
  name: RuleDirective,
  uses: readonly Found[],
  { importsMap, presets }: ClassOptions,
): boolean {
  const names = Object.keys(SIGNATURES[name].parameters);
  const given = uses.flatMap(({ args }) => Object.entries(args));
  const definition = own(model.__directives, name);
  if (!definition)
    return given.some(([key]) => names.includes(key) || didYouMean(key, names));
  const defined = Object.entries(definition.args ?? {});
  if (defined.some(([key]) => !names.includes(key))) return false;
  if (defined.some(([, { type }]) => type === VALUE_SCALAR)) return true;
  // A definition with the same arguments is ours if they name functions. A command that has no imports map cannot look.
  return presets || importsMap
    ? given.some(([, value]) => own(importsMap, String(value)) !== undefined)
    : defined.length === names.length &&
        defined.every(([key, { type }]) => key === "on" || type === "String");
}

function ruleUse(model: Model, name: RuleDirective, found: Found): RuleUse {
  const path = [...found.path, "directives", name];
  const reject = (problem: string, fix?: string): never =>
    fail("invalid-directive", `@${name} ${problem}.`, {
      location: locate(model, path),
      fix,
    });
  if (found.path.length !== 3 || model[found.path[0]!]!.type === "Input")
    reject("belongs on a field of an object type or an interface");
  const {
    read,
    write,
    value,
    on = ["create"],
  } = checkedArguments(
    plainArguments(found.args),
    { ...SIGNATURES[name], on: "either" },
    { field: undefined, reject },
  ) as { read?: string; write?: string; value?: string; on?: string[] };
  if (name === "access" && read === undefined && write === undefined)
    reject('needs "read" or "write"');
  const operations = on.map((each) => each.toLowerCase());
  if (
    on.length === 0 ||
    operations.some((each) => !/^(create|update)$/.test(each))
  )
    reject('needs create, update or both for "on"');
  return {
    name,
    args: found.args,
    path,
    read,
    write,
    set:
      value === undefined ? undefined : { value, on: operations as Writing[] },
  };
}

/** The uses of `@access` and `@set` by `Type.field`. An object type has those of its interfaces too. */
export function ruleUsesOf(
  model: Model,
  options: ClassOptions,
  report: Reporter,
): Map<string, RuleUse[]> {
  const uses = (["access", "set"] as const).flatMap((name) => {
    const found = usesIn(model, name, options);
    return isOurs(model, name, found, options)
      ? found.flatMap(
          (each) => report.attempt(() => ruleUse(model, name, each)) ?? [],
        )
      : [];
  });
  const byField = new Map<string, RuleUse[]>();
  for (const [name, type] of uses.length > 0 ? typesOf(model) : [])
    for (const use of type.type === "Object" ? uses : [])
      if ([name, ...interfacesOf(type)].includes(use.path[0]!))
        addToGroup(byField, `${name}.${use.path[2]}`, use);
  return byField;
}
