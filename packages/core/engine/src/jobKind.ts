import type { Reporter } from "@schemawright/diagnostics";
import type { PrintCache } from "@schemawright/emit";
import type { ModuleLoader, OutputFolder } from "@schemawright/files";

export interface JobContext {
  /** What the job's paths are relative to. */
  cwd: string;
  folder: OutputFolder;
  loader: ModuleLoader;
  report: Reporter;
  /** A job adds the modules that its inputs import. */
  imported: Set<string>;
  prints?: PrintCache;
}
