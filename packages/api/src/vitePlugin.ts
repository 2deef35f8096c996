import { dirname } from "node:path";
import {
  formatDiagnostic,
  messageOf,
  reportingAsync,
  type Diagnostic,
} from "@schemawright/diagnostics";
import { ModuleLoader } from "@schemawright/files";
import type { Config } from "./config/config";
import { findConfig, loadConfig } from "./config/loadConfig";
import { runJobs } from "./generate";
import { RunCache } from "./runCache";
import { affectsRun, watchTargets } from "./watchTargets";

// The parts of Vite's types that the plugin uses, so that they are not needed to compile against it.
interface ViteConfig {
  root: string;
  command: string;
  logger: { warn(message: string): void; error(message: string): void };
}

interface ViteServer {
  watcher: {
    add(paths: string[]): unknown;
    on(event: "all", listener: (event: string, path: string) => void): unknown;
  };
}

export interface VitePlugin {
  name: string;
  configResolved(config: ViteConfig): void;
  configureServer(server: ViteServer): void;
  buildStart(this: { addWatchFile(path: string): void }): Promise<void>;
}

/** Generates before a build, and again in the dev server when an input changes. Takes a config, or the path of one. */
export function schemawright(config?: Config | string): VitePlugin {
  let vite: ViteConfig;
  let server: ViteServer | undefined;
  let targets: string[] = [];
  let outputs = new Set<string>();
  const cache = new RunCache();
  let queue = Promise.resolve();

  function run(): Promise<void> {
    const onWarning = (warning: Diagnostic): void =>
      vite.logger.warn(formatDiagnostic(warning));
    const loader = new ModuleLoader(vite.root, true);
    let inputs: string[] = [];
    return reportingAsync({ onWarning }, async (report) => {
      const path =
        typeof config === "object" ? undefined : findConfig(config, vite.root);
      const jobs = path
        ? await loadConfig(path, loader, report)
        : (await import("./config/checkConfig")).checkConfig(
            config,
            undefined,
            report,
          );
      const cwd = path ? dirname(path) : vite.root;
      inputs = watchTargets(jobs, cwd);
      const plans = await runJobs(
        jobs,
        { cwd, loader, cache, clean: true },
        report,
      );
      outputs = new Set(
        plans.flatMap(({ changes }) => changes.map((change) => change.path)),
      );
    }).finally(() => {
      targets = [...inputs, ...loader.paths()];
      server?.watcher.add(targets);
    });
  }

  /** The dev server outlives a bad schema, and runs do not overlap. */
  const runLater = (): Promise<void> =>
    (queue = queue
      .then(run)
      .catch((error: unknown) => vite.logger.error(messageOf(error))));

  return {
    name: "schemawright",
    configResolved: (resolved) => void (vite = resolved),
    configureServer(started) {
      server = started;
      server.watcher.on(
        "all",
        (_, path) => void (affectsRun(path, targets, outputs) && runLater()),
      );
    },
    async buildStart() {
      if (vite.command === "serve") return runLater();
      await run();
      for (const target of targets) this.addWatchFile(target);
    },
  };
}
