import { once } from "node:events";
import { basename, join } from "node:path";
import {
  affectsRun,
  ModuleLoader,
  RunCache,
  type JobRequest,
} from "@schemawright/api";
import { messageOf } from "@schemawright/diagnostics";
import { watch as watchFiles, type FSWatcher } from "chokidar";
import { EXIT } from "./exitStatus";
import { runJobRequest, type RunFlags } from "./runJobRequest";
import { say } from "./terminal";

/** Lets a save that touches several files, or truncates one first, settle into one run. */
const SETTLE_MS = 20;

/** Runs the jobs now and after every change, until the process is told to stop. */
export async function watch(
  request: JobRequest,
  flags: RunFlags,
): Promise<number> {
  const watchers = new Map<string, FSWatcher>();
  const cache = new RunCache();
  let outputs = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let isRunning = false;
  let isStale = false;

  function schedule(): void {
    clearTimeout(timer);
    if (isRunning) isStale = true;
    else timer = setTimeout(run, SETTLE_MS);
  }

  /** Only ever adds, so that a broken config does not make us lose sight of its inputs. */
  async function follow(targets: readonly string[]): Promise<void> {
    const added = targets
      .filter((target) => !watchers.has(target))
      .map((target) => {
        const ignored = (path: string): boolean =>
          /[\\/](node_modules|\.git)$/.test(path) && !target.startsWith(path);
        const watcher = watchFiles(target, { ignoreInitial: true, ignored })
          .on(
            "all",
            (_, path) =>
              void (affectsRun(path, [target], outputs) && schedule()),
          )
          // chokidar drops a change that follows another within 50 ms, but its raw events have them all.
          .on("raw", (_, name, details) => {
            const { watchedPath = target } = details as {
              watchedPath?: string;
            };
            const path =
              !name || basename(watchedPath) === name
                ? watchedPath
                : join(watchedPath, name);
            if (affectsRun(path, [target], outputs)) schedule();
          })
          .on("error", (error) =>
            say(`Cannot watch ${target}: ${messageOf(error)}`),
          );
        watchers.set(target, watcher);
        return new Promise<void>((resolve) => watcher.once("ready", resolve));
      });
    await Promise.all(added);
  }

  async function run(): Promise<number> {
    [isRunning, isStale] = [true, false];
    const loader = new ModuleLoader(process.cwd(), true);
    const status = await runJobRequest(request, flags, {
      loader,
      cache,
      beforeReading: (targets) => follow([...targets, ...loader.paths()]),
      afterPlanning: (plans) =>
        void (outputs = new Set(
          plans.flatMap(({ changes }) => changes.map(({ path }) => path)),
        )),
    }).catch((error: unknown) => (say(messageOf(error)), EXIT.badInput));
    await follow(loader.paths());
    if (watchers.size > 0 && !flags.json) say("Watching for changes.");
    isRunning = false;
    if (isStale) schedule();
    return status;
  }

  const status = await run();
  if (watchers.size === 0) return status;
  await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  clearTimeout(timer);
  await Promise.all([...watchers.values()].map((watcher) => watcher.close()));
  return EXIT.done;
}
