import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { isRecord, type Reporter } from "@schemawright/diagnostics";
import { isGraphqlConfig } from "@schemawright/engine";
import { ModuleLoader, statOrNothing } from "@schemawright/files";
import { readConfigs, type CodegenConfig } from "./readConfigs";

const ENDINGS = ["json", "yaml", "yml", "js", "ts", "cts", "mts", "cjs", "mjs"];

/** These are in the order in which graphql-code-generator prefers them, after a graphql-config. */
const PLACES = [
  ...["codegen", "codegen.config", ".codegenrc"].flatMap((name) =>
    ENDINGS.map((ending) => `${name}.${ending}`),
  ),
  ".codegenrc",
  "package.json",
];

const COMMAND =
  /(?:graphql-codegen|graphql-code-generator|gql-gen)\b[^&|;]*?\s(?:--config|-c)(?:=|\s+)(?:\\?"([^"]+?)\\?"|'([^']+)'|([^\s&|;"']+))/g;

/** The configs that a project's scripts name, and the one that graphql-code-generator finds by itself. */
export async function findConfigs(
  cwd: string,
  scripts: unknown,
  report: Reporter,
): Promise<CodegenConfig[]> {
  const context = { cwd, loader: new ModuleLoader(cwd), report };
  const isFile = (name: string): boolean =>
    statOrNothing(resolve(cwd, name))?.isFile() ?? false;
  const byPath = new Map<string, CodegenConfig[]>();

  for (const [script, line] of Object.entries(isRecord(scripts) ? scripts : {}))
    for (const [, double, single, bare] of String(line).matchAll(COMMAND)) {
      const name = (double ?? single ?? bare)!;
      const path = resolve(cwd, name);
      const configs =
        byPath.get(path) ??
        (isFile(name) ? await readConfigs(path, context) : []);
      byPath.set(path, configs);
      if (configs.length === 0)
        report.warning(
          "missing-input",
          `The script "${script}" names ${name}, where there is no config of graphql-code-generator.`,
          { location: { file: "package.json" } },
        );
    }

  const shared = readdirSync(cwd).filter(
    (name) =>
      isGraphqlConfig(name) && !/\.(toml|bak|example)$|^package/.test(name),
  );
  let preferred: string | undefined;
  for (const name of [...shared.sort(), ...PLACES].filter(isFile)) {
    const path = resolve(cwd, name);
    const configs = byPath.get(path) ?? (await readConfigs(path, context));
    if (configs.length === 0) {
      if (name.includes("codegen") && !byPath.has(path))
        report.warning(
          "left-out",
          'This file has no "generates", so it is not carried.',
          { location: { file: name } },
        );
      continue;
    }
    preferred ??= name;
    if (preferred === name) byPath.set(path, configs);
    else if (!byPath.has(path))
      report.warning(
        "left-out",
        `This config is not carried, since ${preferred} comes before it and no script names it.`,
        { location: { file: name } },
      );
  }
  return [...byPath.values()].flat();
}
