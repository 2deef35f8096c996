import type { ObjectLiteral } from "typeorm";
import { checkLimit } from "../limits";
import { identityOf, setField } from "../model/entities";
import type { Link, Table } from "../model/tables";
import type { Access } from "../scopes";
import type { Session } from "../session";
import { ALWAYS, among, type Condition } from "../sql/conditions";
import { conditionSql, reach } from "../sql/conditionSql";
import { afterLoad } from "./afterLoad";
import { readerFor, type Row, type Selection } from "./rows";

// SQLite takes 32,766 parameters, and PostgreSQL nests a list of pairs as deep as it is long.
const batchSize = ({ key }: Table): number => (key.length > 1 ? 2000 : 25_000);

export function countRows(session: Session, count: number): void {
  session.rowCount += count;
  checkLimit(session.rules.limits, "responseRows", session.rowCount);
}

/** Loads what the selection has below these rows, with one query for each relation. */
export async function complete(
  session: Session,
  selection: Selection,
  rows: readonly Row[],
  access: Access,
): Promise<void> {
  await session.all(
    [...selection.links].map(([link, inner]) => async () => {
      const visible = await session.scopes.visible(link.target, access);
      if (visible === ALWAYS && isOnlyForeignKey(link, inner))
        return linkByForeignKey(session, link, rows);
      const batch = { table: selection.table, link, inner, visible };
      const children = await loadChildren(session, batch, rows);
      return complete(session, inner, children, access);
    }),
  );
  await afterLoad(session, selection.table, rows);
}

/** Whether the parent's own columns already say all that is wanted, and a constraint says that the row exists. */
const isOnlyForeignKey = (link: Link, inner: Selection): boolean =>
  link.holdsKey &&
  link.relation.createForeignKeyConstraints &&
  inner.links.size === 0 &&
  link.far.every(({ kind }) => kind !== "text") &&
  [...link.target.key, ...inner.fields].every((field) =>
    link.far.includes(field),
  );

function linkByForeignKey(
  session: Session,
  link: Link,
  parents: readonly Row[],
): void {
  for (const parent of parents) {
    const values = parent.stored(link.own);
    let linked: ObjectLiteral | null = null;
    if (!values.includes(null)) {
      linked = link.target.metadata.create(undefined, {
        fromDeserializer: true,
      }) as ObjectLiteral;
      for (const [index, field] of link.far.entries())
        setField(linked, field, session.hydrated(field, values[index]));
    }
    link.relation.setEntityValue(parent.entity, linked);
  }
}

interface Batch {
  table: Table;
  link: Link;
  inner: Selection;
  visible: Condition;
}

/** The parents are joined, so that the database and its collations decide whose child a row is. */
function queryChildren(
  session: Session,
  { table, link, inner, visible }: Batch,
  keys: readonly unknown[][],
): Promise<ObjectLiteral[]> {
  const { nestedRows, responseRows } = session.rules.limits;
  const room = Math.min(
    keys.length * nestedRows,
    responseRows - session.rowCount,
  );
  return session.query((statement) => {
    const parent = statement.alias();
    const { alias, tables, tie } = reach(statement, link, parent);
    const parentKey = table.key.map(
      (field, index) => `${statement.column(parent, field)} AS p${index}`,
    );
    const order = link.target.key.map((field) =>
      statement.column(alias, field),
    );
    return [
      `SELECT ${parentKey.join(", ")}, ${readerFor(inner).selectList(statement, alias)}`,
      `FROM ${tables} JOIN ${statement.table(table.metadata)} ${parent} ON ${tie}`,
      `WHERE ${conditionSql(statement, parent, among(table.key, keys))}`,
      `AND ${conditionSql(statement, alias, visible)}`,
      link.isMany
        ? `ORDER BY ${order.join(", ")} LIMIT ${statement.value(room + 1)}`
        : "",
    ].join(" ");
  });
}

async function loadChildren(
  session: Session,
  batch: Batch,
  parents: readonly Row[],
): Promise<Row[]> {
  const { table, link, inner } = batch;
  const reader = readerFor(inner);
  const families = new Map(
    parents.map((parent) => [
      parent.identity,
      { parent, entities: [] as ObjectLiteral[] },
    ]),
  );
  const parentAliases = table.key.map((_, index) => `p${index}`);
  const children = new Map<string, Row>();
  for (let start = 0; start < parents.length; start += batchSize(table)) {
    const keys = parents
      .slice(start, start + batchSize(table))
      .map((parent) => parent.stored(table.key));
    for (const record of await queryChildren(session, batch, keys)) {
      const { parent, entities } = families.get(
        identityOf(parentAliases.map((alias) => record[alias])),
      )!;
      const read = reader.read(session, record);
      const child = children.get(read.identity) ?? read;
      children.set(child.identity, child);
      child.uses += parent.uses;
      checkLimit(
        session.rules.limits,
        "nestedRows",
        entities.push(child.entity),
      );
      countRows(session, parent.uses);
    }
  }
  for (const { parent, entities } of families.values())
    link.relation.setEntityValue(
      parent.entity,
      link.isMany ? entities : (entities[0] ?? null),
    );
  return [...children.values()];
}
