import type { GraphQLSchema } from "graphql";
import type { DataSource } from "typeorm";
import { tableOf, type Table } from "../engine/model/tables";
import { Exposures, register } from "../rest/exposure/exposures";
import type { EntityRouteOptions } from "../rest/options";

export interface ConnectCrud {
  connection: DataSource;
  options?: Pick<EntityRouteOptions, "limits" | "idempotency" | "onError">;
  /**
   * Reads only the columns that a query names, and its relations before their resolvers run.
   * `except` has the entities whose rows code of yours looks into where the schema does not show it.
   */
  readAhead?: boolean | { except: readonly (new () => unknown)[] };
}

export interface Connected {
  exposures: Exposures;
  table: Table;
  readAhead: ConnectCrud["readAhead"];
}

const connections = new WeakMap<object, Connected>();

/** Tells the generated resolvers which DataSource their entities are in. Call it once that is initialized. */
export function connectCrud({
  connection,
  options,
  readAhead,
}: ConnectCrud): void {
  const exposures = new Exposures(connection, options);
  register(exposures, true);
  for (const metadata of connection.entityMetadatas)
    if (typeof metadata.target === "function")
      connections.set(metadata.target, {
        exposures,
        table: tableOf(metadata),
        readAhead,
      });
}

export function connectedOf(entity: { name: string }): Connected {
  const connected = connections.get(entity);
  if (!connected)
    throw new Error(
      `${entity.name} is in no DataSource. Call connectCrud({ connection }) before the server starts.`,
    );
  return connected;
}

/** Only the application can know that no middleware or edited resolver reads a column. `serve` has none, and its schema says so. */
export function mayReadAhead(
  { metadata: { target } }: Table,
  { extensions }: GraphQLSchema,
): boolean {
  const readAhead = connections.get(target as object)?.readAhead;
  return typeof readAhead === "object"
    ? !readAhead.except.some((entity) => entity === target)
    : (readAhead ?? extensions?.schemawrightReadAhead === true);
}
