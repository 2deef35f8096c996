import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import {
  count,
  fail,
  messageOf,
  type Reporter,
} from "@schemawright/diagnostics";
import type { CommandHost, Outcome } from "@schemawright/engine";
import { ModuleLoader, Watcher } from "@schemawright/files";
import { loadClasses } from "./application/loadClasses";
import {
  makeApplication,
  type Application,
} from "./application/makeApplication";
import { openStore } from "./database/openStore";
import type { ServeFlags } from "./flags";
import { requestListener } from "./http/requestListener";

async function listen(
  server: Server,
  { port, host: [name = "127.0.0.1"] = [] }: ServeFlags,
): Promise<string> {
  await once(server.listen(port, name), "listening").catch(
    (error: { code?: string }) =>
      fail(
        "connection-failed",
        `Cannot listen on ${name}:${port}: ${error.code === "EADDRINUSE" ? "the port is taken" : messageOf(error)}.`,
        {
          fix: "Choose another --port or --host.",
        },
      ),
  );
  return `http://${name.includes(":") ? `[${name}]` : name}:${(server.address() as AddressInfo).port}`;
}

/** Serves until the process is told to stop. Only a failure of the first load ends it. */
export async function runServer(
  inputs: string[],
  flags: ServeFlags,
  host: CommandHost,
): Promise<Outcome> {
  const cwd = process.cwd();
  const store = openStore(flags, cwd);
  let current: Application | undefined;
  let begin: () => void;
  const started = new Promise<void>((resolve) => (begin = resolve));
  const server = createServer(
    requestListener(flags, (work) =>
      started.then(() => store.use(() => work(current!))),
    ),
  );
  // A taken port must not come to light after the tables have been changed.
  const address = await listen(server, flags);

  async function load(report: Reporter): Promise<Outcome> {
    const isFirst = current === undefined;
    try {
      const loaded = await loadClasses(inputs, flags, store.dialect, {
        cwd,
        report,
        loader: new ModuleLoader(cwd, true),
      });
      await store.replace(loaded, report, async (source) => {
        const application = await makeApplication(loaded, source, flags);
        return () => (current = application);
      });
      const tables = count(loaded.plan.tables.size, "table");
      begin();
      return {
        summary: isFirst
          ? `Serving ${tables} at ${address}`
          : `Reloaded ${tables}.`,
      };
    } catch (error) {
      report.absorb(error);
      return isFirst ? {} : { summary: "Still serving the schema as it was." };
    }
  }

  const stopped = Promise.race([
    once(process, "SIGINT"),
    once(process, "SIGTERM"),
  ]);
  const watcher = new Watcher(cwd, () => host.run(load));
  try {
    await watcher.run();
    if (current) await stopped;
  } finally {
    server.close();
    await watcher.close();
    await store.close();
    server.closeAllConnections();
  }
  return { hasFailed: !current };
}
