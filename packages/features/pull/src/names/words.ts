import { capitalise, isIdentifierName } from "@schemawright/emit";
import pluralize from "pluralize";

/** The words of `order_line`, `OrderLine`, `ORDER LINE` or `customerIDs`, in lower case. */
export function wordsOf(name: string): string[] {
  return name
    .replace(/(\p{Ll}|\p{N}(?=\p{Lu}\p{Ll}))(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{Lu})(\p{Lu}(?!s\b)\p{Ll})/gu, "$1 $2")
    .split(/[^\p{L}\p{M}\p{Nd}]+|[\u{10000}-\u{10FFFF}]+/u)
    .filter(Boolean)
    .map((word) => word.toLowerCase());
}

function withLast(words: string[], change: (word: string) => string): string[] {
  return words.map((word, index) =>
    index === words.length - 1 && /^[a-z]+$/.test(word) ? change(word) : word,
  );
}

/** Nobody calls a row of `metadata` a `Metadatum`, or one of `sms` an `Sm`. */
const STAYS = /([aiu]|[aiou]s|ss)$|^[^aeiouy]+$/;
const PLURAL_ALL_THE_SAME =
  /(oto|deo|dio|lio|rio|emo|ogo|nfo|epo|ma|ea|ra|ta|da|api|uri|iki|oji|enu|sku|cpu|gpu)s$/;

export function singular(words: string[]): string[] {
  return withLast(words, (word) => {
    if (PLURAL_ALL_THE_SAME.test(word)) return word.slice(0, -1);
    return STAYS.test(word) ? word : pluralize.singular(word);
  });
}

export function plural(words: string[]): string[] {
  return withLast(words, pluralize.plural);
}

/** GraphQL has only ASCII. A letter that is more than an accented one is spelled as its number. */
function toAscii(text: string): string {
  return text
    .replaceAll("ß", "ss")
    .normalize("NFKD")
    .replace(/(?<=[a-z])\p{M}+/giu, "")
    .replace(/\W/g, (letter) => `u${letter.charCodeAt(0).toString(16)}`);
}

export function identifier(
  words: readonly string[],
  form: "Pascal" | "camel",
  isAscii: boolean,
): string {
  const joined = words
    .map((word) => (isAscii ? toAscii(word) : word))
    .map((word, index) =>
      index > 0 || form === "Pascal" ? capitalise(word) : word,
    )
    .join(" ")
    .replace(/(?<=\d) (?=\d)/g, "_")
    .replace(/[^\p{ID_Continue}]/gu, "");
  if (joined === "") return form === "Pascal" ? "Unnamed" : "unnamed";
  return isIdentifierName(joined) ? joined : `_${joined}`;
}
