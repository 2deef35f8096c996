// Hasura answers everything with status 200 and in words of its own. This puts its replies into the store's terms.
import type { Reply, ServerError } from "./client";

/** The status that an error stands for, by its code and message. Without a token, a role lacks the mutations. */
const STATUSES: [RegExp, number][] = [
  [/^validation-failed .*(no mutations exist|'mutation_root')/, 401],
  [
    /^((rate|tenant)-limit-exceeded|postgres-(max-connections|error connection))/,
    503,
  ],
  [/^time-limit-exceeded/, 500],
];

/** A column that the role may not read does not exist for it. This matches the place of that error. */
const COLUMN = /^\$(?:\.selectionSet\.\w+)+\.selectionSet\.(\w+)$/;

const digitsOf = (number: string): string =>
  number.replace(/e.*|\./g, "").replace(/^0+|0+$/g, "");

/** Finds a number in JSON that JavaScript would round. A rounded key would name another row. */
function hasInexactNumber(json: string): boolean {
  for (const [, number] of json.matchAll(
    /"[^"\\]*(?:\\.[^"\\]*)*"|([\d.]{16,}(?:e[-+]?\d+)?)/gi,
  ))
    if (number && digitsOf(number) !== digitsOf(`${Number(number)}`))
      return true;
  return false;
}

/** Its path says that only fields of the answer have failed, so a write still counts as applied. */
const INEXACT: ServerError = {
  path: ["result", 0],
  extensions: { code: "INEXACT_NUMBER" },
  message:
    "The answer has a number that JavaScript would round. Set HASURA_GRAPHQL_STRINGIFY_NUMERIC_TYPES.",
};

export function translateHasuras(reply: Reply): Reply {
  const {
    status,
    data,
    text = "",
    errors: [error],
  } = reply;
  if (data && hasInexactNumber(text)) return { status, errors: [INEXACT] };
  if (!error) return reply;
  const { code, path = "" } = error.extensions ?? {};
  if (code === "validation-failed") error.forbidden = COLUMN.exec(path)?.[1];
  const known = STATUSES.find(([words]) =>
    words.test(`${code} ${error.message}`),
  );
  return { ...reply, status: known?.[1] ?? status };
}
