import {
  fail,
  formatPath,
  limits,
  type Location,
  type ObjectPath,
} from "@schemawright/diagnostics";
import type { Source } from "graphql";
import { locateOffset } from "../locate";
import { COMMENT_OR_STRING, lineBreaks } from "./scanBrackets";

const TOKEN = new RegExp(
  `${COMMENT_OR_STRING}|[A-Za-z_]\\w*|-?\\d[\\d.]*|[^\\s,]`,
  "g",
);

/** Holds the inputs of one run to the token limit, before anything is built from them. */
export class TokenCount {
  #count = 0;
  #uncounted: Source[] = [];
  #mostUncounted = 0;

  get isExceeded(): boolean {
    return this.#count > limits.tokens;
  }

  addSdl(source: Source, mostTokens: number): void {
    this.#uncounted.push(source);
    this.#mostUncounted += mostTokens;
    this.#settle();
  }

  /** Each value counts as a token. The error gives the first keys on the way to the one that is too many. */
  addJson(root: object, base: ObjectPath = []): void {
    const path: (string | number)[] = [];
    const passes = (value: unknown, depth: number): boolean => {
      if (++this.#count > limits.tokens) return true;
      // Anything deeper is left for the reader, which refuses it by name.
      if (typeof value !== "object" || !value || depth > 3 * limits.nesting)
        return false;
      if (Array.isArray(value)) {
        const index = value.findIndex((item) => passes(item, depth + 1));
        return index >= 0 && path.unshift(index) > 0;
      }
      for (const key in value) {
        const item: unknown = value[key as keyof object];
        if (key === "$block" && typeof item === "string")
          this.#count += lineBreaks(item);
        if (passes(item, depth + 1)) return path.unshift(key) > 0;
      }
      return false;
    };
    if (passes(root, 0))
      refuse({ path: formatPath([...base, ...path.slice(0, 3)]) });
    this.#settle();
  }

  /** Texts that cannot reach the limit need no counting. */
  #settle(): void {
    if (this.#count + this.#mostUncounted <= limits.tokens) return;
    this.#mostUncounted = 0;
    for (const source of this.#uncounted.splice(0)) this.#countSdl(source);
  }

  #countSdl(source: Source): void {
    const { body } = source;
    for (
      let start = (TOKEN.lastIndex = 0);
      TOKEN.test(body);
      start = TOKEN.lastIndex
    ) {
      const end = TOKEN.lastIndex;
      if (body[end - 1] === '"')
        this.#count += lineBreaks(body.slice(body.indexOf('"', start), end));
      if (++this.#count > limits.tokens) refuse(locateOffset(source, end - 1));
    }
  }
}

function refuse(location: Location): never {
  fail(
    "limit-exceeded",
    `The input passes the token limit of ${limits.tokens.toLocaleString("en")} here.`,
    { location, fix: "Split the schema, and give each part its own run." },
  );
}
