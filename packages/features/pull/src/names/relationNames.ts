// The words for the two sides of a relation. `from` and `to` are those of the classes.

import { plural, wordsOf } from "./words";

const KEY_WORDS = new Set(["id", "uuid", "guid", "fk", "key", "ref", "oid"]);

const isSame = (a: readonly string[], b: readonly string[]): boolean =>
  a.join("") === b.join("");

/** What is left of a foreign key's column without its mark as one: `shipper_id` gives `shipper`. */
export function roleOf(
  column: string,
  targetColumn: string,
  to: string[],
): string[] {
  const words = wordsOf(column);
  const target = wordsOf(targetColumn);
  const isMark = (word = ""): boolean =>
    KEY_WORDS.has(word) || word === target.at(-1);
  let role = words;
  if (words.length > 1 && /^(fk|id)$/.test(words[0]!)) role = role.slice(1);
  if (role.length > 1 && isMark(role.at(-1))) role = role.slice(0, -1);
  if (role !== words) return role;
  // Such as `customerid`, or the `id` of a table that extends another.
  if (isSame(words, target) || isSame(words, [...to, "id"])) return to;
  const [word = ""] = words;
  return words.length === 1 &&
    word.endsWith("id") &&
    targetColumn.endsWith("id") &&
    word.length > 5
    ? [word.slice(0, -2)]
    : words;
}

/** `hasRivals` says that other relations lead from the same class to the same one. */
export function inverseChoices(
  role: string[],
  from: string[],
  to: string[],
  isList: boolean,
  hasRivals: boolean,
): string[][] {
  const plain = isList ? plural(from) : from;
  const isSelf = isSame(from, to);
  const qualified = isSame(role, to)
    ? [...plain, "of", ...role]
    : role.join(" ").endsWith(from.join(" "))
      ? [...plain, "by", ...role]
      : overlapped(role, plain);
  if (isSelf && isList && role[0] === "parent" && !hasRivals)
    return [["children"], qualified];
  return (hasRivals || isSelf) && !isSame(role, to)
    ? [qualified]
    : [plain, qualified];
}

/** `first invoice` and `invoice lines` give `first invoice lines`. */
function overlapped(first: string[], second: string[]): string[] {
  for (let size = Math.min(first.length, second.length) - 1; size > 0; size--)
    if (isSame(first.slice(-size), second.slice(0, size)))
      return [...first, ...second.slice(size)];
  return [...first, ...second];
}
