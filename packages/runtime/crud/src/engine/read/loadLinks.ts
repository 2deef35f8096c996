import type { ObjectLiteral } from "typeorm";
import { checkLimit } from "../limits";
import { identityOf, keyIn, setField } from "../model/entities";
import type { Link, Table } from "../model/tables";
import { rowForRules } from "../rules/askRule";
import { covers, readRulesOf, type FieldRule } from "../rules/fieldRules";
import {
  loadings,
  refusedRules,
  withhold,
  withholds,
} from "../rules/readRules";
import type { Access } from "../scopes";
import type { Session } from "../session";
import { ALWAYS, type Condition } from "../sql/conditions";
import type { Order } from "../sql/orderSql";
import { idOfRule } from "../trail";
import { afterLoad } from "./afterLoad";
import { loadChildren, type Family } from "./children";
import { scopedOrders } from "./orders";
import { countBytes } from "./responseBytes";
import type { Row, Selection } from "./rows";

/** For each row, the read rules that withhold something of what is selected. */
async function refusalsOf(
  session: Session,
  { table, fields, links, prototype }: Selection,
  rows: readonly Row[],
  { operation }: Access,
): Promise<Map<Row, FieldRule[]>> {
  const refusals = new Map<Row, FieldRule[]>();
  const { trail } = session;
  if (trail)
    for (const { entity } of rows) trail.note(table, operation, entity);
  if (prototype || readRulesOf(table).length === 0) return refusals;
  const names = [...fields, ...links.keys()]
    .map(({ name }) => name)
    .filter((name) => !session.rules.isCheckedByFront?.(table, name));
  const rules = readRulesOf(table).filter(
    (rule) =>
      (!rule.link && rule.fields.length === 0) ||
      names.some((name) => covers(rule, table, name)),
  );
  await session.all(
    rows.map((each) => async () => {
      const row = rowForRules(session, table, each);
      loadings.set(each.entity, { operation, row });
      const refused = await refusedRules(session, table, rules, operation, row);
      refusals.set(each, refused);
      const passed = rules.filter((rule) =>
        refused.every((other) => idOfRule(other) !== idOfRule(rule)),
      );
      trail?.note(table, operation, row, passed);
    }),
  );
  return refusals;
}

/** Loads what the selection has below these rows, with one query for each relation, and takes out what the caller may not see. */
export async function complete(
  session: Session,
  selection: Selection,
  loaded: readonly Row[],
  access: Access,
): Promise<void> {
  const { table } = selection;
  await session.rules.guards?.admit(table, async () =>
    loaded.map((row) => rowForRules(session, table, row)),
  );
  countBytes(session, selection, loaded);
  const refusals = await refusalsOf(session, selection, loaded, access);
  await session.all(
    [...selection.links].map(([link, inner]) => async () => {
      const rows = loaded.filter(
        (row) => !withholds(refusals.get(row) ?? [], table, link.name),
      );
      const visible = await session.scopes.visible(link.target, access);
      if (visible === ALWAYS && isOnlyForeignKey(link, inner))
        return linkByForeignKey(session, link, rows);
      const orders = await scopedOrders(session, link.target, {
        operation: access.operation,
      });
      const families = new Map<string, Family>(
        rows.map(({ identity, stored, uses }) => [
          identity,
          { key: stored(table.key), uses, children: [] },
        ]),
      );
      const children = await loadChildren(
        session,
        { table, link, inner, where: visible, orders },
        families,
      );
      for (const { entity, identity } of rows)
        link.relation.setEntityValue(
          entity,
          linkValue(link, families.get(identity)!),
        );
      return complete(session, inner, children, access);
    }),
  );
  await afterLoad(session, table, loaded);
  for (const [{ entity }, refused] of refusals)
    withhold(refused, table, entity);
}

/** Whether the parent's own columns already say all that is wanted, and a constraint says that the row exists. */
const isOnlyForeignKey = (link: Link, inner: Selection): boolean =>
  link.holdsKey &&
  link.relation.createForeignKeyConstraints &&
  inner.links.size === 0 &&
  readRulesOf(link.target).length === 0 &&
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

const linkValue = ({ isMany }: Link, { children }: Family): unknown =>
  isMany ? children : (children[0] ?? null);

export interface LinkQuery extends Access {
  where?: Condition;
  orders?: readonly Order[];
  take?: number;
  skip?: number;
}

/** What a link leads to from each of some entities, in one query. The entities need only their keys. */
export async function readLinked(
  session: Session,
  { table, link, inner }: { table: Table; link: Link; inner: Selection },
  parents: readonly ObjectLiteral[],
  query: LinkQuery,
): Promise<unknown[]> {
  checkLimit(session.rules.limits, "nestedRows", query.take ?? 0);
  const families = new Map<string, Family>();
  const own = parents.map((parent) => {
    const key = session.storedKey(table, keyIn(table, parent)!);
    const identity = identityOf(key);
    if (!families.has(identity))
      families.set(identity, { key, uses: 0, children: [] });
    families.get(identity)!.uses++;
    return families.get(identity)!;
  });
  const batch = {
    table,
    link,
    inner,
    where: await session.scopes.restrict(
      link.target,
      query.where ?? ALWAYS,
      query,
    ),
    orders: await scopedOrders(session, link.target, query),
    take: query.take,
    skip: query.skip,
  };
  const identify = (raw: unknown[]) =>
    identityOf(
      table.key.map((field, index) =>
        session.stored(field, session.hydrated(field, raw[index])),
      ),
    );
  await complete(
    session,
    inner,
    await loadChildren(session, batch, families, identify),
    query,
  );
  return own.map((family) => linkValue(link, family));
}
