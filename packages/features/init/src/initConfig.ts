import { join, posix, resolve } from "node:path";
import { DIALECTS, DRIVER_PACKAGES } from "@schemawright/sql";
import { fail, type Reporter, count } from "@schemawright/diagnostics";
import { type Outcome, configFilesIn } from "@schemawright/engine";
import type { EntitiesJob } from "@schemawright/entities";
import {
  applyChanges,
  displayPath,
  parseJson,
  PrettierConfig,
  readInput,
  runPrettier,
  statOrNothing,
} from "@schemawright/files";
import type { ClassesJob } from "@schemawright/generate";
import { classOptions } from "./classOptions";
import { switchFromCodegen } from "./codegen/switchFromCodegen";
import { configSource } from "./configSource";
import { configuredInputs } from "./configuredInputs";
import { findSources, type Sources } from "./findSources";
import { moduleGlobs, schemaGlobs } from "./inputGlobs";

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
  const dialect = DIALECTS.find((name) => DRIVER_PACKAGES[name].some(uses));
  const sources = await findSources(cwd);
  const written = [
    ...schemaGlobs(sources.sdlFiles, true),
    ...schemaGlobs(sources.templateFiles, false),
  ];
  // Beside SDL, an introspection result is only a copy of it.
  const schemas =
    written.length > 0 ? [...new Set(written)] : sources.introspections;
  const modules = moduleGlobs(sources.entityModules);
  const base = has("src") ? "src/generated" : "generated";

  const jobs: (ClassesJob | EntitiesJob)[] = [];
  const configured = await configuredInputs(cwd, report);
  const codegen = await switchFromCodegen(cwd, manifest, report, {
    names: [
      "classes",
      "entities",
      ...configured.flatMap(({ name }) => name ?? []),
    ],
    outs: modules.length > 0 ? [`${base}/entities`] : [],
  });
  const schemaFiles = [
    ...sources.sdl.keys(),
    ...sources.introspections.map((path) => resolve(cwd, path)),
  ];
  const isTyped = (files = schemaFiles): boolean =>
    codegen?.mayRead(files) ?? false;
  const outOf = (folder: string): string =>
    codegen?.places.claimOut(`${base}/${folder}`) ?? `${base}/${folder}`;
  if (!isTyped() || modules.length > 0) warnOfLayout(sources, has, report);
  if (!codegen && schemas.length + modules.length + configured.length === 0)
    report.warning(
      "missing-input",
      "No schema was found, so the config names schema.graphql.",
      {
        fix: "Create that file, or change `input`. It may also be a URL, or a module that exports the schema.",
      },
    );
  // A file that no project names may be imported by any of them.
  const claimed = new Set(configured.flatMap(({ files = [] }) => files));
  const optionsFor = (files: readonly string[] = []): Partial<ClassesJob> =>
    classOptions(
      [...sources.sdl].flatMap(([path, text]) =>
        !claimed.has(path) || files.includes(path) ? text : [],
      ),
      { uses, dialect },
      report,
    );
  for (const { input, name, files } of configured)
    if (!isTyped(files))
      jobs.push({
        name,
        input,
        out: outOf(name ?? "model"),
        ...optionsFor(files),
      });
  if (
    configured.length === 0 &&
    !isTyped() &&
    (schemas.length > 0 || modules.length === 0)
  )
    jobs.push({
      input: schemas.length > 1 ? schemas : (schemas[0] ?? "schema.graphql"),
      out: outOf("model"),
      ...optionsFor(),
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
  const all = [...(codegen?.jobs ?? []), ...jobs];
  applyChanges([
    {
      action: "create",
      path,
      text: await runPrettier(
        configSource(all),
        path,
        await new PrettierConfig().optionsFor(path),
      ),
    },
  ]);
  return {
    summary: [
      `Wrote ${file} with ${count(all.length, "job")}.`,
      ...(codegen?.notes ?? []),
      "Run `schemawright generate` next.",
    ].join(codegen ? "\n" : " "),
  };
}

function warnOfLayout(
  { sdlFiles, templateFiles, entityModules, programs }: Sources,
  has: (path: string) => boolean,
  report: Reporter,
): void {
  for (const file of programs)
    report.warning(
      "missing-input",
      "This module exports no EntitySchema, and a job would run it, so it is left out.",
      {
        location: { file },
        fix: "Export the schemas from a module of their own, and add that to the config.",
      },
    );
  const packageOf = (path: string): string => {
    const folder = posix.dirname(path);
    return folder === "." || has(`${folder}/package.json`)
      ? folder
      : packageOf(folder);
  };
  const packages = new Set(
    [sdlFiles, templateFiles, entityModules].flatMap(({ paths }) =>
      paths.map(packageOf),
    ),
  );
  if (packages.size > 1)
    report.warning(
      "invalid-input",
      `The config takes the schemas of several packages for one: ${[...packages].join(", ")}.`,
      {
        fix: "If they are separate services, delete it and run `schemawright init` in each.",
      },
    );
}
