// Runs a command while the database servers are up.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { startServers } from "./servers";

const stop = await startServers({ withStrict: true });
try {
  // The command gets the same interrupt, and the servers are stopped once it has gone.
  process.on("SIGINT", () => {});
  const [command, ...args] = process.argv.slice(2);
  const [status] = await once(
    spawn(command, args, { stdio: "inherit" }),
    "exit",
  );
  process.exitCode = status ?? 1;
} finally {
  await stop();
}
