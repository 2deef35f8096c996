// Throw-away PostgreSQL and MariaDB servers on loopback, from Debian's `postgresql` and `mariadb-server`.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  chownSync,
  existsSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
} from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import mysql from "mysql2/promise";
import pg from "pg";

const POSTGRES = "/usr/lib/postgresql";
const FOLDERS = [
  ...(existsSync(POSTGRES) ? readdirSync(POSTGRES) : []).map(
    (version) => `${POSTGRES}/${version}/bin`,
  ),
  ...process.env.PATH.split(delimiter),
  "/usr/sbin",
];

function program(name) {
  const path = FOLDERS.map((folder) => join(folder, name)).find(existsSync);
  if (!path)
    throw new Error(
      `${name} is missing. Install postgresql and mariadb-server.`,
    );
  return path;
}

// Neither server runs as root, so there they run as nobody.
const OWNER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};

const SERVERS = {
  TEST_POSTGRES_URL: (data, port) => ({
    setUp: [
      "initdb",
      "-D",
      data,
      "-U",
      "test",
      "-A",
      "trust",
      "-E",
      "UTF8",
      "--no-locale",
      "--no-sync",
    ],
    start: [
      "postgres",
      "-D",
      data,
      "-h",
      "127.0.0.1",
      "-p",
      port,
      "-k",
      "",
      "-F",
    ],
    url: `postgres://test@127.0.0.1:${port}/postgres`,
    async connect(url) {
      const client = new pg.Client(url);
      return (await client.connect(), client);
    },
    signal: "SIGINT",
  }),
  TEST_MYSQL_URL: (data, port) => ({
    setUp: [
      "mariadb-install-db",
      "--no-defaults",
      `--datadir=${data}`,
      "--auth-root-authentication-method=normal",
    ],
    start: [
      "mariadbd",
      "--no-defaults",
      `--datadir=${data}`,
      `--socket=${data}/socket`,
      "--bind-address=127.0.0.1",
      `--port=${port}`,
      "--character-set-server=utf8mb4",
      "--innodb-flush-log-at-trx-commit=0",
      "--debug-no-sync",
    ],
    url: `mysql://root@127.0.0.1:${port}/test`,
    connect: (url) => mysql.createConnection(url),
    signal: "SIGTERM",
  }),
};

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return String(port);
}

async function startServer(describe, stops) {
  const home = mkdtempSync(join(tmpdir(), "schemawright-server-"));
  stops.unshift(() => rmSync(home, { recursive: true, force: true }));
  if (OWNER.uid) chownSync(home, OWNER.uid, OWNER.gid);
  const { setUp, start, url, connect, signal } = describe(
    join(home, "data"),
    await freePort(),
  );
  const options = {
    ...OWNER,
    cwd: home,
    env: { ...process.env, TMPDIR: home },
  };
  execFileSync(program(setUp[0]), setUp.slice(1), {
    ...options,
    stdio: "pipe",
  });
  let halt = async () => {};
  stops.unshift(() => halt());

  async function launch() {
    const log = openSync(join(home, "log"), "w");
    const server = spawn(program(start[0]), start.slice(1), {
      ...options,
      stdio: ["ignore", "ignore", log],
    });
    const exit = once(server, "exit");
    halt = () => (server.kill(signal), exit);
    for (let attempt = 0; ; attempt++) {
      const connection = await connect(url).catch(() => undefined);
      if (connection) return connection.end();
      if (server.exitCode !== null || attempt === 600)
        throw new Error(
          `${start[0]} did not start:\n${readFileSync(join(home, "log"), "utf8")}`,
        );
      await pause(100);
    }
  }

  await launch();
  return { url, launch, halt: () => halt() };
}

async function stoppable(start) {
  const stops = [];
  const stop = async () => {
    for (const each of stops) await each();
  };
  try {
    return { ...(await start(stops)), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** A server for one test, which may `halt` and `launch` it again. `stop` removes it. */
export const startOwnServer = (dialect) =>
  stoppable((stops) =>
    startServer(SERVERS[`TEST_${dialect.toUpperCase()}_URL`], stops),
  );

/** Starts both, puts their URLs in the environment, and gives the function that stops them. */
export async function startServers() {
  const { stop } = await stoppable(async (stops) => {
    for (const [variable, describe] of Object.entries(SERVERS))
      process.env[variable] = (await startServer(describe, stops)).url;
  });
  return stop;
}
