// Stores drafts. TypeORM's `save` would read each row anew, past the lock, and write what it takes for a difference.
import type { ObjectLiteral } from "typeorm";
import { explained } from "../databaseErrors";
import { CrudError, invalid } from "../errors";
import { grouped } from "../grouped";
import {
  definedValues,
  identityOf,
  ownMetadata,
  setField,
  setValueAt,
  valueAt,
} from "../model/entities";
import { keyLinksOf } from "../model/joinColumns";
import type { Field, Table } from "../model/tables";
import { afterLoad } from "../read/afterLoad";
import {
  findRows,
  hasKey,
  hasStoredKey,
  isOneOf,
  writeReader,
} from "../read/findRows";
import type { Row } from "../read/rows";
import { withReferences } from "../rules/askRule";
import type { Session } from "../session";
import { checkDraft } from "./checkDraft";
import { checkFit, checkRequired } from "./checkFit";
import { changesOf, columnsOf } from "./columnValues";
import { Draft } from "./draft";
import { isListenedTo, sparingUnseen, withStoredValues } from "./listeners";
import {
  attach,
  relatedOf,
  watchCascades,
  type Related,
} from "./relatedForListeners";
import {
  insertRow,
  updateRows,
  withInitialValues,
  type Values,
} from "./statements";
import { lockRoot, placeInTree, treeParentOf } from "./trees";

export interface Stored {
  /** As it is afterwards. */
  row: Row;
  /** With what listeners and the database have filled in. */
  entity: ObjectLiteral;
}

/** The fields that the database makes anew in each write, and which the entity then gets, as it does from TypeORM. */
const isRenewed = ({ column }: Field): boolean =>
  column.isVersion || column.isUpdateDate || column.asExpression !== undefined;

function fillIn(table: Table, entity: ObjectLiteral, row: Row): Stored {
  for (const [field, value] of definedValues(table, row.entity))
    setField(entity, field, value);
  return { row, entity };
}

const broadcasterOf = ({ manager }: Session) =>
  manager.queryRunner!.broadcaster;

/** Runs listeners, and stores what they change in related rows that exist, if the relation cascades. No scope binds a listener. */
async function cascading(
  session: Session,
  related: Related,
  listen: () => Promise<void>,
): Promise<void> {
  const findEdits = watchCascades(session, related);
  await listen();
  for (const { table, key, item } of findEdits()) {
    const unscoped = session.fork({ ...session.rules, isUnscoped: true });
    const where = hasKey(session, table, key);
    const [row] = await findRows(session, table, where, { isLocking: true });
    if (row) await storeRows(unscoped, [new Draft(unscoped, table, item, row)]);
  }
}

async function create(session: Session, draft: Draft): Promise<Stored> {
  const { table } = draft;
  const { metadata } = table;
  await checkDraft(session, draft);
  const entity = draft.toEntity();
  const related: Related = isListenedTo(session, table, "Insert")
    ? await relatedOf(session, draft)
    : new Map();
  attach(entity, related);
  const columns = columnsOf(session, draft, entity);
  await cascading(session, related, () =>
    broadcasterOf(session).broadcast("BeforeInsert", metadata, entity),
  );
  const values = await withInitialValues(session, table, columns());
  await checkFit(session, table, values);
  await checkRequired(session, table, values);
  await lockRoot(session, table, values);
  const key = await insertRow(session, table, values);
  const filled = [...table.fields.values()].filter(
    (field) =>
      isRenewed(field) ||
      field.column.isGenerated ||
      field.column.isCreateDate ||
      field.column.isDeleteDate ||
      (field.column.default !== undefined &&
        valueAt(entity, field.path) === undefined),
  );
  const reader = writeReader(session, table, filled);
  const where = hasStoredKey(table, [key]);
  const [row, twin] = await findRows(
    session,
    table,
    where,
    { limit: 2 },
    reader,
  );
  if (!row)
    throw invalid(
      key.includes(null)
        ? `${table.name} needs every part of its key.`
        : `${table.name} needs a key that is stored as it is given.`,
    );
  // In a table without a key, another row can stand for the new one only if every column is in the key.
  if (twin && table.key.length < metadata.columns.length)
    throw new CrudError(
      "conflict",
      `Another row of ${table.name} has this key, so the new one could not be told from it.`,
    );
  session.createdKeys(table).push(row.stored(table.key));
  await placeInTree(session, table, row, true);
  fillIn(table, entity, row);
  await broadcasterOf(session).broadcast(
    "AfterInsert",
    metadata,
    entity,
    ...([metadata.getEntityIdMap(entity)] as unknown as []),
  );
  return { row, entity };
}

