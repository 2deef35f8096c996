import { escapeRegExp, type Reporter } from "@schemawright/diagnostics";
import { isUrl, replaceVariables } from "@schemawright/engine";
import { Expression } from "../configSource";
import type { Output } from "./outputs";
import { namesReadBy, variablesIn } from "./variables";

/** Text, or code that makes it from the environment. */
export type Text = string | Expression;

interface Variable {
  name: string;
  fallback?: string;
}

/** While a text is taken apart, a variable stands in it as its number between two characters of private use. */
const MARK = /\uE000(\d+)\uE001/g;
const literalOf = (text: string): string => text.replace(MARK, "");

/** Turns whatever comes from the environment, or may be a secret, into reads of the environment. */
export class Environment {
  readonly #variables: Variable[] = [];
  /** The server of each variable that we named, so that no server gets another's credentials. */
  readonly #servers = new Map<string, string>();
  /** The variables that the new config reads. */
  readonly read = new Set<string>();

  constructor(readonly report: Reporter) {}

  /** A path, a glob or a URL. */
  pointer(given: string, output: Output): Text {
    const { code } = output.config;
    const hide = (name: string, what: string): string =>
      this.#standIn(name, what, given, output);
    // A template in code makes this word of a variable that is not set.
    if (code !== undefined && /\bundefined\b/.test(given.split(/[?@]/)[0]!))
      return this.#text(hide("URL", "The address of the schema"), true);
    const text = this.#marked(given, output);
    if (!/^(https?:|\uE000)/i.test(text)) return this.#text(text, true);

    // An `@` or a `#` past the host may belong to a password that was not escaped.
    const isPlain = !/^[^/]*\/\/[^/]*\/[^]*@|#/.test(text);
    const pieces = text.split(MARK).filter((_, index) => index % 2 === 0);
    if (isUrl(given) && !(isPlain && pieces.every(output.config.spellsOut)))
      return this.#text(hide("URL", "The address of the schema"), true);

    const secret = (part: string, name: string, what: string): string =>
      /[^:]/.test(literalOf(part))
        ? hide(name, what)
        : this.#withoutFallbacks(part, what, output);
    const [, start = "", login, place = "", query] =
      /^([^/]*\/\/)?(?:([^/]*)@)?([^?]*)(?:\?([^]*))?$/.exec(text)!;
    const parameters = query?.split("&").map((each) => {
      const [, key, value = ""] = /^(?:([\w.-]+)=(?=[^=]))?([^]*)$/.exec(each)!;
      return key === undefined
        ? secret(value, "QUERY", "The query in the URL")
        : `${key}=${secret(value, key, `The parameter "${key}" in the URL`)}`;
    });
    return this.#text(
      start +
        (login === undefined
          ? ""
          : `${secret(login, "LOGIN", "The user:password in the URL")}@`) +
        place +
        (parameters ? `?${parameters.join("&")}` : ""),
      true,
    );
  }

  header(name: string, value: unknown, server: string, output: Output): Text {
    const what = `The header "${name}"`;
    const text =
      output.config.code === undefined
        ? this.#marked(String(value), output)
        : "";
    const literal = literalOf(text);
    return this.#text(
      literal !== text && /^(bearer|basic|token)?\W*$/i.test(literal)
        ? this.#withoutFallbacks(text, what, output)
        : this.#standIn(name, what, server, output),
      false,
    );
  }

  /** Code has put the values in already, so there they are known by looking them up. */
  #marked(text: string, { config: { code } }: Output): string {
    if (code === undefined)
      return replaceVariables(text, (name, fallback) =>
        this.#mark({ name, fallback }),
      );
    // A path is no secret, so there a word that only happens to be a variable's name does not count.
    const names = new Map(
      variablesIn(code)
        .filter(([name]) => isUrl(text) || namesReadBy(code).has(name))
        .map(([name, value]) => [value, name]),
    );
    if (names.size === 0) return text;
    // In a path, a short value such as `dev` is more likely a part of another word.
    const values = [...names.keys()].map(escapeRegExp).join("|");
    const pattern = isUrl(text) ? values : `(?<!\\w)(?:${values})(?!\\w)`;
    return text.replace(new RegExp(pattern, "g"), (value) =>
      this.#mark({ name: names.get(value)! }),
    );
  }

  #mark(variable: Variable): string {
    return `\uE000${this.#variables.push(variable) - 1}\uE001`;
  }

  #withoutFallbacks(text: string, what: string, output: Output): string {
    return text.replace(MARK, (_, index: string) => {
      const { name, fallback } = this.#variables[Number(index)]!;
      if (fallback)
        output.refuse(
          `${what} has a default for ${name}. That part`,
          `Set ${name}.`,
        );
      return this.#mark({ name });
    });
  }

  #standIn(word: string, what: string, server: string, output: Output): string {
    const base = `GRAPHQL_${word.toUpperCase().replace(/\W+/g, "_")}`;
    let name = base;
    for (let count = 2; (this.#servers.get(name) ?? server) !== server; count++)
      name = `${base}_${count}`;
    this.#servers.set(name, server);
    this.report.warning(
      "left-out",
      `${what} of ${output.path} is not copied, so the config reads it from ${name}.`,
      {
        location: { file: output.config.file },
        fix: `Set ${name} to the whole value, or name your own variable in the config.`,
      },
    );
    return this.#mark({ name });
  }

  #text(marked: string, isPointer: boolean): Text {
    const parts = marked.split(MARK);
    if (parts.length === 1) return marked;
    const codes = parts.map((part, index) => {
      if (index % 2 === 0) return part.replace(/[`\\]|\$\{/g, "\\$&");
      const { name, fallback } = this.#variables[Number(part)]!;
      this.read.add(name);
      const access = /^[a-z_]/i.test(name) ? `.${name}` : `["${name}"]`;
      // An empty input would make the whole config invalid, while this one is reported by the variable's name.
      const unset =
        isPointer && index === 1 && parts[0] === "" ? `$${name}` : "";
      const isSafe = !/[@?]/.test(fallback ?? "");
      if (!isSafe)
        this.report.warning(
          "left-out",
          `The default of ${name} is not copied, since it has credentials or a query.`,
          { fix: `Set ${name}.` },
        );
      return `process.env${access} || ${JSON.stringify((isSafe && fallback) || unset)}`;
    });
    return new Expression(
      literalOf(marked) === "" && parts.length === 3
        ? codes[1]!
        : `\`${codes.map((code, index) => (index % 2 ? `\${${code}}` : code)).join("")}\``,
    );
  }
}
