// The rows of a join table, each of which links two others.
import type { Link } from "../model/tables";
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

export async function addPairs(
  session: Session,
  link: Link,
  row: Row,
  others: readonly Row[],
): Promise<void> {
  if (others.length === 0) return;
  await checkPairs(session, link, row, others);
  const { own, far, junction } = link;
  await session.query((statement) => {
    const names = [...junction!.own, ...junction!.far].map(({ column }) =>
      statement.name(column.databaseName),
    );
    const fields = [...junction!.own, ...junction!.far];
    const pairs = others.map((other) =>
      [...row.stored(own), ...other.stored(far)].map((value, at) =>
        valueSql(statement, fields[at]!, value),
      ),
    );
    return `INSERT INTO ${statement.table(junction!.metadata)} (${names}) VALUES (${pairs.join("), (")})`;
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
  const { own, far, junction } = link;
  const pairs = among(
    [...junction!.own, ...junction!.far],
    others.map((other) => [...row.stored(own), ...other.stored(far)]),
  );
  await session.query((statement) => {
    const table = statement.table(junction!.metadata);
    return `DELETE FROM ${table} WHERE ${conditionSql(statement, table, pairs)}`;
  });
}
