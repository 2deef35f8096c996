import { own, setOwn } from "@schemawright/diagnostics";
import { DEFAULT_DEPRECATION_REASON } from "./builtIns";
import type { Annotated, Arguments, Directives } from "./model";
import { plainValue } from "./values";

export interface DirectiveUse {
  name: string;
  args: Arguments;
}

/** Every use of a directive on a definition or member, in source order. */
export function directiveUses(owner: Annotated): DirectiveUse[] {
  const uses: DirectiveUse[] = [];
  for (const name in owner.directives)
    uses.push({ name, args: owner.directives[name]! });
  if (!owner.repeatedDirectives && !owner.directiveOrder) return uses;

  const pending = new Map(uses.map(({ name, args }) => [name, [args]]));
  for (const [name, repeats] of Object.entries(
    owner.repeatedDirectives ?? {},
  )) {
    pending.set(name, [...(pending.get(name) ?? []), ...repeats]);
  }
  // Taking from the front of a long list would copy it each time.
  for (const list of pending.values()) list.reverse();
  const listed = (owner.directiveOrder ?? []).flatMap((name) => {
    const args = pending.get(name)?.pop();
    return args ? [{ name, args }] : [];
  });
  return [
    ...listed,
    ...[...pending].flatMap(([name, rest]) =>
      rest.toReversed().map((args) => ({ name, args })),
    ),
  ];
}

/** Stores uses under the model's three keys: the inverse of `directiveUses`. */
export function setDirectiveUses(
  owner: Annotated,
  uses: readonly DirectiveUse[],
): void {
  const directives: Directives = (owner.directives = {});
  if (owner.repeatedDirectives) delete owner.repeatedDirectives;
  if (owner.directiveOrder) delete owner.directiveOrder;
  uses.forEach(({ name, args }, index) => {
    if (!Object.hasOwn(directives, name)) return setOwn(directives, name, args);
    const repeats = (owner.repeatedDirectives ??= {});
    if (!Object.hasOwn(repeats, name)) setOwn(repeats, name, []);
    repeats[name]!.push(args);
    if (uses[index - 1]!.name !== name)
      owner.directiveOrder ??= uses.map((use) => use.name);
  });
}

/** The reason of `@deprecated`, or undefined when the member is not deprecated. */
export function deprecationOf(owner: Annotated): string | undefined {
  const args = own(owner.directives, "deprecated");
  if (args === undefined) return undefined;
  const reason = plainValue(args.reason ?? null);
  return typeof reason === "string" ? reason : DEFAULT_DEPRECATION_REASON;
}
