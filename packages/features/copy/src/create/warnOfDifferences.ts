import { addToGroup, type Reporter } from "@schemawright/diagnostics";
import {
  findDifferences,
  type Catalogue,
  type Other,
  type Table,
} from "@schemawright/sql";
import { comparable } from "./comparable";
import { withCollations } from "./planner";

/** The lists of a table, by what one of their items is called. */
const ITEMS: Readonly<Record<string, string>> = {
  columns: "column",
  uniques: "unique key",
  indexes: "index",
  foreignKeys: "foreign key",
  checks: "check",
  exclusions: "exclusion",
};

/** A member that is not here goes by "the" and its own name. */
const MEMBERS: Readonly<Record<string, string>> = {
  primaryKey: "the primary key",
  engine: "its engine",
  computed: "the expression",
  parts: "the columns' order or options",
  include: "INCLUDE",
  nullsNotDistinct: "NULLS NOT DISTINCT",
  parameters: "the storage parameters",
  hasPeriod: "WITHOUT OVERLAPS",
  deferrable: "DEFERRABLE",
  onDelete: "ON DELETE",
  onDeleteColumns: "the columns in ON DELETE",
  onUpdate: "ON UPDATE",
  matchesFully: "MATCH FULL",
  isUnchecked: "NOT VALID",
  isUnenforced: "NOT ENFORCED",
  noInherit: "NO INHERIT",
  withoutRowid: "WITHOUT ROWID",
  where: "the condition",
  isHidden: "the invisibility",
  isUnique: "the uniqueness",
  isNullable: "the nullability",
  isArray: "the array type",
  isUnsigned: "UNSIGNED",
  isZerofill: "ZEROFILL",
};

const wordsFor = (member: string): string => MEMBERS[member] ?? `the ${member}`;

/** Such as `NULLS NOT DISTINCT of the unique key one_price`. */
function subjectOf(path: readonly string[]): string {
  const [first, second, third] = path as [string, string?, string?];
  if (second === undefined) return wordsFor(first);
  if (!ITEMS[first]) return `${wordsFor(second)} of ${wordsFor(first)}`;
  const item = `the ${ITEMS[first]} ${second}`;
  if (third === undefined) return item;
  return `${wordsFor(third)} of ${first === "columns" ? second : item}`;
}

const listed = (kind: string, names: readonly string[]): string =>
  names.some(Boolean) ? `${kind} (${names.filter(Boolean).join(", ")})` : kind;

const isValue = (value: unknown): boolean =>
  typeof value === "string" || typeof value === "number";

/** Names all in which the tables that were made, as the target's catalogue has them, differ from the source's. */
export function warnOfDifferences(
  made: ReadonlyMap<Table, Table>,
  from: Catalogue,
  to: Catalogue,
  report: Reporter,
): void {
  const isTranslated = from.dialect.family !== to.dialect.family;
  // One collation often stands for most of a database, so these are told together.
  const collations = new Map<string, string[]>();
  for (const [original, copy] of made) {
    const pair = comparable(
      withCollations(original, from),
      withCollations(copy, to),
      from.dialect,
      to.dialect,
    );
    const sentences = new Map<string, string[]>();
    // What the catalogue knows only by name is told by its kind.
    const [lost, gained] = [
      new Map<string, string[]>(),
      new Map<string, string[]>(),
    ];
    for (const { path, expected, actual } of findDifferences(...pair)) {
      // Another dialect adds things of its own, such as an index for each foreign key.
      if (isTranslated && !expected) continue;
      if (path[0] === "others" || path[0] === "triggers") {
        const { kind = "triggers", name } = (expected ?? actual) as Other;
        addToGroup(expected ? lost : gained, kind, name);
        continue;
      }
      const subject = subjectOf(path);
      if (path.includes("parts"))
        addToGroup(sentences, "with a change in", subject);
      else if (path.at(-1) === "isStored" && actual)
        addToGroup(
          sentences,
          "with",
          `STORED in place of VIRTUAL for ${path[1]}`,
        );
      else if (path.at(-1) === "collation" && expected)
        addToGroup(
          collations,
          `${actual ?? "an exact one"} in place of ${expected}`,
          [original.name, ...path.slice(1, -1)].join("."),
        );
      else if (!actual && actual !== 0)
        addToGroup(sentences, "without", subject);
      else if (isValue(expected) && isValue(actual))
        addToGroup(
          sentences,
          "with",
          `${actual} in place of ${expected} as ${subject}`,
        );
      else
        addToGroup(
          sentences,
          expected ? "with a change in" : "with the addition of",
          subject,
        );
    }
    for (const each of lost)
      addToGroup(sentences, "without", `its ${listed(...each)}`);
    for (const each of gained)
      addToGroup(sentences, "with the addition of", listed(...each));
    for (const [how, subjects] of sentences)
      report.warning(
        "left-out",
        `${original.name} was created ${how} ${[...new Set(subjects)].join(", ")}.`,
      );
  }
  for (const [change, names] of collations)
    report.warning(
      "left-out",
      `The collation is ${change}, so text may compare differently, in ${names.join(", ")}.`,
    );
}
