// The steps for views, and for the table in which TypeORM keeps their SQL and that of computed columns.

import type { Statement, TypeormRecord } from "@schemawright/sql";
import { mentions } from "../mentions";
import { pathOf, type MappedTable, type Snapshot } from "../snapshot/snapshot";
import type { Context } from "./context";
import { step, type Step } from "./step";

const isView = ({ kind }: MappedTable): boolean => kind !== "table";

/** Each view comes after those that it reads. */
function inOrder(views: readonly MappedTable[]): MappedTable[] {
  const [seen, ordered] = [new Set<MappedTable>(), [] as MappedTable[]];
  const visit = (view: MappedTable): void => {
    if (seen.has(view)) return;
    seen.add(view);
    for (const other of views)
      if (mentions(view.definition, other.name)) visit(other);
    ordered.push(view);
  };
  views.forEach(visit);
  return ordered;
}

/** The views that a migration may touch, on each of its sides. */
function managedViews({ changes }: Context): [MappedTable[], MappedTable[]] {
  const sides = [changes.before, changes.after].map(({ tables }) =>
    tables.filter(isView),
  );
  const unmanaged = new Set(
    sides
      .flat()
      .filter((each) => each.isUnmanaged)
      .map(pathOf),
  );
  return sides.map((views) =>
    inOrder(views.filter((view) => !unmanaged.has(pathOf(view)))),
  ) as [MappedTable[], MappedTable[]];
}

/** A view is made again if it changes, or if a column that it may read does. */
export function viewSteps(context: Context): {
  drops: Step[];
  creates: Step[];
} {
  const { alterations } = context.dialect;
  const [olds, news] = managedViews(context);
  const shaken = [
    ...context.changes.dropped,
    ...context.tables
      .filter(
        ({ before, after, columns, dropped }) =>
          pathOf(before) !== pathOf(after) ||
          dropped.length > 0 ||
          columns.some(
            (pair) =>
              context.isRetyped(pair) || pair.before.name !== pair.after.name,
          ),
      )
      .map(({ before }) => before),
  ];
  const essence = ({ kind, definition, indexes }: MappedTable): string =>
    JSON.stringify([kind, definition, indexes.map(({ name }) => name)]);
  const kept = new Set<string>();
  for (const view of olds) {
    const next = news.find((each) => pathOf(each) === pathOf(view));
    if (
      next &&
      essence(next) === essence(view) &&
      !shaken.some(({ name }) => mentions(view.definition, name))
    )
      kept.add(pathOf(view));
    else shaken.push(view);
  }
  const refuseTriggers = (view: MappedTable): Statement[] => {
    const refuse =
      news.some((each) => pathOf(each) === pathOf(view)) &&
      alterations.triggersOf(view);
    const because = `The view ${pathOf(view)} has to be made again, which would drop its triggers. Make them again in this migration, and remove this test.`;
    return refuse ? [{ refuse, because }] : [];
  };
  const isDue = (view: MappedTable): boolean => !kept.has(pathOf(view));
  return {
    drops: olds
      .filter(isDue)
      .toReversed()
      .map((view) =>
        step(`Drop the ${view.kind} ${pathOf(view)}`, [
          ...refuseTriggers(view),
          alterations.dropTable(view),
        ]),
      ),
    creates: news
      .filter(isDue)
      .map((view) =>
        step(`Create the ${view.kind} ${pathOf(view)}`, [
          alterations.createView(view),
          ...view.indexes.map((item) =>
            alterations.addPart(view, { kind: "index", item }),
          ),
        ]),
      ),
  };
}

function recordsOf(tables: readonly MappedTable[]): Map<string, TypeormRecord> {
  const records = tables.flatMap(
    ({ schema, name, kind, definition, columns }): TypeormRecord[] =>
      kind === "table"
        ? columns.flatMap(({ name: column, computed }) =>
            computed
              ? {
                  type: "GENERATED_COLUMN",
                  owner: { schema, name },
                  column,
                  value: computed.sql,
                }
              : [],
          )
        : [
            {
              type: kind === "view" ? "VIEW" : "MATERIALIZED_VIEW",
              owner: { schema, name },
              value: definition!,
            },
          ],
  );
  return new Map(records.map((record) => [JSON.stringify(record), record]));
}

/** Without these rows, TypeORM would take each view and computed column for changed. */
export function recordSteps(context: Context): Step[] {
  const { changes, tables, dialect } = context;
  const { alterations } = dialect;
  const [oldViews, newViews] = managedViews(context);
  const olds = recordsOf([
    ...oldViews,
    ...tables.map(({ before }) => before),
    ...changes.dropped,
  ]);
  const news = recordsOf([
    ...newViews,
    ...tables.map(({ after }) => after),
    ...changes.created,
  ]);
  const place: Snapshot["records"] = changes.after.records;
  const only = (own: typeof olds, other: typeof olds): TypeormRecord[] =>
    [...own].flatMap(([key, record]) => (other.has(key) ? [] : record));
  const statements = [
    ...only(olds, news).map((each) => alterations.deleteRecord(place, each)),
    ...only(news, olds).map((each) => alterations.insertRecord(place, each)),
  ];
  return statements.length > 0
    ? [
        step("Note the SQL of views and computed columns for TypeORM", [
          alterations.createRecords(place),
          ...statements,
        ]),
      ]
    : [];
}
