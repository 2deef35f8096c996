// Whoever reads rows also reads the relations that the query names below them, so that their resolvers find them ready.
import type { GraphQLResolveInfo } from "graphql";
import type { ObjectLiteral } from "typeorm";
import { keyIn } from "../engine/model/entities";
import type { Link, Table } from "../engine/model/tables";
import { readLinked } from "../engine/read/loadLinks";
import type { Session } from "../engine/session";
import { queryOf } from "./arguments";
import { askedOf, type Asked, type Place, type Relation } from "./asked";
import type { Execution, Ready } from "./execution";

/** The resolver's call in which rows are read. */
export interface Reading {
  execution: Execution;
  session: Session;
  info: GraphQLResolveInfo;
}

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
  depth: number;
}

/** What a relation gives for each of some parents. Whatever lies below that is read ahead. */
export async function readRelation(
  reading: Reading,
  { table, link, args, depth, ...place }: Step,
  parents: readonly ObjectLiteral[],
): Promise<unknown[]> {
  const { session, info } = reading;
  const inner = askedOf(session, info, link.target, place);
  const values = await readLinked(session, { table, link, inner }, parents, {
    ...queryOf(session, link.target, args),
    operation: link.isMany ? "list" : "details",
  });
  if (inner.relations.length > 0)
    await readAhead(reading, inner, rowsIn(values), depth);
  return values;
}

/** Each row as often as it stands in the response. */
export const rowsIn = (values: readonly unknown[]): ObjectLiteral[] =>
  values.flat().filter((row) => row != null);

/** Through fragments, a short query can have millions of paths. Resolvers read the rest, with a statement for each field of the text. */
const MOST_RELATIONS = 100;

/** `depth` is that of the rows themselves. */
export async function readAhead(
  reading: Reading,
  { table, relations }: Asked,
  rows: readonly ObjectLiteral[],
  depth: number,
): Promise<void> {
  const { execution, session, info } = reading;
  if (relations.length === 0 || depth >= session.rules.limits.depth) return;
  const parents = rows.filter((row) => keyIn(table, row));
  if (parents.length === 0) return;
  const ready = new Map<string, Ready>();
  await session.all(
    relations.map((relation) => async () => {
      if (++execution.relationsAhead > MOST_RELATIONS) return;
      const { key, link, nodes, definition } = relation;
      const args = await argumentsOf(info, relation);
      if (!args) return;
      const call = callOf(link, args);
      const step = { table, link, args, nodes, type: definition.type };
      try {
        const values = await readRelation(
          reading,
          { ...step, depth: depth + 1 },
          parents,
        );
        const byParent = new Map(parents.map((row, at) => [row, values[at]]));
        ready.set(key, { call, values: byParent });
      } catch (error) {
        ready.set(key, { call, error: await execution.errorFor(error) });
      }
    }),
  );
  for (const parent of parents) execution.ready.set(parent, ready);
}
