import type { DataSource } from "typeorm";
import { tableOf, type Table } from "../engine/model/tables";
import { Exposures, register } from "../rest/exposure/exposures";
import type { EntityRouteOptions } from "../rest/options";

export interface ConnectCrud {
  connection: DataSource;
  options?: Pick<EntityRouteOptions, "limits" | "idempotency" | "onError">;
}

export interface Connected {
  exposures: Exposures;
  table: Table;
}

const connections = new WeakMap<object, Connected>();

/** Tells the generated resolvers which DataSource their entities are in. Call it once that is initialized. */
export function connectCrud({ connection, options }: ConnectCrud): void {
  const exposures = new Exposures(connection, options);
  register(exposures, true);
  for (const metadata of connection.entityMetadatas)
    if (typeof metadata.target === "function")
      connections.set(metadata.target, { exposures, table: tableOf(metadata) });
}

export function connectedOf(entity: { name: string }): Connected {
  const connected = connections.get(entity);
  if (!connected)
    throw new Error(
      `${entity.name} is in no DataSource. Call connectCrud({ connection }) before the server starts.`,
    );
  return connected;
}
