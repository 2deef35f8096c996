import { resolve } from "node:path";
import type { Reporter } from "@schemawright/diagnostics";
import { displayPath, statOrNothing } from "@schemawright/files";
import { Environment } from "./environment";
import { findConfigs } from "./findConfigs";
import { localSchema } from "./localSchema";
import { outputsOf } from "./outputs";
import { oldPlaceOf, Places, type Taken } from "./places";
import { schemaOf } from "./pointers";
import type { CodegenConfig } from "./readConfigs";
import {
  isBroughtBy,
  typesJob,
  type Switched,
  type WrittenJob,
} from "./typesJob";
import { namesReadBy } from "./variables";

export interface Switch {
  jobs: WrittenJob[];
  places: Places;
  /** Lines for the summary. */
  notes: string[];
  /** Whether a schema's files, by their absolute paths, may be those of a schema that has a job here. */
  mayRead(files: readonly string[]): boolean;
}

/** The jobs that do what a project's configs of graphql-code-generator do, if there are any. */
export async function switchFromCodegen(
  cwd: string,
  { scripts }: { scripts?: unknown },
  report: Reporter,
  taken: Taken,
): Promise<Switch | undefined> {
  const configs = await findConfigs(cwd, scripts, report);
  const environment = new Environment(report);
  const places = new Places(taken);
  const switched: Switched[] = [];
  const kept: string[] = [];
  for (const output of configs.flatMap((each) => outputsOf(each, report))) {
    const { carried, refuse } = output;
    const old = oldPlaceOf(output, cwd);
    const source = carried && schemaOf(carried.schema, output, environment);
    if (!carried || !source?.input.length) {
      if (carried) refuse("The schema", "This output gets no job.");
      kept.push(...old.files);
      continue;
    }
    const out = places.claimOut(old.out);
    if (out !== old.out)
      refuse(
        "The place",
        `Another job has ${old.out}, so change the imports to ${out}.`,
      );
    const schema = await localSchema(source.input, cwd);
    switched.push({ output, carried, old, out, ...source, schema });
  }
  if (switched.length === 0) return undefined;

  const oldFiles = (list: readonly Switched[]): string[] =>
    [...new Set(list.flatMap(({ old }) => old.files))].filter((path) =>
      statOrNothing(resolve(cwd, path)),
    );
  const generated = [...new Set([...oldFiles(switched), ...kept])];
  const outs = switched.map(({ out }) => out);
  const jobs = switched.map((each) =>
    typesJob(
      each,
      outs.length > 1 ? places.claimName(each.out, outs) : undefined,
      { cwd, environment, report, generated },
    ),
  );
  for (const config of configs) warnOfVariables(config, environment, report);

  const read = new Set([
    ...switched.flatMap(({ schema }) => schema?.files ?? []),
    // An output may be a copy of the schema.
    ...kept.map((path) => resolve(cwd, path)),
  ]);
  // An operation that selects a field called `type` can look like a schema.
  const isDocument = isBroughtBy(
    jobs.flatMap(({ documents }) => documents ?? []),
  );
  const files = new Set(switched.map(({ output }) => output.config.file));
  const whole = oldFiles(switched.filter(({ carried }) => carried.isWhole));
  const mixed = oldFiles(switched.filter(({ carried }) => !carried.isWhole));
  return {
    jobs,
    places,
    notes: [
      `Each types job comes from ${[...files].join(" or ")}, and its schema gets no classes job.`,
      jobs.some((job) => job.optionalResolvers) &&
        "Every resolver is optional, as it was. Remove `optionalResolvers` to have mappers checked against the schema.",
      whole.length > 0 &&
        `Delete the old generated files, once you have saved anything that you wrote in them: ${whole.join(", ")}.`,
      mixed.length > 0 &&
        `Delete these too, once you have replaced what is not carried: ${mixed.join(", ")}.`,
    ].filter((note) => note !== false),
    mayRead: (paths) =>
      paths.length === 0 ||
      switched.some(({ schema }) => !schema) ||
      paths.some(
        (path) => read.has(path) || isDocument(displayPath(path, cwd)),
      ),
  };
}

/** Code may choose by a variable, and only what it chose this time can be seen. */
function warnOfVariables(
  { file, code = "" }: CodegenConfig,
  environment: Environment,
  report: Reporter,
): void {
  const lost = [...namesReadBy(code)].filter(
    (name) => !environment.read.has(name),
  );
  if (lost.length > 0)
    report.warning(
      "left-out",
      `This config reads ${lost.join(", ")} from the environment, and the new one does not.`,
      {
        location: { file },
        fix: "The jobs follow the environment of this run. Add the reads that you need.",
      },
    );
}
