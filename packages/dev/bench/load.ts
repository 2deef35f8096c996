// Puts servers under load, and counts the processor time that they and PostgreSQL take for it.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { Agent, request as httpRequest } from "node:http";
import pg from "pg";

const CONNECTIONS = 8;
/** Linux counts in hundredths of a second. */
const MS_PER_TICK = 10;

const hasProc = existsSync("/proc/self/stat");

/** The time of all of a process's threads, and of its children that have ended. */
function statusOf(pid) {
  const text = readFileSync(`/proc/${pid}/stat`, "utf8");
  const fields = text.slice(text.lastIndexOf(")") + 2).split(" ");
  const ticks = fields.slice(11, 15).reduce((sum, each) => sum + +each, 0);
  return { parent: Number(fields[1]), ms: ticks * MS_PER_TICK };
}

/** The milliseconds that a process and its children have taken so far. It is NaN except on Linux. */
function cpuOf(pid) {
  if (!hasProc) return NaN;
  let ms = statusOf(pid).ms;
  for (const name of readdirSync("/proc").filter((each) => /^\d+$/.test(each)))
    try {
      const other = statusOf(name);
      if (other.parent === pid) ms += other.ms;
    } catch {
      // The process has just ended.
    }
  return ms;
}

/** The id of the process that all of a local PostgreSQL's others descend from. */
export async function postmasterOf(address) {
  const client = new pg.Client(address);
  await client.connect();
  const parent = hasProc ? statusOf(client.processID).parent : undefined;
  await client.end();
  return parent;
}

const bytesOfAnswer = ({ url, body, ...options }, agent) =>
  new Promise((resolve, reject) =>
    httpRequest(url, { ...options, agent }, (response) => {
      let bytes = 0;
      response
        .on("data", (chunk) => (bytes += chunk.length))
        .on("end", () => resolve(bytes))
        .on("error", reject);
    })
      .on("error", reject)
      .end(body),
  );

/** Repeats a request while `goesOn(count)`, and gives the count. GraphQL fails with the status 200, so each answer must have the known size. */
export async function repeat({ name, request, bytes }, goesOn) {
  const agent = new Agent({ keepAlive: true });
  let count = 0;
  async function client() {
    while (goesOn(count)) {
      count++;
      if ((await bytesOfAnswer(request, agent)) !== bytes)
        throw new Error(`A request to ${name} failed.`);
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, client));
  agent.destroy();
  return count;
}

function lasting(ms) {
  const end = performance.now() + ms;
  return () => performance.now() < end;
}

/** One measured turn. It starts after a short one, in which the server's pool connects again. */
export async function takeTurn(target, postmaster) {
  await repeat(target, lasting(500));
  const [server, database] = [cpuOf(target.pid), cpuOf(postmaster)];
  const start = performance.now();
  const count = await repeat(target, lasting(3000));
  const seconds = (performance.now() - start) / 1000;
  return {
    rate: count / seconds,
    server: (cpuOf(target.pid) - server) / count,
    database: (cpuOf(postmaster) - database) / count,
  };
}
