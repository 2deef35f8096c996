// Neither TypeORM nor its drivers' pools can stop a statement, so this reaches into the connections of pg and mysql2.
import type { EventEmitter } from "node:events";
import type { Socket } from "node:net";
import type { DataSource } from "typeorm";

/** The network side of a driver's connection. */
export interface Wire {
  socket: Socket;
  /** Ends the connection, which undoes its transaction, and has the server stop this statement. */
  abandon(sql: string): Promise<void>;
}

interface PgConnection extends EventEmitter {
  stream: Socket;
  connect(portOrPath: number | string, host?: string): void;
  cancel(processID: number, secretKey: unknown): void;
}

interface PgClient {
  connection: PgConnection;
  host: string;
  port: number;
  processID: number;
  secretKey: unknown;
  end(): Promise<void>;
}

interface MysqlConnection {
  stream: Socket;
  threadId: number;
  destroy(): void;
}

const ignore = (): void => {};

/** A server that does not take the request to stop within this time is taken to be out of reach. */
const STOP_MS = 1000;

function pgWire(client: PgClient): Wire {
  const { stream: socket } = client.connection;
  async function abandon(): Promise<void> {
    const { remotePort, remoteAddress } = socket;
    const request: PgConnection = Reflect.construct(
      client.connection.constructor,
      [],
    );
    // A pooler passes the request on only while the client is still there.
    await new Promise((resolve) => {
      request.on("error", resolve).on("end", resolve);
      request.on("connect", () =>
        request.cancel(client.processID, client.secretKey),
      );
      request.stream.setTimeout(STOP_MS, () => request.stream.destroy());
      if (remotePort) request.connect(remotePort, remoteAddress);
      else request.connect(`${client.host}/.s.PGSQL.${client.port}`);
    });
    client.end().catch(ignore);
    socket.destroy();
  }
  return { socket, abandon };
}

function mysqlWire(connection: MysqlConnection, source: DataSource): Wire {
  const { stream: socket, threadId } = connection;
  async function kill(sql: string): Promise<void> {
    const runner = source.createQueryRunner();
    try {
      // Behind a proxy, this connection may lead to another server, where the number is someone else's.
      const found: unknown[] = await runner.query(
        "SELECT 1 FROM information_schema.processlist WHERE id = ? AND LOCATE(?, info) = 1",
        [threadId, sql.split("?")[0]!.trim().slice(0, 200)],
      );
      if (found.length > 0) await runner.query("KILL QUERY ?", [threadId]);
    } finally {
      await runner.release();
    }
  }
  async function abandon(sql: string): Promise<void> {
    // This frees its place in the pool, which the request to stop may need.
    connection.destroy();
    socket.destroy();
    kill(sql).catch(ignore);
  }
  return { socket, abandon };
}

/** Undefined for a database that runs in this process. */
export function wireOf(
  connection: unknown,
  source: DataSource,
): Wire | undefined {
  const given = Object(connection) as Partial<PgClient & MysqlConnection>;
  if (given.connection?.stream) return pgWire(given as PgClient);
  if (given.stream && given.threadId !== undefined)
    return mysqlWire(given as MysqlConnection, source);
  return undefined;
}
