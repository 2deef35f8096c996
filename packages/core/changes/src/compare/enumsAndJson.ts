// What becomes of the values of an enum, and of what a column holds as JSON.

import { fail } from "@schemawright/diagnostics";
import type { Dialect, ValueMap } from "@schemawright/sql";
import type { MappedColumn } from "../snapshot/snapshot";
import type { ColumnPair } from "./changes";
import { fillWith, renameTo, type Decider } from "./decisions";
import { isNamed, memberLabels } from "./labels";

/** The renames that flags state. A value may be renamed for one field, or for all that have the enum. */
function renamedValues(
  { before, after }: ColumnPair,
  columnNames: readonly string[],
  olds: readonly string[],
  news: readonly string[],
  decider: Decider,
): Map<string, string> {
  const types = [before.enumType ?? [], after.enumType ?? []].flat();
  const values = new Map<string, string>();
  for (const value of olds) {
    const rename = decider.rename(
      memberLabels([...columnNames, ...types], [value]),
    );
    if (!rename) continue;
    const to =
      news.find((each) => isNamed(rename.to, types, [each])) ??
      fail(
        "invalid-option",
        `--rename ${rename.from}=${rename.to}: ${columnNames[0]} has no such value.`,
        {
          fix: `Its values are ${news.join(", ")}.`,
        },
      );
    if (to !== value) values.set(value, to);
  }
  return values;
}

export function settleEnum(
  pair: ColumnPair,
  columnNames: readonly string[],
  olds: readonly string[],
  news: readonly string[],
  decider: Decider,
): ValueMap {
  const values: Map<string, string | null> = renamedValues(
    pair,
    columnNames,
    olds,
    news,
    decider,
  );
  const types = [pair.before.enumType ?? [], pair.after.enumType ?? []].flat();
  const fresh = news.filter((each) => !olds.includes(each));
  for (const value of olds) {
    if (values.has(value) || news.includes(value)) continue;
    const names = memberLabels([...types, ...columnNames], [value]);
    decider.needsConsent(
      names,
      `${names[0]} is gone, and rows may still have it.`,
      "takes it out of them",
      renameTo(names[0]!, fresh.length > 0 ? fresh : news),
    );
    values.set(value, null);
  }
  return values;
}

/** SQL that renames the values of an enum in a JSON list. Each first gets a mark, so that two can trade names. */
export function renamedItems(
  { after, values }: ColumnPair,
  { alterations, quoteName, quoteText }: Dialect,
): string {
  let sql = alterations.typed(quoteName(after.name), {
    ...after,
    type: "text",
  });
  for (const [from, to] of values)
    sql = `REPLACE(${sql}, ${quoteText(`"${from}"`)}, ${quoteText(`"${to}!"`)})`;
  return alterations.typed(`REPLACE(${sql}, '!"', '"')`, after);
}

const valueIn = (line: string): string | undefined => line.split(" = ")[1];

function listedItems({ contents = [] }: MappedColumn): string[] | undefined {
  const lines = contents.filter((line) => !line.endsWith("!"));
  return lines.length > 0 && lines.every((line) => /^(\[\])+ = /.test(line))
    ? lines.map((line) => valueIn(line)!)
    : undefined;
}

/** The scalars that take each value of another, as JSON has it. */
const WIDER = new Map([
  ["Int", "Float"],
  ["ID", "String"],
  ["String", "ID"],
]);

export interface ContentChanges {
  /** Why stored values may not suit the new schema, if they may not. */
  problem?: string;
  /** Where that is only because values of enums are gone: those. */
  goneValues?: string[];
}

export function contentChanges({
  before,
  after,
  values,
}: ColumnPair): ContentChanges {
  const [olds, news] = [before.contents, after.contents];
  if (!olds || !news) return {};
  const shown = (line: string): string => {
    const name = line.replace(/^(\[\]|\.| = |: )+|!$/g, "");
    return name ? `"${name}"` : "each item";
  };
  const widened = (line: string): string =>
    line.replace(/(?<=: )\w+$/, (name) => WIDER.get(name) ?? name);
  const gone = olds.filter(
    (line) =>
      !line.endsWith("!") &&
      !news.includes(line) &&
      !news.includes(widened(line)) &&
      !values.has(valueIn(line)!),
  );
  // What a new object requires is in no stored value.
  const required = news.filter((line) => {
    const owner = line.replace(/(?<=\[\])!$|(?<=\.)\w+!$/, "");
    return (
      line.endsWith("!") &&
      !olds.includes(line) &&
      olds.some((each) => each.startsWith(owner))
    );
  });
  const problems = [
    gone.length > 0 && `no longer has ${gone.map(shown).join(", ")}`,
    required.length > 0 && `now requires ${required.map(shown).join(", ")}`,
  ].filter(Boolean);
  return {
    problem:
      problems.length > 0 ? `the schema ${problems.join(", and ")}` : undefined,
    goneValues:
      required.length === 0 && gone.every(valueIn)
        ? gone.map((line) => valueIn(line)!)
        : undefined,
  };
}

export function settleContents(
  pair: ColumnPair,
  names: readonly string[],
  decider: Decider,
  dialect: Dialect,
): void {
  const [olds, news] = [listedItems(pair.before), listedItems(pair.after)];
  if (olds && news)
    pair.values = renamedValues(pair, names, olds, news, decider);
  const { problem } = contentChanges(pair);
  const fill = problem && decider.fill(names);
  if (fill) {
    if (pair.values.size > 0)
      fail(
        "invalid-option",
        `${names[0]} has both a fill and renamed values.`,
        {
          fix: "Let the fill rename them, and name the other fields in --rename, as in Type.field.OLD=NEW.",
        },
      );
    pair.replacement = dialect.alterations.expression(fill);
    return;
  }
  if (pair.values.size > 0) pair.replacement = renamedItems(pair, dialect);
  if (problem)
    decider.needsConsent(
      names,
      `What ${names[0]} holds may not be readable, since ${problem}.`,
      "leaves it as it is",
      fillWith(names[0]!),
    );
}