/** The rows of some drafts as they are now, in their order, with these fields. */
async function reread(
  session: Session,
  drafts: readonly Draft[],
  fields: readonly Field[],
): Promise<Row[]> {
  const { table } = drafts[0]!;
  const rows = drafts.map(({ row }) => row!);
  const reader = writeReader(session, table, fields);
  const found = await findRows(
    session,
    table,
    isOneOf(table, rows),
    {},
    reader,
  );
  const byIdentity = new Map(found.map((row) => [row.identity, row]));
  if (rows.some(({ identity }) => !byIdentity.has(identity)))
    throw new CrudError(
      "conflict",
      `This write would remove a ${table.name} that it also changes.`,
    );
  return rows.map(({ identity }) => byIdentity.get(identity)!);
}

/** One row on its way through an update. */
interface Update extends Stored {
  changes: Values;
  tellAfter?(): Promise<void>;
}

function unheard(session: Session, draft: Draft, before: Row): Update {
  const entity = draft.toEntity();
  const values = columnsOf(session, draft, entity)();
  const changes = changesOf(session, draft, entity, values, before);
  return { row: before, entity, changes };
}

/** Tells the listeners once, if the write has anything new, and before it is settled which columns change. */
async function heard(
  session: Session,
  draft: Draft,
  before: Row,
): Promise<Update> {
  const { table } = draft;
  const links = keyLinksOf(table);
  const related = await relatedOf(session, draft);
  const entity = await withStoredValues(session, draft);
  await afterLoad(session, table, [before]);
  withReferences(session, table, before.entity, before.stored);
  for (const [link, value] of related)
    if (link.holdsKey && !draft.changes(link.own))
      setValueAt(before.entity, link.name.split("."), value);
  attach(entity, related);
  const columns = columnsOf(session, draft, entity);
  const findChanges = () =>
    changesOf(session, draft, entity, columns(), before);
  const tell = (when: "Before" | "After", changes: Values) =>
    broadcasterOf(session).broadcast(
      `${when}Update`,
      ownMetadata(table, entity),
      entity,
      before.entity,
      [...changes.keys()].flatMap(({ isProperty, column }) =>
        isProperty ? [column] : [],
      ),
      links
        .filter(({ own }) => own.some((field) => changes.has(field)))
        .map(({ relation }) => relation),
    );
  const asked = findChanges();
  if (asked.size === 0 && !draft.hasUnmapped && !draft.hasLists)
    return { row: before, entity, changes: asked };
  await cascading(session, related, () =>
    sparingUnseen(session, table, [entity, before.entity], () =>
      tell("Before", asked),
    ),
  );
  const changes = findChanges();
  const tellAfter =
    asked.size + changes.size > 0 ? () => tell("After", changes) : undefined;
  return { row: before, entity, changes, tellAfter };
}

/** Rows that get the same values are written by one statement. */
async function update(
  session: Session,
  drafts: readonly Draft[],
): Promise<Stored[]> {
  const { table } = drafts[0]!;
  const isHeard = isListenedTo(session, table, "Update");
  for (const draft of drafts) await checkDraft(session, draft);
  const compared = [...table.fields.values()].filter(
    (field) =>
      field.column.isSelect &&
      (isHeard || drafts.some((draft) => draft.sets(field))),
  );
  const updates: Update[] = [];
  for (const [at, row] of (await reread(session, drafts, compared)).entries())
    updates.push(await (isHeard ? heard : unheard)(session, drafts[at]!, row));
  const changed = updates.filter(
    ({ changes }, at) => changes.size > 0 || drafts[at]!.isCounted,
  );
  const alike = grouped(changed, ({ changes }) =>
    identityOf([...changes].flatMap(([{ name }, value]) => [name, value])),
  );
  for (const group of alike.values()) {
    const { changes } = group[0]!;
    await checkFit(session, table, changes);
    await updateRows(
      session,
      table,
      group.map(({ row }) => row),
      changes,
    );
  }
  const renewed = [...table.fields.values()].filter(isRenewed);
  const rows = await reread(session, drafts, renewed);
  const stored = [];
  for (const [at, { entity, changes, tellAfter }] of updates.entries()) {
    if (treeParentOf(table)?.own.some((field) => changes.has(field)))
      await placeInTree(session, table, rows[at]!, false);
    stored.push(fillIn(table, entity, rows[at]!));
    await tellAfter?.();
  }
  return stored;
}

/** Stores one draft, or several that only link or unlink rows of one table. */
export async function storeRows(
  session: Session,
  drafts: readonly Draft[],
): Promise<Stored[]> {
  if (drafts.length === 0) return [];
  const { table, row } = drafts[0]!;
  try {
    if (!row) return [await create(session, drafts[0]!)];
    // A listener, and the order of a tree, must find the earlier rows written.
    if (!isListenedTo(session, table, "Update") && !treeParentOf(table))
      return await update(session, drafts);
    const stored = [];
    for (const draft of drafts)
      stored.push(...(await update(session, [draft])));
    return stored;
  } catch (error) {
    throw explained(error, table) ?? error;
  }
}
