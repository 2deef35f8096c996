// What the database would not refuse.
import { CrudError, invalid } from "../errors";
import { valueAt } from "../model/entities";
import {
  columnsNaming,
  columnsToClear,
  isSameSet,
  keyLinksOf,
  plainForeignKeysOf,
} from "../model/joinColumns";
import { mustFind } from "../read/findRows";
import type { Session } from "../session";
import { ALWAYS, among, namedProperties } from "../sql/conditions";
import type { Draft } from "./draft";

/** A row that a client may see is one that it may point at. */
export const LINKING = { operation: "details" };

/** A foreign key that is written as a plain column links to a row just the same. */
async function checkForeignKeys(session: Session, draft: Draft): Promise<void> {
  for (const link of keyLinksOf(draft.table)) {
    if (draft.hasReference(link)) continue;
    const values = draft.upcoming(link.own);
    if (!draft.changes(link.own)) continue;
    // The server may point at a row that the client cannot see.
    if (!values.includes(null) && !draft.isFilled(link.own))
      await mustFind(session, link.target, among(link.far, [values]), LINKING);
  }
}

/** A foreign key that has no relation must point into the scope too. Where no scope hides its rows, the database's own check is enough. */
async function checkPlainForeignKeys(
  session: Session,
  draft: Draft,
): Promise<void> {
  for (const { own, far, target } of plainForeignKeysOf(draft.table)) {
    const values = draft.upcoming(own);
    if (!draft.changes(own) || values.includes(null) || draft.isFilled(own))
      continue;
    if ((await session.scopes.of(target, LINKING.operation)) !== ALWAYS)
      await mustFind(session, target, among(far, [values]), LINKING);
  }
}

/** A relation leads elsewhere only if the write says so, and never because a column that it shares has changed. */
function checkSharedColumns(_: Session, draft: Draft): void {
  const { table, row } = draft;
  if (!row) return;
  const directed = keyLinksOf(table).filter((link) => draft.directs(link));
  for (const link of keyLinksOf(table)) {
    const { name, own } = link;
    const changed = own.find((field) => draft.changes([field]));
    // Two relations on the very same columns are one link.
    const isDirected = directed.some((each) => isSameSet(each.own, own));
    const wasEmpty = row.stored(columnsNaming(table, link)).includes(null);
    if (changed && !isDirected && !wasEmpty)
      throw new CrudError(
        "conflict",
        `This would also change ${table.name}.${name}, which shares the column ${changed.column.databaseName}. Set or unlink it in the same write.`,
      );
  }
}

/** Where nothing tells a tenant's column from the relation's own, unlinking clears both, which could show the row to others. */
async function checkUnlinking(session: Session, draft: Draft): Promise<void> {
  const { table, row, item } = draft;
  for (const link of keyLinksOf(table)) {
    const cleared = draft.clears(link) ? columnsToClear(table, link) : [];
    if (!row || cleared.length < 2) continue;
    const scope = await session.scopes.of(table, "update");
    const named = namedProperties(table, scope);
    const needed = cleared.find(
      ({ name, path }) =>
        named.some(([holder, each]) => holder === table && each === name) &&
        valueAt(item, path) !== null,
    );
    if (needed)
      throw new CrudError(
        "conflict",
        `Unlinking ${table.name}.${link.name} would also clear ${needed.name}, which decides who may reach the row. Give null to each column that you mean to clear.`,
      );
  }
}

/** MariaDB makes NULL of a shape that it cannot read. */
async function checkShapes(session: Session, draft: Draft): Promise<void> {
  for (const field of draft.table.fields.values()) {
    const [text] =
      field.kind === "spatial" && field.type.exchangedAs === "bytes"
        ? draft.upcoming([field])
        : [null];
    if (text === null) continue;
    const [record] = await session.query(
      (statement) =>
        `SELECT ST_AsText(ST_GeomFromText(${statement.value(String(text))})) AS shape`,
    );
    if (record!.shape === null)
      throw invalid(
        `${draft.table.name}.${field.name} must be a shape, as well-known text.`,
      );
  }
}

export async function checkDraft(
  session: Session,
  draft: Draft,
): Promise<void> {
  for (const check of [
    checkSharedColumns,
    checkUnlinking,
    checkForeignKeys,
    checkPlainForeignKeys,
    checkShapes,
  ])
    await check(session, draft);
}
