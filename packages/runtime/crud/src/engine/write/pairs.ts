// The rows of a join table, each of which links two others.
import type { EntityMetadata } from "typeorm";
import type { Field, Link } from "../model/tables";
import { isOneOf } from "../read/findRows";
import type { Row } from "../read/rows";
import { checkLinksChange } from "../rules/writeRules";
import type { Session } from "../session";
import { among } from "../sql/conditions";
import { conditionSql } from "../sql/conditionSql";
import { valueSql } from "./statements";

/** A pair in a join table belongs to the relation of both sides. */
async function checkPairs(
  session: Session,
  link: Link,
  row: Row,
  others: readonly Row[],
): Promise<void> {
  await checkLinksChange(session, link, (table) => isOneOf(table, [row]));
  await checkLinksChange(session, link.inverse, (table) =>
    isOneOf(table, others),
  );
}

/** The join table of a link, its columns, and their values for the pairs of one row with others. */
function pairsOf(
  { own, far, junction }: Link,
  row: Row,
  others: readonly Row[],
): { metadata: EntityMetadata; fields: Field[]; pairs: unknown[][] } {
  return {
    metadata: junction!.metadata,
    fields: [...junction!.own, ...junction!.far],
    pairs: others.map((other) => [...row.stored(own), ...other.stored(far)]),
  };
}

export async function addPairs(
  session: Session,
  link: Link,
  row: Row,
  others: readonly Row[],
): Promise<void> {
  if (others.length === 0) return;
  await checkPairs(session, link, row, others);
  const { metadata, fields, pairs } = pairsOf(link, row, others);
  await session.query((statement) => {
    const names = fields.map(({ column }) =>
      statement.name(column.databaseName),
    );
    const rows = pairs.map((pair) =>
      pair.map((value, at) => valueSql(statement, fields[at]!, value)),
    );
    return `INSERT INTO ${statement.table(metadata)} (${names}) VALUES (${rows.join("), (")})`;
  });
}

export async function removePairs(
  session: Session,
  link: Link,
  row: Row,
  others: readonly Row[],
): Promise<void> {
  if (others.length === 0) return;
  await checkPairs(session, link, row, others);
  const { metadata, fields, pairs } = pairsOf(link, row, others);
  await session.query((statement) => {
    const table = statement.table(metadata);
    return `DELETE FROM ${table} WHERE ${conditionSql(statement, table, among(fields, pairs))}`;
  });
}
