// The steps for enums, where each is a type of its own that several columns may have.

import type { EnumTypeAlterations, Named } from "@schemawright/sql";
import type { ColumnPair } from "../compare/changes";
import {
  pathOf,
  type MappedColumn,
  type MappedTable,
} from "../snapshot/snapshot";
import type { Context } from "./context";
import { inSafeOrder } from "./renames";
import { step, type Step } from "./step";

type EnumType = Named & { values: string[] };

const typeOf = ({ enum: type }: MappedColumn): EnumType | undefined =>
  type?.name ? (type as EnumType) : undefined;

const pathOfType = (column: MappedColumn): string | undefined =>
  typeOf(column) && pathOf(typeOf(column)!);

const typesIn = (tables: readonly MappedTable[]): Map<string, EnumType> =>
  new Map(
    tables.flatMap(({ columns }) =>
      columns
        .flatMap((each) => typeOf(each) ?? [])
        .map((type) => [pathOf(type), type] as const),
    ),
  );

/** `first` comes before any column is changed, and `last` after the drops. */
export function enumSteps(
  context: Context,
  sql: EnumTypeAlterations,
): { first: Step[]; last: Step[] } {
  const { changes, tables, names } = context;
  const olds = typesIn(changes.before.tables);
  const news = typesIn([
    ...tables.map(({ after }) => after),
    ...changes.created,
  ]);
  const ours = new Set([
    ...tables.map(({ before }) => before),
    ...changes.dropped,
  ]);
  const shared = typesIn(
    changes.before.tables.filter((each) => !ours.has(each)),
  );
  const pairs = tables.flatMap(({ columns }) => columns);
  const [first, last]: [Step[], Step[]] = [[], []];

  for (const [path, old] of olds) {
    if (`${news.get(path)?.values}` === `${old.values}`) {
      news.delete(path);
      continue;
    }
    const users = pairs.filter(({ before }) => pathOfType(before) === path);
    const target = news.get((users[0] && pathOfType(users[0].after)) ?? path);
    const statements =
      target &&
      (pathOf(target) === path ||
        !(olds.has(pathOf(target)) || shared.has(path))) &&
      alterInPlace(old, target, users, context, sql);
    if (statements) {
      news.delete(pathOf(target));
      for (const pair of users) context.keptEnums.add(pair);
      first.push(
        step(
          `Change the enum ${path} to ${pathOf(target)} (${target.values.join(", ")})`,
          statements,
        ),
      );
      continue;
    }
    const name = news.has(path) ? names.next(old.name, "old") : old.name;
    if (name !== old.name)
      first.push(step(`Set the enum ${path} aside`, [sql.rename(old, name)]));
    if (!shared.has(path))
      last.push(
        step(`Drop the old enum ${path}`, [sql.drop({ ...old, name })]),
      );
  }
  for (const [path, type] of news)
    first.push(
      step(`Create the enum ${path}`, [sql.create(type, type.values)]),
    );
  return { first, last };
}

/** Undefined unless renaming and adding values leads from the one type to the other, for every column that has either. */
function alterInPlace(
  old: EnumType,
  next: EnumType,
  users: readonly ColumnPair[],
  context: Context,
  sql: EnumTypeAlterations,
): string[] | undefined {
  const values = users[0]?.values ?? new Map<string, string>();
  const kept = old.values.map((each) =>
    values.has(each) ? values.get(each) : each,
  );
  const fresh = next.values.filter((each) => !kept.includes(each));
  const arrivals = context.tables
    .flatMap(({ columns }) => columns)
    .filter(({ after }) => pathOfType(after) === pathOf(next));
  const isPossible =
    old.schema === next.schema &&
    JSON.stringify(next.values.filter((each) => kept.includes(each))) ===
      JSON.stringify(kept) &&
    arrivals.length === users.length &&
    users.every(
      (pair) =>
        arrivals.includes(pair) &&
        !pair.replacement &&
        pair.before.isArray === pair.after.isArray &&
        `${[...pair.values]}` === `${[...values]}`,
    );
  // A value cannot be used in the transaction that adds it.
  const used = fresh.length > 0 ? sqlThatMayUse(next, context) : "";
  if (!isPossible || fresh.some((value) => used.includes(value.split("'")[0]!)))
    return undefined;
  const moves = [...values].map(([from, to]) => ({
    subject: undefined,
    from: { name: from },
    to: { name: to! },
  }));
  return [
    ...(old.name === next.name ? [] : [sql.rename(old, next.name)]),
    ...inSafeOrder(moves, context.names).map(({ from, to }) =>
      sql.renameValue(next, from.name, to.name),
    ),
    ...fresh.map((value) =>
      sql.addValue(
        next,
        value,
        next.values
          .slice(next.values.indexOf(value))
          .find((each) => kept.includes(each)),
      ),
    ),
  ];
}

function sqlThatMayUse(type: EnumType, { changes, tables }: Context): string {
  return [
    ...changes.after.tables
      .filter(
        ({ kind, columns }) =>
          kind !== "table" ||
          columns.some((each) => pathOfType(each) === pathOf(type)),
      )
      .flatMap(({ definition, columns, checks, exclusions, indexes }) => [
        definition,
        ...columns.flatMap((each) => [each.default, each.computed?.sql]),
        ...[...checks, ...exclusions].map(({ expression }) => expression),
        ...indexes.map(({ where }) => where),
      ]),
    ...tables.flatMap(({ columns, added }) =>
      [...columns, ...added].map(({ fill }) => fill),
    ),
    ...tables.flatMap(({ columns }) =>
      columns.map(({ replacement }) => replacement),
    ),
  ].join("\n");
}
