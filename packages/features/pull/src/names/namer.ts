import { didYouMean, own, type Reporter } from "@schemawright/diagnostics";
import {
  isIdentifierName,
  isUsableName,
  UNEXPORTABLE_NAMES,
} from "@schemawright/emit";
import { identifier } from "./words";

/** Something that needs a name. */
export interface Request {
  /** The words of each name that would do, the best first. */
  choices: string[][];
  /** What the database calls it, as keys of `rename`. */
  keys: string[];
}

export interface Name {
  name: string;
  /** Every key that stands for it, for those of its members to start with. */
  keys: string[];
}

const GRAPHQL_NAME = /^(?!__)[A-Za-z_]\w*$/;

/** The root types, and the scalars that pulled SDL has. */
const TAKEN_IN_GRAPHQL = new Set(
  `Query Mutation Subscription Int Float ID BigInt Long Decimal DateTime LocalDate LocalTime UUID JSON Bytes`.split(
    " ",
  ),
);

const TAKEN_IN_INDEX = new Set([
  ...UNEXPORTABLE_NAMES,
  ..."entities namingStrategy withNames exactSql tableComment objectText".split(
    " ",
  ),
]);

/** Gives distinct names, under the `rename` option. */
export class Namer {
  readonly #known = new Set<string>();

  constructor(
    readonly rename: Readonly<Record<string, string>>,
    readonly isGraphql: boolean,
    readonly report: Reporter,
  ) {}

  /** For classes and enums. */
  types(requests: readonly Request[]): Name[] {
    const isAllowed = (name: string): boolean =>
      isUsableName(name) &&
      !TAKEN_IN_INDEX.has(name) &&
      !(this.isGraphql && TAKEN_IN_GRAPHQL.has(name));
    return this.#settle(requests, "Pascal", isAllowed, "entity");
  }

  /** For the properties of a class, or the members of an enum. */
  members(
    owner: Name,
    requests: readonly Request[],
    form: "Pascal" | "camel",
  ): string[] {
    const isAllowed = (name: string): boolean =>
      isIdentifierName(name) && !(name in Object.prototype);
    return this.#settle(requests, form, isAllowed, "value", owner).map(
      ({ name }) => name,
    );
  }

  /** Call it when all names are given. */
  checkKeys(): void {
    for (const key of Object.keys(this.rename))
      if (!this.#known.has(key))
        this.report.error(
          "invalid-option",
          `"rename" has the key "${key}", which names nothing that is pulled.`,
          { fix: didYouMean(key, this.#known) },
        );
  }

  #settle(
    requests: readonly Request[],
    form: "Pascal" | "camel",
    isAllowed: (name: string) => boolean,
    filler: string,
    owner?: Name,
  ): Name[] {
    const usual = distinct(
      requests.map(({ choices }) =>
        choices.map((words) => {
          const name = identifier(words, form, this.isGraphql);
          return isAllowed(name)
            ? name
            : identifier([...words, filler], form, this.isGraphql);
        }),
      ),
    );
    const qualified = (names: readonly string[]): string[] =>
      owner
        ? owner.keys.flatMap((key) => names.map((name) => `${key}.${name}`))
        : [...names];
    const usualNames = new Set(usual);
    const names = requests.map((request, index) => {
      // Where the column `artist` gives the relation `artist`, that key means the relation.
      const isAmbiguous = (key: string): boolean =>
        usualNames.has(key) && key !== usual[index];
      const keys = [
        ...qualified([usual[index]!]),
        ...qualified(request.keys.filter((key) => !isAmbiguous(key))),
      ];
      for (const key of keys) this.#known.add(key);
      const key = keys.find((each) => own(this.rename, each) !== undefined);
      const name = key === undefined ? usual[index]! : this.rename[key]!;
      if (!isAllowed(name) || (this.isGraphql && !GRAPHQL_NAME.test(name)))
        this.report.error(
          "invalid-option",
          `"rename" gives ${key} the name "${name}", which cannot be used here.`,
        );
      return { name, keys: [...keys, name] };
    });
    const seen = new Set<string>();
    for (const { name } of names)
      if (seen.size === seen.add(name).size)
        this.report.error(
          "invalid-option",
          `With "rename", two things are called ${owner ? `${owner.name}.` : ""}${name}.`,
        );
    return names;
  }
}

/** All get their first choice before any gets its second, and a number is the last resort. */
function distinct(choices: readonly string[][]): string[] {
  const names: (string | undefined)[] = choices.map(() => undefined);
  const taken = new Set<string>();
  for (let round = 0; taken.size < choices.length; round++)
    for (const [index, list] of choices.entries()) {
      const name = list[round] ?? `${list[0]}${round - list.length + 2}`;
      if (names[index] === undefined && !taken.has(name))
        taken.add((names[index] = name));
    }
  return names as string[];
}
