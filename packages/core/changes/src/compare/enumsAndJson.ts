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

const listedItems = ({ contents }: MappedColumn): string[] | undefined =>
  contents?.every((line) => /^(\[\])+ = /.test(line))
    ? contents.map((line) => valueIn(line)!)
    : undefined;

export interface ContentChanges {
  /** What stored JSON may hold that the new schema has no place for. */
  gone: string[];
  /** Where all of that is values of enums: those. */
  goneValues?: string[];
  /** The fields that the new schema requires of an object which may be stored without them. */
  required: string[];
}

export function contentChanges({
  before,
  after,
  values,
}: ColumnPair): ContentChanges {
  const [olds, news] = [before.contents, after.contents];
  if (!olds || !news) return { gone: [], required: [] };
  const shown = (line: string): string =>
    `"${line.replace(/^(\[\]|\.| = |: )+|!$/g, "")}"`;
  const gone = olds.filter(
    (line) =>
      !line.endsWith("!") &&
      !news.includes(line) &&
      !values.has(valueIn(line)!),
  );
  const required = news.filter((line) => {
    const owner = line.slice(0, line.lastIndexOf(".") + 1);
    return (
      line.endsWith("!") &&
      !olds.includes(line) &&
      olds.some((each) => each.startsWith(owner))
    );
  });
  return {
    gone: gone.map(shown),
    goneValues: gone.every(valueIn)
      ? gone.map((line) => valueIn(line)!)
      : undefined,
    required: required.map(shown),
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
  const { gone, required } = contentChanges(pair);
  const fill =
    gone.length + required.length > 0 ? decider.fill(names) : undefined;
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
  if (gone.length > 0)
    decider.needsConsent(
      names,
      `${names[0]} holds JSON, in which the schema no longer has ${gone.join(", ")}.`,
      "leaves the JSON as it is",
      fillWith(names[0]!),
    );
}
