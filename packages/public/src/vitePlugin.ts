import { dirname } from "node:path";
import {
  formatDiagnostic,
  messageOf,
  reportingAsync,
  type Diagnostic,
} from "@schemawright/diagnostics";
import {
  jobsOfConfig,
  findConfig,
  loadConfig,
  RunCache,
  runJobs,
  watchTargets,
} from "@schemawright/engine";
import { ModuleLoader, ReadLog, Watcher } from "@schemawright/files";
import type { Config } from "./config";
import { JOB_KINDS } from "./features";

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
  closeBundle?(): Promise<void>;
}

/** Generates before a build, and again in the dev server when an input changes. Takes a config, or the path of one. */
export function schemawright(config?: Config | string): VitePlugin {
  let vite: ViteConfig;
  let watcher: Watcher | undefined;
  const cache = new RunCache();

  /** Gives the files and folders that the jobs name. */
  function run(): Promise<string[]> {
    const onWarning = (warning: Diagnostic): void =>
      vite.logger.warn(formatDiagnostic(warning));
    const loader = new ModuleLoader(vite.root, true);
    return reportingAsync({ onWarning }, async (report) => {
      const path =
        typeof config === "object" ? undefined : findConfig(config, vite.root);
      const jobs = path
        ? await loadConfig(path, JOB_KINDS, loader, report)
        : await jobsOfConfig(config, JOB_KINDS, report);
      const cwd = path ? dirname(path) : vite.root;
      await runJobs(
        jobs,
        JOB_KINDS,
        { cwd, loader, cache, clean: true },
        report,
      );
      return watchTargets(jobs, JOB_KINDS, cwd);
    });
  }

  /** The dev server outlives a bad schema. */
  const runAndLog = async (): Promise<void> =>
    void (await run().catch((error: unknown) =>
      vite.logger.error(messageOf(error)),
    ));

  return {
    name: "schemawright",
    configResolved: (resolved) => void (vite = resolved),
    configureServer: (server) =>
      void server.watcher.on("all", () => watcher?.nudge()),
    async buildStart() {
      if (vite.command === "serve")
        return (watcher ??= new Watcher(vite.root, runAndLog)).run();
      const log = new ReadLog();
      const targets = await log.record(run);
      for (const path of new Set([...targets, ...log.existingFiles()]))
        this.addWatchFile(path);
    },
    closeBundle: async () => watcher?.close(),
  };
}
