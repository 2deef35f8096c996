// The steps that create, rename and drop whole tables, and that rename columns.

import type { Named } from "@schemawright/sql";
import type { Carry } from "../compare/changes";
import {
  pathOf,
  referenceOf,
  TREE,
  type MappedColumn,
  type MappedTable,
} from "../snapshot/snapshot";
import { subjectOf, type Context } from "./context";
import { inSafeOrder, type Move } from "./renames";
import type { RowChecks } from "./rowChecks";
import { step, type Step } from "./step";

const placeOf = ({ schema, name }: Named): Named => ({ schema, name });

export function renameSteps(context: Context): Step[] {
  const { changes, tables, names, dialect } = context;
  const { alterations } = dialect;
  // Each table with the name that it has after the renames, and each of its columns likewise.
  const all = [
    ...tables.map((pair) => ({
      from: pair.before,
      to: placeOf(pair.after),
      columns: [
        ...pair.columns.map(
          ({ before, after }) => [before, after.name] as const,
        ),
        ...pair.dropped
          .filter((each) => !context.dropsEarly(pair, each))
          .map((each) => [each, context.lastNameOf(each)] as const),
      ],
    })),
    ...changes.dropped.map((table) => ({
      from: table,
      to: { schema: table.schema, name: context.lastNameOf(table) },
      columns: table.columns.map((each) => [each, each.name] as const),
    })),
  ];
  const move = (from: Named, to: Named): Move<undefined> => ({
    subject: undefined,
    from: placeOf(from),
    to,
  });

  const steps = inSafeOrder(
    all.map(({ from, to }) => move(from, to)),
    names,
  ).map(({ from, to }) =>
    step(
      `Rename the table ${pathOf(from)} to ${pathOf(to)}`,
      alterations.renameTable(from, to),
    ),
  );
  for (const { to: table, columns } of all)
    for (const { subject, from, to } of inSafeOrder(
      columns.map(([each, name]) => ({
        ...move(each, { name }),
        subject: each,
      })),
      names,
    ))
      steps.push(
        step(`Rename the column ${subjectOf(table, from)} to ${to.name}`, [
          alterations.renameColumn(
            table,
            { ...subject, name: from.name },
            to.name,
          ),
        ]),
      );

  // TypeORM knows a counter by the name of its sequence.
  const sequences = alterations.style === "in place" && alterations.sequences;
  if (!sequences) return steps;
  const moves = all.flatMap(({ from, to, columns }) =>
    columns
      .filter(([{ counter }]) => counter)
      .map(([column, name]) =>
        move(
          { schema: to.schema, name: sequences.nameOf(from.name, column.name) },
          { schema: to.schema, name: sequences.nameOf(to.name, name) },
        ),
      ),
  );
  const statements = inSafeOrder(moves, names).map(({ from, to }) =>
    sequences.rename(from, to.name),
  );
  return statements.length > 0
    ? [...steps, step("Give counters their new names", statements)]
    : steps;
}

/** Where a table can be altered, its foreign keys wait until the keys that they refer to are there. */
export function createSteps(context: Context): {
  tables: Step[];
  foreignKeys: Step[];
} {
  const { changes, dialect } = context;
  const { alterations } = dialect;
  const waits = alterations.style === "in place";
  const isTreeOverRows = ({ linkedBy: [owner] = [] }: MappedTable): boolean =>
    owner?.field === TREE &&
    changes.pairs.some(({ after }) => after.entity === owner.entity);
  return {
    tables: changes.created.map((table) =>
      step(
        `Create the table ${pathOf(table)}${isTreeOverRows(table) ? ", which you have to fill with the paths of the rows that are there" : ""}`,
        [
          ...alterations.createTable(
            waits ? { ...table, foreignKeys: [] } : table,
          ),
          ...table.indexes.map((item) =>
            alterations.addPart(table, { kind: "index", item }),
          ),
        ],
        { needsData: isTreeOverRows(table) },
      ),
    ),
    foreignKeys: changes.created
      .filter(({ foreignKeys }) => waits && foreignKeys.length > 0)
      .map((table) =>
        step(
          `Add the foreign keys of ${pathOf(table)}`,
          table.foreignKeys.map((item) =>
            alterations.addPart(table, { kind: "foreign key", item }),
          ),
        ),
      ),
  };
}

export function carryStep(
  { from, columns, link, side }: Carry,
  context: Context,
): Step {
  const { ddl, quoteName } = context.dialect;
  const own = link.columns.filter((each) => each.side === side);
  const far = link.columns.filter((each) => each.side !== side);
  const keyOf = (column: MappedColumn): string =>
    quoteName(referenceOf(link, column)!.column);
  const links = columns.map((each) => quoteName(context.lastNameOf(each)));
  return step(
    `Carry the links of ${subjectOf(from.after, columns[0])} into ${pathOf(link)}`,
    [
      `INSERT INTO ${ddl.path(link)} (${[...own, ...far].map(({ name }) => quoteName(name)).join(", ")}) ` +
        `SELECT ${[...own.map(keyOf), ...links].join(", ")} FROM ${ddl.path(from.after)} ` +
        `WHERE ${links.map((name) => `${name} IS NOT NULL`).join(" AND ")}`,
    ],
  );
}

export function dropTableSteps(context: Context, checks: RowChecks): Step[] {
  return context.changes.dropped.map((table) =>
    step(
      `Drop the table ${pathOf(table)}`,
      [
        context.dialect.alterations.dropTable({
          ...table,
          name: context.lastNameOf(table),
        }),
      ],
      { checks: [checks.dropped(table)], loss: `the rows of ${pathOf(table)}` },
    ),
  );
}
