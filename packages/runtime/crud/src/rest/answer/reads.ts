import type { ObjectLiteral } from "typeorm";
import { notFound } from "../../engine/errors";
import { countMatches, readRows, type Query } from "../../engine/read/readRows";
import type { Condition } from "../../engine/sql/conditions";
import type { EntityId } from "../context";
import type { ReadOptions, ReadRef } from "../hooks";
import { CustomQuery } from "../query/customQuery";
import { cursorIn, isCounted, pagingOf } from "../query/paging";
import { searchCondition } from "../query/search";
import type { Answer, Call } from "./call";
import { Renderer } from "./render";
import { checkVersion, versionIn, withVersion } from "./versions";

function startRead(
  call: Call,
  entityId?: EntityId,
): [CustomQuery, ReadOptions] {
  const { table, shownAs } = call.exposure;
  const custom = new CustomQuery(call.session.manager, table, call.withDeleted);
  const options = {
    entityMetadata: table.metadata,
    operation: shownAs,
    entityId,
    aliasHandler: custom.aliasHandler,
    get qb() {
      return custom.qb;
    },
  };
  return [custom, options];
}

export async function list(call: Call): Promise<Answer> {
  const { session, withDeleted } = call;
  const { table, shown, selection, settings } = call.exposure;
  const listing = call.exposure.listing!;
  const { queryParams } = call.request;
  const paging = pagingOf(listing, queryParams, settings.limits);
  const after = cursorIn(call.exposure, queryParams);
  const hasCount = isCounted(queryParams);
  const where = searchCondition(session, listing, queryParams, paging.asked);
  const within = await call.reached();
  const [custom, options] = startRead(call);
  for (const filter of listing.filters)
    await filter.apply({
      queryParams,
      qb: custom.qb,
      aliasHandler: custom.aliasHandler,
    });
  await call.hook("beforeRead", { options });
  const { subquery, take, skip } = custom.finish();
  const query: Query = {
    operation: "list",
    withDeleted,
    where,
    within,
    subquery,
    orders: paging.orders,
    take: take ?? paging.take ?? listing.defaultTake,
    skip: skip ?? paging.skip,
    after,
  };
  const results: [ObjectLiteral[], number] = [[], NaN];
  await session.all([
    async () => (results[0] = await readRows(session, selection, query)),
    async () =>
      hasCount && (results[1] = await countMatches(session, table, query)),
  ]);
  const ref: ReadRef = { results };
  await call.hook("afterRead", { options, ref });
  const [rows, totalItems] = ref.results!;
  const count = hasCount && { totalItems };
  const renderer = new Renderer(settings.defaultWriterOptions);
  const items = rows.map((row) => renderer.item(shown, row));
  await renderer.compute();
  return {
    response: call.response(
      { retrievedItems: items.length, ...count },
      { items },
    ),
    result: { items: rows, ...count },
  };
}

export async function readOne(
  call: Call,
  within: Condition,
  entityId?: EntityId,
): Promise<{ result?: ObjectLiteral; version?: string }> {
  const { session, withDeleted, exposure } = call;
  const [custom, options] = startRead(call, entityId);
  await call.hook("beforeRead", { options });
  const { subquery } = custom.finish();
  const query = {
    operation: "details",
    withDeleted,
    within,
    subquery,
    take: 1,
  };
  const [result] = await readRows(
    session,
    withVersion(exposure.selection),
    query,
  );
  if (!result) return {};
  const version = versionIn(exposure.table, result);
  const ref: ReadRef = { result };
  await call.hook("afterRead", { options, ref });
  return ref.result ? { result: ref.result, version } : {};
}

export async function details(call: Call): Promise<Answer> {
  const { table, shown, settings } = call.exposure;
  const within = call.chain ? await call.reached() : call.named();
  const { result, version } = await readOne(
    call,
    within,
    call.request.entityId,
  );
  if (!result) throw notFound(table.name);
  checkVersion(call, version);
  const renderer = new Renderer(settings.defaultWriterOptions);
  const object = renderer.object(shown, result);
  await renderer.compute();
  return { response: call.response({}, object), result, version };
}
