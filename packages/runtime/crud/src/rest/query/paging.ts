import type { QueryParams } from "../../declare/filterConfig";
import { invalid } from "../../engine/errors";
import { checkLimit, type Limits } from "../../engine/limits";
import type { Key } from "../../engine/model/entities";
import { showsKey } from "../../engine/model/exposure";
import { readBoolean } from "../../engine/model/values";
import type { Order } from "../../engine/sql/orderSql";
import type { Exposure } from "../exposure/exposures";
import { findInListing, isDescending, type Listing } from "../exposure/listing";
import { keyInReference } from "../ids";
import { valuesOf } from "./search";

export interface Paging {
  take?: number;
  skip?: number;
  orders: Order[];
  /** How many orders the request named. */
  asked: number;
}

function countIn(query: QueryParams, name: string): number | undefined {
  const text = String(query[name] ?? "");
  if (text === "") return undefined;
  if (!/^\d{1,15}$/.test(text))
    throw invalid(`"${name}" takes one whole number, from 0 up.`);
  return Number(text);
}

// No property has such a name, so neither of these can be taken for a filter.
export const AFTER = "@after";
export const COUNTED = "@count";

/** A list without pages shows only its first rows, and a cursor would tell of a key that is not shown. */
export const takesCursor = ({ listing, shown }: Exposure): boolean =>
  listing!.isPaginated && showsKey(shown);

/** The key of the row after which the page starts. */
export function cursorIn(
  exposure: Exposure,
  query: QueryParams,
): Key | undefined {
  const given = query[AFTER] ?? "";
  if (given === "") return undefined;
  if (!takesCursor(exposure))
    throw invalid(
      `This list takes no "${AFTER}", since it has no pages or shows no ids.`,
    );
  const key =
    typeof given === "string" && keyInReference(exposure.table, given);
  if (!key)
    throw invalid(`"${AFTER}" takes one id or IRI of a row of this list.`);
  return key;
}

export function isCounted(query: QueryParams): boolean {
  const given = query[COUNTED] ?? "";
  const wish = given === "" ? true : readBoolean(given);
  if (wish === undefined) throw invalid(`"${COUNTED}" takes true or false.`);
  return wish;
}

export function pagingOf(
  listing: Listing,
  query: QueryParams,
  limits: Limits,
): Paging {
  const { isPaginated, firstOrders, defaultOrders } = listing;
  if (!isPaginated) return { orders: [], asked: 0 };
  const asked = valuesOf("orderBy", query.orderBy).flatMap((entry): Order[] => {
    const [path, ...rest] = entry.split(":");
    if (listing.related.size > 0)
      checkLimit(limits, "depth", path!.split(".").length - 1);
    const order = findInListing(listing, path!, (each) => each.orders);
    if (!order && listing.strictNames)
      throw invalid(`This list cannot be ordered by "${path}".`);
    if (!order) return [];
    const descending =
      rest.length > 0 ? isDescending(rest.join(":")) : order.isDescending;
    if (descending === undefined)
      throw invalid(`"orderBy" takes ${path}:asc or ${path}:desc.`);
    return [{ ...order, isDescending: descending }];
  });
  const asAsked = (order: Order) =>
    asked.find(
      ({ field, links }) => field === order.field && links === order.links,
    ) ?? order;
  return {
    take: countIn(query, "take"),
    skip: countIn(query, "skip"),
    orders: [
      ...new Set([
        ...firstOrders.map(asAsked),
        ...(asked.length > 0 ? asked : defaultOrders),
      ]),
    ],
    asked: asked.length,
  };
}
