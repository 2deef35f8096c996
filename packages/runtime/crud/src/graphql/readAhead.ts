// Whoever reads rows also reads the relations that the query names below them, so that their resolvers find them ready.
import type { GraphQLResolveInfo } from "graphql";
import type { ObjectLiteral } from "typeorm";
import { checkLimit } from "../engine/limits";
import { keyIn } from "../engine/model/entities";
import type { Link, Table } from "../engine/model/tables";
import { readLinked } from "../engine/read/loadLinks";
import { readRows, type Query } from "../engine/read/readRows";
import { sizeOf } from "../engine/read/responseBytes";
import { isRefusal } from "../engine/scopes";
import type { Session } from "../engine/session";
import type { Condition } from "../engine/sql/conditions";
import { queryOf } from "./arguments";
import { askedOf, type Asked, type Place, type Relation } from "./asked";
import type { Execution, Ready } from "./execution";
import { keysTo } from "./namedFields";

/** The resolver's call in which rows are read. */
export interface Reading {
  execution: Execution;
  session: Session;
  info: GraphQLResolveInfo;
  /** The rows are a write's answer, and are read in its transaction. */
  isInWrite?: boolean;
}

/** The operation that the scopes are asked about. */
export const operationOf = ({ isMany }: Link): string =>
  isMany ? "list" : "details";

/** Tells one use of a relation from another. A resolver may have changed the arguments that the client sent. */
export const callOf = ({ name }: Link, args: object): string =>
  Object.keys(args).length === 0
    ? name
    : `${name} ${JSON.stringify(args, (_, value) =>
        typeof value === "bigint" ? `${value}n` : value,
      )}`;

/** Undefined where only the executor can tell them: graphql exports that function from 16.5. */
export async function argumentsOf(
  { variableValues }: GraphQLResolveInfo,
  { nodes: [node], definition }: Relation,
): Promise<object | undefined> {
  if (!node!.arguments?.length) return {};
  try {
    const { getArgumentValues } = await import("graphql");
    return getArgumentValues(definition, node!, variableValues);
  } catch {
    return undefined;
  }
}

/** One use of a relation in a query. */
interface Step extends Place {
  table: Table;
  link: Link;
  args: object;
  /** The keys that lead to it, its own included. */
  path: readonly string[];
}

/** What a relation gives for each of some parents. Whatever lies below that is read ahead. */
export async function readRelation(
  reading: Reading,
  { table, link, args, path, ...place }: Step,
  parents: readonly ObjectLiteral[],
): Promise<unknown[]> {
  const { session, info } = reading;
  const inner = askedOf(session, info, link.target, place);
  const values = await readLinked(session, { table, link, inner }, parents, {
    ...queryOf(session, link.target, args),
    operation: operationOf(link),
  });
  if (inner.relations.length > 0)
    await readAhead(reading, inner, rowsIn(values), path);
  return values;
}

/** Each row as often as it stands in the response. */
export const rowsIn = (values: readonly unknown[]): ObjectLiteral[] =>
  values.flat().filter((row) => row != null);

/** Through fragments, a short query can have millions of paths. Resolvers read the rest, with a statement for each field of the text. */
const MOST_RELATIONS = 100;

/** Each row will have an error that spells out its path. If those do not fit in the response, the field above fails in their place. */
function countErrors(
  { tally, rules }: Session,
  path: readonly string[],
  rows: number,
): void {
  tally.bytes += rows * sizeOf(path);
  checkLimit(rules.limits, "responseBytes", tally.bytes);
}

/** `path` has the keys that lead to the rows. */
async function readAhead(
  reading: Reading,
  { table, relations }: Asked,
  rows: readonly ObjectLiteral[],
  path: readonly string[],
): Promise<void> {
  const { execution, session, info } = reading;
  if (relations.length === 0 || path.length > session.rules.limits.depth)
    return;
  const parents = rows.filter((row) => keyIn(table, row));
  if (parents.length === 0) return;
  const ready = new Map<string, Ready>();
  await session.all(
    relations.map((relation) => async () => {
      if (++execution.relationsAhead > MOST_RELATIONS) return;
      const { key, link, nodes, definition } = relation;
      const args = await argumentsOf(info, relation);
      if (!args) return;
      const below = [...path, key];
      const call = callOf(link, args);
      const step = { table, link, args, nodes, type: definition.type };
      try {
        const values = await readRelation(
          reading,
          { ...step, path: below },
          parents,
        );
        const byParent = new Map(parents.map((row, at) => [row, values[at]]));
        ready.set(key, { call, values: byParent });
      } catch (error) {
        // A write whose answer is too large, or cannot be read, is undone. A refusal is only its field's error.
        if (
          reading.isInWrite &&
          !isRefusal(error) &&
          Object(error).code !== "invalid-input"
        )
          throw error;
        countErrors(session, below, parents.length);
        ready.set(key, { call, error: await execution.errorFor(error) });
      }
    }),
  );
  for (const parent of parents) execution.ready.set(parent, ready);
}

/** Reads what a root field asks of some rows, and of those below them. */
export async function readAsked(
  reading: Reading,
  asked: Asked,
  query: Query,
): Promise<ObjectLiteral[]> {
  const rows = await readRows(reading.session, asked, query);
  await readAhead(reading, asked, rows, keysTo(reading.info));
  return rows;
}

export async function readOne(
  reading: Reading,
  asked: Asked,
  within: Condition,
): Promise<ObjectLiteral | undefined> {
  const query = { operation: "details", within, take: 1 };
  return (await readAsked(reading, asked, query))[0];
}
