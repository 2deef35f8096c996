import type { LoadEvent, ObjectLiteral } from "typeorm";
import type { Table } from "../model/tables";
import type { Session } from "../session";
import type { Row } from "./rows";

/** Runs `@AfterLoad` and subscribers. TypeORM's own way follows relations, and would reach a shared row twice. */
export async function afterLoad(
  { database: { source }, manager }: Session,
  { metadata }: Table,
  rows: readonly Row[],
): Promise<void> {
  const subscribers = source.subscribers.filter((subscriber) => {
    const target = subscriber.listenTo?.() ?? Object;
    return (
      subscriber.afterLoad &&
      (target === Object ||
        target === metadata.target ||
        Object.prototype.isPrototypeOf.call(target, metadata.target))
    );
  });
  if (subscribers.length + metadata.afterLoadListeners.length === 0) return;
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
