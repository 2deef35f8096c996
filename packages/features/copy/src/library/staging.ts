// For a caller who runs the steps of an EntitySync one by one.
import type { Table } from "@schemawright/sql";
import type { EntityMetadata } from "typeorm";
import type { Database } from "../databases/database";
import type { Target } from "../databases/target";
import { rowConverter } from "../engine/convertRows";
import { orderedIds, wholeChunks } from "../engine/readStep";
import type { Revision } from "../engine/step";
import type { Row } from "../values/value";
import { isFiltered, matchingIds } from "./entityFilter";
import { checkKey, pairsOf, rootOf, type Listed } from "./entitySteps";
import { EntityTables, storedColumns } from "./entityTables";
import { loadEntities, revise, type Loaded } from "./revise";

export interface Staged {
  tables: EntityTables;
  metadata: EntityMetadata;
  from: Table;
  chunks: { rows: Row[]; loaded: Loaded[] }[];
}

export async function stage(
  source: Database,
  { entity, options }: Listed,
): Promise<Staged> {
  const own = source.source.getMetadata(entity);
  const metadata = rootOf(own);
  checkKey(metadata);
  const tables = await EntityTables.read(source, "source");
  const from = tables.of(metadata);
  const matching = isFiltered(own, options)
    ? new Set(await matchingIds(source, from, own, options))
    : undefined;
  const step = {
    name: own.name,
    from,
    columns: storedColumns(metadata).map((each) => ({
      from: tables.columnOf(each, from),
    })),
  };
  const reading = { source, chunkSize: options.chunkSize, isOrdered: true };
  await source.useExactText();
  const chunks: Staged["chunks"] = [];
  const all = await orderedIds(reading, step, matching);
  for await (const { rows, ids } of wholeChunks(reading, step, all))
    chunks.push({
      rows,
      loaded:
        options.listeners === false
          ? []
          : await loadEntities(source, from, metadata, ids),
    });
  return { tables, metadata, from, chunks };
}

export async function insertStaged(
  target: Target,
  { tables, metadata, from, chunks }: Staged,
): Promise<void> {
  const { database } = target;
  const own = await EntityTables.read(database, "target");
  const theirs = database.source.getMetadata(metadata.target);
  const to = own.of(theirs);
  const columns = pairsOf([tables, own], [metadata, theirs], [from, to]);
  const step = { name: metadata.name, from, to, columns };
  const places = columns.map(({ read }) =>
    storedColumns(metadata).indexOf(read),
  );
  const convert = rowConverter(step, tables.database, database, true)!;
  const revisions: Revision[] = [];
  await target.together([step], async () => {
    for (const { rows, loaded } of chunks) {
      revisions.push(await revise(database, theirs, columns, loaded));
      const picked = rows.map((row) => places.map((at) => row[at]!));
      await target.write(step, [convert(picked, revisions.at(-1))]);
    }
  });
  for (const revision of revisions) await revision.onWritten();
  await target.checkKeys([step], own.catalogue);
  await target.advanceCounters([to]);
}
