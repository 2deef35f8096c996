import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fail, own } from "@schemawright/diagnostics";

/** A parameter of an address, or a variable of the environment. Messages give its name and never its value. */
export interface Parameter {
  name: string;
  value: string;
}

/** Drivers spell one name as `ssl-mode`, `ssl_mode`, `sslMode` and `sslmode`. */
const plainSpelling = (name: string): string =>
  name.toLowerCase().replace(/[-_]/g, "");

const ABOUT_SECURITY =
  /ssl|tls|cert|secur|encrypt|verif|trust|cipher|key|crl|^ca(file|path)?$|^require/;

/** Prisma's settings for its own pool, which say nothing about the database. */
const OF_PRISMA_POOL =
  /^(connectionlimit|pooltimeout|sockettimeout|pgbouncer|statementcachesize)$/;

/** The parameters of an address. A reader takes those that it understands, and `finish` accounts for all others. */
export class Parameters {
  readonly #all: Parameter[];
  readonly #taken = new Set<Parameter>();

  constructor(url: URL) {
    this.#all = [...url.searchParams].map(([name, value]) => ({ name, value }));
  }

  /** Of a repeated parameter the last counts, as it does for `psql` and `mysql`. */
  take(...names: string[]): Parameter | undefined {
    const wanted = names.map(plainSpelling);
    const found = this.#all.filter(({ name }) =>
      wanted.includes(plainSpelling(name)),
    );
    for (const each of found) this.#taken.add(each);
    return found.at(-1);
  }

  /** A parameter that is given in seconds. */
  takeMilliseconds(name: string): number | undefined {
    const parameter = this.take(name);
    if (parameter && !/^\d+$/.test(parameter.value))
      fail("invalid-option", `${parameter.name} takes a number of seconds.`);
    return parameter && Number(parameter.value) * 1000;
  }

  /** Gives the names of the parameters that nobody took. One that is about TLS is an error, since the user counts on it. */
  finish(fix: string): string[] {
    const password = this.#all.findIndex(({ name }) => /password/i.test(name));
    return this.#all.flatMap((parameter, at) => {
      const spelling = plainSpelling(parameter.name);
      if (this.#taken.has(parameter) || OF_PRISMA_POOL.test(spelling))
        return [];
      // What follows a password may be the rest of it, after an `&` that was not escaped.
      const name =
        password >= 0 && at > password ? `number ${at + 1}` : parameter.name;
      if (ABOUT_SECURITY.test(spelling))
        fail(
          "invalid-option",
          `The parameter ${name} of the address is not supported, so the connection might be less safe than it asks.`,
          { fix },
        );
      return [name];
    });
  }
}

/** What the value of a parameter means. Case, `-` and `_` do not count, and any other value is an error. */
export function choose<Meaning>(
  parameter: Parameter | undefined,
  meanings: Readonly<Record<string, Meaning>>,
): Meaning | undefined {
  if (!parameter) return undefined;
  const values = Object.keys(meanings);
  const found = values.find(
    (value) => plainSpelling(value) === plainSpelling(parameter.value),
  );
  if (found === undefined)
    fail("invalid-option", `The value of ${parameter.name} is not supported.`, {
      fix: `Give ${values.length > 1 ? "one of " : ""}${values.join(", ")}.`,
    });
  return own(meanings, found);
}

export const BOOLEANS = { true: true, false: false, 1: true, 0: false };

/** The text of the file that a parameter names. */
export function readNamedFile(
  parameter: Parameter | undefined,
  cwd: string,
): string | undefined {
  if (!parameter) return undefined;
  let text: string;
  try {
    text = readFileSync(resolve(cwd, parameter.value), "utf8");
  } catch (error) {
    fail(
      "invalid-option",
      `The file of ${parameter.name} cannot be read: ${(error as { code: string }).code}.`,
      { fix: "A relative path starts at the working folder." },
    );
  }
  // Node would take an empty list of authorities for none given, and trust its own.
  if (!text.includes("-----BEGIN "))
    fail(
      "invalid-option",
      `The file of ${parameter.name} is not in the PEM format.`,
    );
  return text;
}
