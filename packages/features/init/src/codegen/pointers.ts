import { isDeepStrictEqual } from "node:util";
import { isRecord } from "@schemawright/diagnostics";
import { isUrl, looksLikeSdl } from "@schemawright/engine";
import type { Environment, Text } from "./environment";
import { NEEDLESS } from "./needless";
import { Options } from "./options";
import type { Output } from "./outputs";
import { hasVariable } from "./variables";

interface Pointer {
  address: string;
  headers: Record<string, unknown>;
}

const INLINE =
  /\n|^\s*(\{\s|\{\w+\}$|(query|mutation|subscription|fragment)(\s[^/]*)?\{)/;
/** One letter before the colon is a drive. */
const OTHER_SCHEME = /^(?!https?:\/\/)[a-z][\w+-]+:/i;

/** The `input` and `headers` of a job. */
export function schemaOf(
  given: readonly unknown[],
  output: Output,
  environment: Environment,
): { input: Text[]; headers?: Record<string, Text> } {
  // Code gives no schema at all when that is a variable which is not set.
  const isUnset = output.config.code !== undefined && given.length === 0;
  const pointers = pointersOf(
    isUnset ? ["undefined"] : given.map((each) => each ?? "undefined"),
    "schema",
    output,
  );
  const input = pointers.map(({ address }) =>
    environment.pointer(address, output),
  );
  const servers = pointers.filter(
    ({ address, headers }) =>
      isUrl(address) || hasVariable(address) || Object.keys(headers).length > 0,
  );
  const headers = new Map<string, Text>();
  for (const { address, headers: own } of servers)
    for (const [name, value] of Object.entries(own))
      // A slip in YAML makes the value a part of the name.
      if (!/^[\w-]+$/.test(name))
        output.refuse("A header with an invalid name");
      else if (
        !servers.every((each) => isDeepStrictEqual(each.headers[name], value))
      )
        output.refuse(
          `The header "${name}"`,
          "A job sends its headers to all of its URLs, and this one is not meant for all.",
        );
      else if (!headers.has(name))
        headers.set(name, environment.header(name, value, address, output));
  return {
    input,
    headers: headers.size > 0 ? Object.fromEntries(headers) : undefined,
  };
}

export function documentsOf(
  given: readonly unknown[],
  output: Output,
  environment: Environment,
): Text[] {
  return pointersOf(given, "documents", output).map(({ address }) =>
    environment.pointer(address, output),
  );
}

/** No warning quotes a pointer, since it may hold a secret. */
function pointersOf(
  given: readonly unknown[],
  key: "schema" | "documents",
  { refuse }: Output,
): Pointer[] {
  const entries = given.flatMap((each): [string, unknown][] => {
    if (typeof each === "string") return [[each, {}]];
    const isPlain = isRecord(each) && !("kind" in each || "getTypeMap" in each);
    if (isPlain) return Object.entries(each);
    return (refuse(`A value in "${key}" that is no path or URL`), []);
  });
  return [...new Map(entries)].flatMap(([address, values]) => {
    const options = new Options(
      isRecord(values) ? values : {},
      refuse,
      `${key}.`,
    );
    const problem =
      looksLikeSdl(address) || INLINE.test(address)
        ? "The inline GraphQL"
        : options.any("loader") !== undefined
          ? "The entry with a custom loader"
          : OTHER_SCHEME.test(address) ||
              (key === "documents" && isUrl(address))
            ? `The ${address.split(":")[0]}: address`
            : address === "apollo-engine" || address === ""
              ? `The entry "${address}"`
              : undefined;
    if (problem) {
      refuse(
        `${problem} in "${key}"`,
        "Save it as a file, and add that to the job.",
      );
      return [];
    }
    const headers = options.take("headers", (value) => {
      const list = [value].flat();
      return key === "schema" && list.every(isRecord)
        ? Object.fromEntries(list.flatMap((each) => Object.entries(each)))
        : undefined;
    });
    options.finish(NEEDLESS.pointer);
    return [{ address, headers: headers ?? {} }];
  });
}
