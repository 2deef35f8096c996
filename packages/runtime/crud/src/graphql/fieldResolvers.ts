// What the resolvers of a row's own fields call. Each joins its calls for all the rows at one level.
import type { FieldNode, GraphQLResolveInfo } from "graphql";
import type { ObjectLiteral } from "typeorm";
import { notFound } from "../engine/errors";
import { checkLimit } from "../engine/limits";
import { identityOf, keyIn, linkedValue } from "../engine/model/entities";
import { remembered, type Link, type Table } from "../engine/model/tables";
import { findForRules } from "../engine/read/findRows";
import {
  covers,
  isWithheldFromSome,
  readRulesOf,
  type FieldRule,
} from "../engine/rules/fieldRules";
import { loadings, refusedRules, shownValue } from "../engine/rules/readRules";
import { among } from "../engine/sql/conditions";
import { placeOf } from "./asked";
import { batched } from "./batches";
import { connectedOf } from "./connect";
import { executionOf, type Execution } from "./execution";
import { isProbe, type Request } from "./guards";
import { keysTo } from "./namedFields";
import { callOf, readRelation } from "./readAhead";

type Entity = new () => unknown;

/** The read rules that withhold the field which is being resolved, or members inside it. */
async function refusedFor(
  execution: Execution,
  table: Table,
  parent: ObjectLiteral,
  request: Request,
): Promise<FieldRule[]> {
  const { fieldName } = request[2];
  const rules = readRulesOf(table).filter((rule) =>
    covers(rule, table, fieldName),
  );
  const session = execution.sessionFor(request);
  // A hand-written resolver may give a part of a row, so the rules get the stored one.
  async function loadStored(parents: ObjectLiteral[]): Promise<unknown[]> {
    const storedKey = (row: ObjectLiteral) =>
      session.storedKey(table, keyIn(table, row)!);
    const where = among(table.key, parents.map(storedKey));
    const rows = await findForRules(session, table, where);
    const byKey = new Map(rows.map((row) => [identityOf(storedKey(row)), row]));
    return parents.map((each) => byKey.get(identityOf(storedKey(each))));
  }
  try {
    const {
      operation = "details",
      row = keyIn(table, parent) &&
        (await batched(execution, [table, ""], parent, loadStored)),
    } = loadings.get(parent) ?? {};
    // Where there is no stored row to ask about, the field is withheld.
    return row
      ? await refusedRules(session, table, rules, operation, row)
      : rules;
  } catch (error) {
    throw await execution.errorFor(error);
  }
}

/** Gives the parent's value for the field, as far as the caller may read it. */
export async function readField<Result>(
  entity: Entity,
  parent: object,
  context: unknown,
  info: GraphQLResolveInfo,
): Promise<Result> {
  const value: unknown = Reflect.get(parent, info.fieldName);
  if (isProbe(parent)) return value as Result;
  const { exposures, table } = connectedOf(entity);
  const execution = executionOf(exposures, context, info);
  const refused = await refusedFor(execution, table, parent, [
    {},
    context,
    info,
  ]);
  return (shownValue(refused, table, info.fieldName, value) ?? null) as Result;
}

let nodes = 0;
const numberOf = remembered<FieldNode, number>(() => nodes++);

/** Reads a relation that nobody has read ahead, together with those of the other parents at this place in the query. */
function readInBatch(
  execution: Execution,
  [table, link]: [Table, Link],
  parent: ObjectLiteral,
  request: Request,
): Promise<unknown> {
  const [args, , info] = request;
  const path = keysTo(info);
  const depth = path.length - 1;
  const place = placeOf(info);
  const key = `${place.nodes.map(numberOf).join()} ${depth} ${callOf(link, args)}`;
  return batched(execution, [table, key], parent, async (parents) => {
    const session = execution.sessionFor(request);
    try {
      checkLimit(session.rules.limits, "depth", depth);
      return await readRelation(
        { execution, session, info },
        { table, link, args, path, ...place },
        parents,
      );
    } catch (error) {
      throw await execution.errorFor(error);
    }
  });
}

/** Loads the relation that the field is named after, with one query for all the parents at its level. */
export async function loadRelation<Result>(
  entity: Entity,
  parent: object,
  ...request: Request
): Promise<Result> {
  const [args, context, info] = request;
  const { exposures, table } = connectedOf(entity);
  const link = table.links.get(info.fieldName)!;
  if (isProbe(parent)) return Reflect.get(parent, link.name);
  const execution = executionOf(exposures, context, info);
  const ready = execution.ready.get(parent)?.get(info.path?.key as string);
  let result: unknown;
  if (ready?.call === callOf(link, args)) {
    if (!ready.values) throw ready.error;
    result = ready.values.get(parent);
  } else {
    const isWithheld =
      isWithheldFromSome(table, link.name) &&
      (await refusedFor(execution, table, parent, request)).length > 0;
    if (isWithheld) return null as Result;
    // An object that a resolver of the application's made, and that is no row.
    if (!keyIn(table, parent)) return linkedValue(parent, link) as Result;
    result = await readInBatch(execution, [table, link], parent, request);
  }
  if (result === null && String(info.returnType).endsWith("!"))
    throw await execution.errorFor(
      notFound(`The ${link.name} of this ${table.name}`),
    );
  return result as Result;
}
