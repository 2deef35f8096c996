import type { DeleteResult } from "typeorm";
import { crudOf } from "../../declare/crudOptions";
import { invalid } from "../../engine/errors";
import { keyIn } from "../../engine/model/entities";
import type { Table } from "../../engine/model/tables";
import { readBoolean } from "../../engine/model/values";
import { linkedTo, mustFind } from "../../engine/read/findRows";
import type { Row } from "../../engine/read/rows";
import { ALWAYS, allOf } from "../../engine/sql/conditions";
import { lockForRemoval, removeRow } from "../../engine/write/removeRow";
import { write } from "../../engine/write/writer";
import { idOf } from "../ids";
import type { Settings } from "../settings";
import type { Answer, Call } from "./call";
import { checkLockedVersion, readVersion } from "./versions";

export const canSoftDelete = (
  { metadata }: Table,
  { allowSoftDelete }: Settings,
): boolean =>
  Boolean(
    (allowSoftDelete || crudOf(metadata.target)?.isStrict) &&
    metadata.deleteDateColumn,
  );

export const canPurge = ({ metadata }: Table): boolean =>
  Boolean(crudOf(metadata.target)?.canPurge && metadata.deleteDateColumn);

async function hooked(
  call: Call,
  row: Row,
  change: () => Promise<DeleteResult>,
): Promise<Answer> {
  const { table } = call.exposure;
  const entityId = idOf(table, keyIn(table, row.entity)!);
  const args = {
    entityId,
    subresourceRelation: call.request.subresourceRelations?.[0],
  };
  await call.hook("beforeRemove", args);
  const result = await change();
  await call.hook("afterRemove", { ...args, result });
  return { response: call.response({}, { deleted: entityId }), result };
}

async function unlink(call: Call): Promise<Answer> {
  const { root, links } = call.chain!;
  const parent = { link: links[0]!, row: await call.findParent() };
  const where = allOf(
    linkedTo(parent.link, parent.row),
    parent.link.isMany ? call.named() : ALWAYS,
  );
  const row = await mustFind(call.session, call.exposure.table, where, {
    operation: "details",
  });
  return hooked(call, row, async () => {
    await write(call.session, (writer) => writer.unlink(parent, root, row));
    return { raw: [], affected: 1 };
  });
}

export async function remove(call: Call): Promise<Answer> {
  const { table, settings } = call.exposure;
  const isAllowed = !call.chain && canSoftDelete(table, settings);
  const isAlwaysSoft = isAllowed && crudOf(table.metadata.target)?.isStrict;
  // Taking an unclear wish for a hard delete would lose the row.
  const isSoft = readBoolean(
    call.request.queryParams.softDelete ?? isAlwaysSoft ?? false,
  );
  if (isSoft === undefined) throw invalid('"softDelete" takes true or false.');
  if (isSoft && !isAllowed) throw invalid("This route has no soft delete.");
  if (isAlwaysSoft && !isSoft)
    throw invalid(
      'This route only hides a row. To destroy one is the operation "purge".',
    );
  if (call.chain) return unlink(call);
  const row = await lockForRemoval(
    call.session,
    table,
    call.named(),
    "delete",
    isAllowed && !isSoft,
  );
  await checkLockedVersion(call, row);
  const answer = await hooked(call, row, () =>
    removeRow(call.session, table, row, isSoft ? "softDelete" : "delete"),
  );
  // A hidden row has no details, so only this answer can give the tag for a restore or a purge.
  return isSoft ? { ...answer, version: await readVersion(call, row) } : answer;
}

export async function purge(call: Call): Promise<Answer> {
  const [{ session }, { table }] = [call, call.exposure];
  const row = await lockForRemoval(session, table, call.named(), "purge");
  await checkLockedVersion(call, row);
  return hooked(call, row, () => removeRow(session, table, row, "delete"));
}

export async function restore(call: Call): Promise<Answer> {
  const [{ session }, { table }] = [call, call.exposure];
  const row = await lockForRemoval(session, table, call.named(), "restore");
  await checkLockedVersion(call, row);
  const result = await removeRow(session, table, row, "restore");
  const deleted = result.affected
    ? idOf(table, keyIn(table, row.entity)!)
    : null;
  const version = await readVersion(call, row);
  return { response: call.response({}, { deleted }), result, version };
}
