import type { ObjectLiteral } from "typeorm";
import { explained } from "../databaseErrors";
import { invalid } from "../errors";
import { keyIn } from "../model/entities";
import type { Link } from "../model/tables";
import { findRows, hasKey, isOneOf } from "../read/findRows";
import type { Row } from "../read/rows";
import { checkLinksChange } from "../rules/writeRules";
import type { Session } from "../session";
import { among } from "../sql/conditions";
import { conditionSql } from "../sql/conditionSql";
import { checkDraft } from "./checkDraft";
import { checkRequired } from "./checkFit";
import type { Draft } from "./draft";
import { isListenedTo, withStoredValues } from "./listeners";
import { relatedOf, showing, type Related } from "./relatedForListeners";
import { isBeyondSave, updateColumns } from "./updateColumns";

/** Gives the row as it is afterwards, and the entity that TypeORM has filled in. */
export async function storeRow(
  session: Session,
  draft: Draft,
): Promise<{ row: Row; entity: ObjectLiteral }> {
  const { table, row } = draft;
  const { target, treeType } = table.metadata;
  await checkDraft(session, draft);
  const related: Related = isListenedTo(
    session,
    table,
    row ? "Update" : "Insert",
  )
    ? await relatedOf(session, draft)
    : new Map();
  const entity = row
    ? await withStoredValues(session, draft, related)
    : draft.toEntity();
  const { manager } = session;
  try {
    if (row && isBeyondSave(session, draft))
      await updateColumns(session, draft, entity, related);
    else {
      if (!row) draft.carrySharedColumns(entity);
      // `save` would turn the creation of an existing key into an update. Only it keeps trees in order, though.
      const isSaved =
        row || (treeType && !(await isTaken(session, draft, entity)));
      await showing(session, entity, related, () =>
        isSaved
          ? manager.save(target, entity, { transaction: false })
          : manager.insert(target, entity),
      );
    }
  } catch (error) {
    // Without RETURNING, TypeORM cannot read back a row whose key is a default or null.
    if (!row && `${error}`.includes("entity id is not set"))
      throw invalid(`${table.name} needs every part of its key.`);
    throw explained(error, table) ?? error;
  }
  if (!row) await checkRequired(session, table, entity);
  const key = keyIn(table, entity);
  const where = row
    ? isOneOf(table, [row])
    : key && hasKey(session, table, key);
  const [stored] = where ? await findRows(session, table, where) : [];
  if (!stored)
    throw invalid(`${table.name} needs a key that is stored as it is given.`);
  if (!row) session.createdKeys(table).push(stored.stored(table.key));
  return { row: stored, entity };
}

async function isTaken(
  session: Session,
  { table }: Draft,
  entity: ObjectLiteral,
): Promise<boolean> {
  const key = keyIn(table, entity);
  const rows =
    key && (await findRows(session, table, hasKey(session, table, key)));
  return Boolean(rows?.length);
}

/** A pair in a join table belongs to the relation of both sides. */
async function checkPairs(
  session: Session,
  link: Link,
  row: Row,
  others: readonly Row[],
): Promise<void> {
  await checkLinksChange(session, link, (table) => isOneOf(table, [row]));
  await checkLinksChange(session, link.inverse, (table) =>
    isOneOf(table, others),
  );
}

export async function addPairs(
  session: Session,
  link: Link,
  row: Row,
  others: readonly Row[],
): Promise<void> {
  if (others.length === 0) return;
  await checkPairs(session, link, row, others);
  const { own, far, junction } = link;
  await session.query((statement) => {
    const names = [...junction!.own, ...junction!.far].map(({ column }) =>
      statement.name(column.databaseName),
    );
    const pairs = others.map((other) =>
      [...row.stored(own), ...other.stored(far)].map((value) =>
        statement.value(value),
      ),
    );
    return `INSERT INTO ${statement.table(junction!.metadata)} (${names}) VALUES (${pairs.join("), (")})`;
  });
}

export async function removePairs(
  session: Session,
  link: Link,
  row: Row,
  others: readonly Row[],
): Promise<void> {
  if (others.length === 0) return;
  await checkPairs(session, link, row, others);
  const { own, far, junction } = link;
  const pairs = among(
    [...junction!.own, ...junction!.far],
    others.map((other) => [...row.stored(own), ...other.stored(far)]),
  );
  await session.query((statement) => {
    const table = statement.table(junction!.metadata);
    return `DELETE FROM ${table} WHERE ${conditionSql(statement, table, pairs)}`;
  });
}
