import type { EntityMetadata } from "typeorm";
import { grouped } from "../grouped";
import type { Link } from "../model/tables";
import type { Session } from "../session";

/** A migration may add or drop an index while the application runs. */
const KEPT_MS = 10_000;

const known = new WeakMap<Link, { isIndexed: boolean; until: number }>();

async function indexesOf(
  session: Session,
  { tablePath }: EntityMetadata,
): Promise<unknown[][]> {
  const { paging } = session.database.dialect;
  const [table, namespace] = tablePath.split(".").toReversed();
  const parts = await session.query((statement) =>
    paging.indexPartsSql(table!, namespace, statement.value),
  );
  return [...grouped(parts, ({ name }) => name).values()].map((index) =>
    index.map(({ part }) => part),
  );
}

/** Whether an index finds what one row is linked to. The database is asked, since entities may declare more or fewer than it has. */
export async function isLinkIndexed(
  session: Session,
  link: Link,
): Promise<boolean> {
  const earlier = known.get(link);
  if (earlier && earlier.until > Date.now()) return earlier.isIndexed;
  const { junction, far, target } = link;
  const names = (junction?.own ?? far).map(({ column }) => column.databaseName);
  const indexes = await indexesOf(session, (junction ?? target).metadata);
  const isIndexed = indexes.some((parts) =>
    names.every((name) => parts.slice(0, names.length).includes(name)),
  );
  known.set(link, { isIndexed, until: Date.now() + KEPT_MS });
  return isIndexed;
}
