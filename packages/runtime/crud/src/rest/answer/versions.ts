// A row's version goes out in `ETag`, and comes back in `If-Match`.
import { createHash } from "node:crypto";
import type { ObjectLiteral } from "typeorm";
import { CrudError, invalid } from "../../engine/errors";
import { textOf, valueAt } from "../../engine/model/entities";
import {
  fieldOf,
  remembered,
  type Field,
  type Table,
} from "../../engine/model/tables";
import { findForRules, findRows, isOneOf } from "../../engine/read/findRows";
import { RowReader, type Row, type Selection } from "../../engine/read/rows";
import { fieldRulesOf, readRulesOf } from "../../engine/rules/fieldRules";
import { refusedRules } from "../../engine/rules/readRules";
import { allOf } from "../../engine/sql/conditions";
import type { ContextWithState } from "../context";
import type { Call } from "./call";

/** A version behind a framework's guard counts as none, since only a GraphQL request can run the guard. */
export const versionFieldOf: (table: Table) => Field | undefined = remembered(
  (table) => {
    const { versionColumn } = table.metadata;
    const field = versionColumn && fieldOf(versionColumn);
    const isGuarded = fieldRulesOf(table).some(
      ({ isGuard, fields }) => isGuard && fields.includes(field!),
    );
    return isGuarded ? undefined : field;
  },
);

/** The version is read with the rest of its row, or it could be newer than what the client is shown. */
export const withVersion: (selection: Selection) => Selection = remembered(
  (selection) => {
    const field = versionFieldOf(selection.table);
    return field
      ? { ...selection, fields: new Set([...selection.fields, field]) }
      : selection;
  },
);

export function versionIn(
  table: Table,
  entity: ObjectLiteral,
): string | undefined {
  const field = versionFieldOf(table);
  const value = field && valueAt(entity, field.path);
  return value == null ? undefined : encodeURIComponent(textOf(value));
}

/** The version that a locked row has now, if the caller may read it. */
export async function readVersion(
  { session, exposure: { table } }: Call,
  row: Row,
): Promise<string | undefined> {
  const field = versionFieldOf(table);
  if (!field || !(await session.scopes.allows(table, "details")))
    return undefined;
  const where = allOf(
    isOneOf(table, [row]),
    await session.scopes.of(table, "details"),
  );
  const reader = new RowReader(table, [field]);
  const [found] = await findRows(session, table, where, {}, reader);
  if (!found) return undefined;
  const rules = readRulesOf(table).filter(({ fields }) =>
    fields.includes(field),
  );
  if (rules.length > 0) {
    const [whole] = await findForRules(session, table, where);
    const refused = await refusedRules(
      session,
      table,
      rules,
      "details",
      whole!,
    );
    if (refused.length > 0) return undefined;
  }
  session.trail?.note(table, "details", found.entity, rules);
  return versionIn(table, found.entity);
}

/**
 * Nested rows and the caller's rights change a body and leave the version as it is. So the tag has a digest of the
 * body too, or Express or a cache would answer 304 for a stale one. A tag of the application's own stays.
 */
export function setEntityTag(ctx: ContextWithState, version: string): void {
  if (ctx.responseHeaders.has("ETag") || ctx.res?.hasHeader("ETag")) return;
  const body = JSON.stringify(ctx.responseBody, (_, part: unknown) =>
    typeof part === "bigint" ? String(part) : part,
  );
  const digest = createHash("sha256").update(body).digest("hex").slice(0, 32);
  ctx.responseHeaders.set("ETag", `"${version}-${digest}"`);
}

const TAG = /(W\/)?"([!#-~\x80-\xff]*)"/g;

/** The strong tags of `If-Match`, since a weak one matches nothing. Undefined without the header, and for `*`. */
export function expectedTags({ ctx }: Call): string[] | undefined {
  const header = String(ctx.headers["if-match"] ?? "*").trim();
  if (header === "*") return undefined;
  const isList = header
    .replace(TAG, '"')
    .split(",")
    .every((part) => ["", '"'].includes(part.trim()));
  const tags = [...header.matchAll(TAG)];
  if (!isList || header.split('"').length !== 2 * tags.length + 1)
    throw invalid('If-Match takes * or tags in quotes, such as "3".');
  return tags.flatMap(([, isWeak, tag]) => (isWeak ? [] : [tag!]));
}

const failed = (problem: string): CrudError =>
  new CrudError("conflict", `If-Match does not hold: ${problem}.`, {
    status: 412,
  });

/** Throws unless `If-Match` names this version, alone or as `ETag` gave it. */
export function checkVersion(call: Call, version: string | undefined): void {
  const [tags, { name }] = [expectedTags(call), call.exposure.table];
  if (!tags) return;
  if (version === undefined)
    throw failed(`this ${name} has no version that you may read`);
  if (!tags.some((tag) => tag === version || tag.startsWith(`${version}-`)))
    throw failed(`no strong tag in it names the version of this ${name}`);
}

/** For a row that is locked, and about to be changed. */
export async function checkLockedVersion(call: Call, row: Row): Promise<void> {
  if (expectedTags(call)) checkVersion(call, await readVersion(call, row));
}

/** Whether a route is about a row whose version it can check, and not about a list or a link. */
export const checksVersion = (
  operation: string,
  isSubresource: boolean,
): boolean =>
  operation === "details" ||
  (!isSubresource && operation !== "list" && operation !== "create");

/** Refuses an `If-Match` on a route that has nothing to check it against. */
export function refuseUncheckable(call: Call): void {
  const { chain, ctx, exposure } = call;
  if (checksVersion(exposure.operation, chain !== undefined)) return;
  if (expectedTags(call)) throw failed("a list or a link has no version");
  // Here `*` would ask that a row is linked already. A list always exists, and an unlink needs its link anyway.
  const isReplacing =
    exposure.operation === "create" && chain && !chain.links[0]!.isMany;
  if (isReplacing && ctx.headers["if-match"] !== undefined)
    throw invalid("This route takes no If-Match.");
}
