// PostgreSQL's arrays are JSON elsewhere. Both ways go token by token, since parsing would round big numbers.
import { isNumeric, type Kind } from "./kinds";
import { isNotFinite } from "./numbers";
import { bufferOf, misfit, type Present, type Value } from "./value";

const QUOTED = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"`;
const ARRAY_TOKEN = new RegExp(`${QUOTED}|[{}]|[^{},]+`, "g");
export const JSON_TOKEN: RegExp = new RegExp(
  String.raw`${QUOTED}|[[\]{}]|[^\s[\]{},:"]+`,
  "g",
);

const arrayItem = (text: string): string =>
  `"${text.replace(/["\\]/g, "\\$&")}"`;

const itemIn = (token: string): string =>
  token[0] === '"' ? token.slice(1, -1).replace(/\\([^])/g, "$1") : token;

export const itemText = (value: Present): string =>
  arrayItem(
    typeof value === "object"
      ? `\\x${bufferOf(value).toString("hex")}`
      : String(value),
  );

export function mapItems(
  text: string,
  convert: (item: string) => Value,
): string {
  return text.replace(ARRAY_TOKEN, (token, start: number) =>
    /^([{}]|NULL)$/.test(token) || start === 0
      ? token
      : itemText(convert(itemIn(token))!),
  );
}

export function arrayToJson(text: string, item: Kind): string {
  if (text[0] !== "{") misfit("its array does not start at 1");
  return text.replace(ARRAY_TOKEN, (token) => {
    if (token === "{" || token === "}") return token === "{" ? "[" : "]";
    if (token === "NULL") return "null";
    const value = itemIn(token);
    if (item === "boolean") return String(value === "t");
    return item === "json" ||
      (isNumeric(item) && !isNotFinite(value) && !value.includes("$"))
      ? value
      : JSON.stringify(value);
  });
}

export function jsonToArray(text: string, item: Kind): string {
  if (!text.trimStart().startsWith("[")) return text;
  if (item === "json") misfit("a list in JSON could be an item or a dimension");
  try {
    JSON.parse(text);
  } catch {
    misfit("it is no list");
  }
  return text.replace(JSON_TOKEN, (token) => {
    if (token === "{") misfit("its list holds an object");
    if (token === "[" || token === "]") return token === "[" ? "{" : "}";
    return token[0] === '"' ? arrayItem(JSON.parse(token) as string) : token;
  });
}
