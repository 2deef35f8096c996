import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { DIALECTS, DRIVER_PACKAGES } from "@schemawright/database";
import { fail, type Reporter, count } from "@schemawright/diagnostics";
import { compareText } from "@schemawright/emit";
import { type Outcome, configFilesIn } from "@schemawright/engine";
import type { EntitiesJob } from "@schemawright/entities";
import {
  applyChanges,
  displayPath,
  findFiles,
  parseJson,
  PrettierConfig,
  readInput,
  runPrettier,
  statOrNothing,
} from "@schemawright/files";
import type { ClassesJob } from "@schemawright/generate";
import { configuredInputs } from "./configuredInputs";

const SKIPPED = [
  "**/node_modules/**",
  "**/dist/**",
  "**/build/**",
  "**/*.{test,spec,d}.*",
  "**/{test,tests,__tests__}/**",
];

/** Writes a config for the schemas and frameworks that a project has. */
export async function initConfig(
  cwd: string,
  report: Reporter,
): Promise<Outcome> {
  const [existing] = configFilesIn(cwd);
  if (existing)
    fail("protected-file", "There is a config already.", {
      location: { file: displayPath(existing) },
    });
  const has = (name: string): boolean =>
    statOrNothing(join(cwd, name)) !== undefined;
  const manifest = (
    has("package.json")
      ? parseJson(readInput(join(cwd, "package.json"), report))
      : {}
  ) as Record<string, object | undefined>;
  const uses = (name: string): boolean =>
    name in { ...manifest.dependencies, ...manifest.devDependencies };
  const matching = async (
    pattern: string,
    content: RegExp,
  ): Promise<string[]> =>
    (await findFiles(pattern, cwd, SKIPPED))
      .filter((path) =>
        content.test(readFileSync(path, "latin1").replaceAll("\0", "")),
      )
      .map((path) => displayPath(path, cwd))
      .sort(compareText);

  const schemas = await matching(
    "**/*.{graphql,graphqls,gql}",
    /^\W*(extend\s+)?(type|interface|input|enum|union|scalar|schema)\b(?!\s*[:(}])/m,
  );
  const modules = await matching(
    "**/*.{ts,mts,js,mjs,cjs}",
    /\bnew (\w+\.)?EntitySchema\b/,
  );
  const hasTables =
    uses("typeorm") &&
    schemas.some((path) =>
      /@(entity|model|id)\b/i.test(readFileSync(join(cwd, path), "utf8")),
    );
  const dialect = DIALECTS.find((name) => DRIVER_PACKAGES[name].some(uses));
  const presets = [
    ...(hasTables ? (["typeorm"] as const) : []),
    ...(uses("@nestjs/graphql")
      ? (["nestjs"] as const)
      : uses("type-graphql")
        ? (["type-graphql"] as const)
        : []),
    ...(uses("class-validator") ? (["class-validator"] as const) : []),
  ];
  const base = has("src") ? "src/generated" : "generated";

  const jobs: (ClassesJob | EntitiesJob)[] = [];
  const configured = await configuredInputs(cwd, report);
  if (schemas.length + modules.length + configured.length === 0)
    report.warning(
      "missing-input",
      "No schema was found, so the config names schema.graphql.",
      { fix: "Create that file, or change `input`." },
    );
  const options = {
    presets: presets.length > 0 ? presets : undefined,
    dialect: hasTables ? dialect : undefined,
    pairRelations: hasTables || undefined,
  };
  for (const { input, name } of configured)
    jobs.push({ name, input, out: `${base}/${name ?? "model"}`, ...options });
  if (configured.length === 0 && (schemas.length > 0 || modules.length === 0))
    jobs.push({
      input: schemas.length > 0 ? asInput(schemas) : "schema.graphql",
      out: `${base}/model`,
      ...options,
    });
  if (modules.length > 0)
    jobs.push({
      kind: "entities",
      input: modules,
      out: `${base}/entities`,
      dialect,
    });

  const file = `schemawright.config.${has("tsconfig.json") ? "ts" : "mjs"}`;
  const path = join(cwd, file);
  const source = `import { defineConfig } from "schemawright";\n\nexport default defineConfig(${JSON.stringify({ jobs }, null, 2)});\n`;
  applyChanges([
    {
      action: "create",
      path,
      text: await runPrettier(
        source,
        path,
        await new PrettierConfig().optionsFor(path),
      ),
    },
  ]);
  return {
    summary: `Wrote ${file} with ${count(jobs.length, "job")}. Run \`schemawright generate\` next.`,
  };
}

/** Several files in one folder become that folder, so that new ones are picked up. */
function asInput(paths: string[]): string | string[] {
  const folders = new Set(paths.map((path) => posix.dirname(path)));
  if (paths.length === 1) return paths[0]!;
  return folders.size === 1 && !folders.has(".") ? [...folders][0]! : paths;
}
