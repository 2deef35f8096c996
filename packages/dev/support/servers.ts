// Throw-away database servers on loopback, each with a folder and a port of its own.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import {
  chownSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { promisify } from "node:util";
import { makeCertificates } from "./certificates";
import { poolerFor, SERVER_KINDS } from "./serverKinds";

// No server runs as root, so there they run as nobody.
const OWNER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};

function giveToOwner(path) {
  if (OWNER.uid) chownSync(path, OWNER.uid, OWNER.gid);
}

function temporaryFolder(stops) {
  const folder = mkdtempSync(join(tmpdir(), "schemawright-server-"));
  stops.unshift(() => rmSync(folder, { recursive: true, force: true }));
  giveToOwner(folder);
  return folder;
}

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

async function startServer(kind, stops, certificates) {
  const folder = kind.find();
  if (!folder) throw new Error(`The tests need ${kind.needs}.`);
  const home = temporaryFolder(stops);
  for (const [name, text] of Object.entries(kind.files ?? {}))
    writeFileSync(join(home, name), text);
  const options = {
    ...OWNER,
    cwd: home,
    // The folder comes first, so that a server is set up by the programs of its own version.
    env: {
      ...process.env,
      TMPDIR: home,
      PATH: `${folder}:${process.env.PATH}`,
    },
  };
  const [setUp, ...setUpArgs] = kind.setUp({ home });
  await promisify(execFile)(setUp, setUpArgs, options);
  // The port is picked after the slow set-up, which leaves other programs little time to take it.
  const port = await freePort();
  const url = kind.url(port);
  const [program, ...args] = kind.start({ home, port, certificates });
  let halt = async () => {};
  stops.unshift(() => halt());

  async function launch() {
    const log = openSync(join(home, "log"), "w");
    const server = spawn(program, args, {
      ...options,
      stdio: ["ignore", "ignore", log],
    });
    const exit = once(server, "exit");
    halt = () => (server.kill(kind.signal), exit);
    for (let attempt = 0; ; attempt++) {
      const connection = await kind.connect(url).catch(() => undefined);
      if (connection) return connection.end();
      if (server.exitCode !== null || attempt === 1200)
        throw new Error(
          `${program} did not start:\n${readFileSync(join(home, "log"), "utf8")}`,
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
  stoppable((stops) => startServer(SERVER_KINDS[dialect], stops));

/** PgBouncer for one test. It is undefined where that is not installed. */
export const startPooler = (address) =>
  isWanted(poolerFor(address))
    ? stoppable((stops) => startServer(poolerFor(address), stops))
    : undefined;

/** A strict server that is not installed is left out with a notice, unless `TEST_ALL_SERVERS` is set. */
function isWanted(kind) {
  if (process.env.TEST_ALL_SERVERS || kind.find()) return true;
  console.warn(
    `No test runs on ${kind.needs}, which is not on the PATH. See "Checks" in docs/architecture.md.`,
  );
  return false;
}

/** Starts the servers, puts their URLs in the environment, and gives the function that stops them. */
export async function startServers({ withStrict = false } = {}) {
  const kinds = Object.values(SERVER_KINDS).filter(
    (kind) => !kind.isStrict || (withStrict && isWanted(kind)),
  );
  const { stop } = await stoppable(async (stops) => {
    const certificates = temporaryFolder(stops);
    makeCertificates(certificates);
    giveToOwner(join(certificates, "server.key"));
    process.env.TEST_CERTIFICATES = certificates;
    const starts = kinds.map(async (kind) => {
      const { url } = await startServer(kind, stops, certificates);
      process.env[kind.variable] = url;
    });
    // A failure waits for the other starts, or their servers would be left running.
    await Promise.allSettled(starts);
    await Promise.all(starts);
  });
  return stop;
}
