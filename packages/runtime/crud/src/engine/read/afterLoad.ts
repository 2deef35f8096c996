import type {
  EntityMetadata,
  EntitySubscriberInterface,
  LoadEvent,
  ObjectLiteral,
} from "typeorm";
import { ownMetadata } from "../model/entities";
import type { Table } from "../model/tables";
import type { Session } from "../session";
import type { Row } from "./rows";

function subscribersTo(
  { database }: Session,
  classes: readonly EntityMetadata[],
): EntitySubscriberInterface[] {
  return database.source.subscribers.filter((subscriber) => {
    const heard = subscriber.listenTo?.() ?? Object;
    return classes.some(
      ({ target }) =>
        heard === Object ||
        heard === target ||
        Object.prototype.isPrototypeOf.call(heard, target),
    );
  });
}

/** Those that hear of any row of the table, whatever its class. */
export const subscribersOf = (
  session: Session,
  { metadata }: Table,
): EntitySubscriberInterface[] =>
  subscribersTo(session, [metadata, ...metadata.childEntityMetadatas]);

export const hasAfterLoad = (session: Session, table: Table): boolean =>
  table.metadata.afterLoadListeners.length > 0 ||
  subscribersOf(session, table).some((each) => each.afterLoad);

/** Runs `@AfterLoad` and subscribers. TypeORM's own way follows relations, and would reach a shared row twice. */
export async function afterLoad(
  session: Session,
  table: Table,
  rows: readonly Row[],
): Promise<void> {
  if (!hasAfterLoad(session, table)) return;
  const [{ source }, { manager }] = [session.database, session];
  for (const { entity } of rows) {
    const metadata = ownMetadata(table, entity);
    for (const listener of metadata.afterLoadListeners)
      if (listener.isAllowed(entity)) await listener.execute(entity);
    const event = {
      entity,
      metadata,
      manager,
      queryRunner: manager.queryRunner,
      connection: source,
      dataSource: source,
    } as LoadEvent<ObjectLiteral>;
    for (const subscriber of subscribersTo(session, [metadata]))
      await subscriber.afterLoad?.(entity, event);
  }
}
