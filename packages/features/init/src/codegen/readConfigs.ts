import { readFileSync } from "node:fs";
import { basename } from "node:path";
import {
  fail,
  isRecord,
  SchemawrightError,
  type Reporter,
} from "@schemawright/diagnostics";
import { isCode, loadToolConfig } from "@schemawright/engine";
import { displayPath, type ModuleLoader } from "@schemawright/files";

export interface CodegenConfig {
  file: string;
  value: Record<string, unknown>;
  /** The text of a config that is code, and of the project's modules that it imports. */
  code?: string;
  /** Whether a text stands in the file itself. Code can get any other from anywhere, so that may be a secret. */
  spellsOut: (text: string) => boolean;
}

interface Context {
  cwd: string;
  loader: ModuleLoader;
  report: Reporter;
}

/** A graphql-config may hold one for each project, and another program's file of the same name holds none. */
export async function readConfigs(
  path: string,
  context: Context,
): Promise<CodegenConfig[]> {
  const file = displayPath(path, context.cwd);
  const text = isCode(path) ? readFileSync(path, "utf8") : undefined;
  // A script that runs the generator often has the name of a config, and loading it would run it.
  if (text !== undefined && !/\bexports?\b/.test(text)) return [];
  const loaded = await loadToolConfig(path, context).catch((error: unknown) => {
    if (text === undefined || !(error instanceof SchemawrightError))
      throw error;
    const { code, message } = error.diagnostics[0]!;
    // What a config throws may quote what it read, so only the name of a missing module is repeated.
    const cause =
      /Cannot find (module|package) '[^']+'/.exec(message)?.[0] ??
      "It throws an error";
    fail(code, `The config failed to load. ${cause}.`, {
      location: { file },
      fix: "Install what it imports, and set the variables that it needs. Run it to see the error.",
    });
  });
  if (!isRecord(loaded)) return [];
  const values = (
    basename(path) === "package.json"
      ? [loaded.codegen, ...inProjects(loaded.graphql)]
      : [loaded, ...inProjects(loaded)]
  ).filter(
    (each): each is Record<string, unknown> =>
      isRecord(each) && isRecord(each.generates),
  );
  const code =
    text === undefined || values.length === 0
      ? undefined
      : await codeOf(path, context);
  return values.map((value) => ({
    file,
    value,
    code,
    spellsOut: (each) => text?.includes(each) ?? true,
  }));
}

function inProjects(config: unknown): unknown[] {
  if (!isRecord(config)) return [];
  const projects = isRecord(config.projects) ? config.projects : {};
  return [config, ...Object.values(projects)]
    .filter(isRecord)
    .map(({ schema, documents, extensions }) =>
      isRecord(extensions) && isRecord(extensions.codegen)
        ? {
            ...extensions.codegen,
            schema: schema ?? extensions.codegen.schema,
            documents: documents ?? extensions.codegen.documents,
          }
        : undefined,
    );
}

async function codeOf(
  path: string,
  { loader, report }: Context,
): Promise<string> {
  const exports = await loader.load(path, "invalid-input", report);
  const modules = await loader.graphOf(new Map([[path, exports]]));
  return [...new Set([path, ...modules.map((each) => each.path)])]
    .filter((each) => each === path || !each.includes("node_modules"))
    .map((each) => readFileSync(each, "utf8"))
    .join("\n");
}
