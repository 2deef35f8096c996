import { once } from "node:events";
import { messageOf } from "@schemawright/diagnostics";
import { RunCache, type JobRequest } from "@schemawright/engine";
import { ModuleLoader, Watcher } from "@schemawright/files";
import { EXIT } from "./exitStatus";
import { runJobRequest, type RunFlags } from "./runJobRequest";
import { say } from "./terminal";

/** Runs the jobs now and after every change, until the process is told to stop. */
export async function watch(
  request: JobRequest,
  flags: RunFlags,
): Promise<number> {
  const cwd = process.cwd();
  const cache = new RunCache();
  let isFirst = true;
  let isHopeless = false;
  const watcher: Watcher = new Watcher(cwd, async () => {
    const loader = new ModuleLoader(cwd, true);
    const status = await runJobRequest(request, flags, { loader, cache }).catch(
      (error: unknown) => say(messageOf(error)),
    );
    // No edit can mend the command line.
    isHopeless =
      isFirst &&
      status === EXIT.badUsage &&
      watcher.log.existingFiles().length === 0;
    isFirst = false;
    if (!isHopeless && !flags.json) say("Watching for changes.");
  });

  const stopped = Promise.race([
    once(process, "SIGINT"),
    once(process, "SIGTERM"),
  ]);
  const keepAlive = setInterval(() => {}, 2 ** 30);
  await watcher.run();
  if (!isHopeless) await stopped;
  await watcher.close();
  clearInterval(keepAlive);
  return isHopeless ? EXIT.badUsage : EXIT.done;
}
