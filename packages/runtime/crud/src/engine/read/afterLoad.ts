import type {
  EntitySubscriberInterface,
  LoadEvent,
  ObjectLiteral,
} from "typeorm";
import type { Table } from "../model/tables";
import type { Session } from "../session";
import type { Row } from "./rows";

export const subscribersOf = (
  { database }: Session,
  { metadata }: Table,
): EntitySubscriberInterface[] =>
  database.source.subscribers.filter((subscriber) => {
    const target = subscriber.listenTo?.() ?? Object;
    return (
      target === Object ||
      target === metadata.target ||
      Object.prototype.isPrototypeOf.call(target, metadata.target)
    );
  });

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
  const [{ source }, { manager }, { metadata }] = [
    session.database,
    session,
    table,
  ];
  const subscribers = subscribersOf(session, table).filter(
    (each) => each.afterLoad,
  );
  for (const { entity } of rows) {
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
    for (const subscriber of subscribers)
      await subscriber.afterLoad!(entity, event);
  }
}
