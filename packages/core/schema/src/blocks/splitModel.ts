import { own, setOwn } from "@schemawright/diagnostics";
import { directiveUses, setDirectiveUses } from "../directiveUses";
import { inheritOrigins } from "../locate";
import type { Block, Definition, Member, Model } from "../model";
import type { Entries, Entry } from "./entry";

/** The blocks of a model in document order: the inverse of `mergeEntries`. The model is not changed. */
export function splitModel(model: Model): Entries {
  const entries = Object.keys(model).flatMap((key): Entry[] => {
    if (key === "__schemaDefinition")
      return splitDefinition("", model.__schemaDefinition!);
    if (key === "__directives") {
      return Object.entries(model.__directives!).flatMap(([name, definition]) =>
        splitDefinition(name, definition),
      );
    }
    return key.startsWith("__") ? [] : splitDefinition(key, model[key]!);
  });

  // A block with no position follows all that come before it among the keys.
  let last = -1;
  const placed = entries.map((entry) => {
    const { position = last } = entry.definition;
    last = Math.max(last, position);
    delete entry.definition.position;
    return { entry, position };
  });
  placed.sort((a, b) => a.position - b.position);
  return {
    entries: placed.map(({ entry }) => entry),
    comments: model.__comments,
  };
}

function splitDefinition(name: string, whole: Definition): Entry[] {
  const { blocks = [], ...main } = whole;
  const parts: Definition[] = [
    main,
    ...blocks.map((block) => definitionOf(whole, block)),
  ];
  for (const part of parts) inheritOrigins(part, [whole]);
  if (blocks.length === 0) return [{ name, definition: main }];

  const partOf = (member: { block?: number } | undefined): number => {
    const index = member?.block ?? -1;
    return index < blocks.length ? index + 1 : 0;
  };
  const assign = (key: string, shares: unknown[]): void => {
    parts.forEach((part, index) =>
      Object.assign(part, { [key]: shares[index] }),
    );
  };
  const shareMembers = (key: string, members: Record<string, Member>): void => {
    const shares = parts.map((): Record<string, Member> => ({}));
    for (const [memberName, member] of Object.entries(members)) {
      const { block: _, ...copy } = member;
      inheritOrigins(copy, [member]);
      setOwn(shares[partOf(member)]!, memberName, copy);
    }
    assign(key, shares);
  };
  /** Later blocks take the last items with the names that they list; the first block keeps the rest. */
  const shareByName = <T>(
    key: "directives" | "implements" | "types",
    items: T[],
    nameOf: (item: T) => string,
  ): T[][] => {
    const rest = [...items];
    const shares = blocks.toReversed().map((block) =>
      (block[key] ?? []).toReversed().flatMap((wanted) => {
        const at = rest.findLastIndex((item) => nameOf(item) === wanted);
        return at < 0 ? [] : rest.splice(at, 1);
      }),
    );
    return [rest, ...shares.reverse().map((share) => share.reverse())];
  };

  shareByName("directives", directiveUses(whole), (use) => use.name).forEach(
    (uses, index) => setDirectiveUses(parts[index]!, uses),
  );
  if (whole.type === "Enum") {
    const shares = parts.map((): string[] => []);
    for (const value of whole.fields)
      shares[partOf(own(whole.values, value))]!.push(value);
    assign("fields", shares);
    shareMembers("values", whole.values ?? {});
  } else if (whole.type === "Union") {
    assign("types", shareByName("types", whole.types, String));
  } else if (whole.type === "Schema") {
    shareMembers("operations", whole.operations);
  } else if ("fields" in whole) {
    shareMembers("fields", whole.fields);
    if (whole.type !== "Input")
      assign(
        "implements",
        shareByName("implements", whole.implements ?? [], String),
      );
  }
  return parts.map((definition) => ({ name, definition }));
}

/** The members are filled in by the caller. */
function definitionOf({ type }: Definition, block: Block): Definition {
  const {
    directives: _,
    implements: __,
    types: ___,
    isExtension = true,
    ...rest
  } = block;
  return {
    ...rest,
    type,
    isExtension,
    ...(type === "Directive" && { locations: [] }),
  } as Definition;
}
