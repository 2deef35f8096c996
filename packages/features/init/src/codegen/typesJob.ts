import { posix } from "node:path";
import type { Reporter } from "@schemawright/diagnostics";
import picomatch from "picomatch";
import type { Environment, Text } from "./environment";
import { jobOptions, type JobOptions } from "./jobOptions";
import type { LocalSchema } from "./localSchema";
import type { Carried, Output } from "./outputs";
import type { OldPlace } from "./places";
import { documentsOf } from "./pointers";
import { TypeText } from "./typeText";

/** A `types` job as it is written, with reads of the environment in the place of some texts. */
export interface WrittenJob extends JobOptions {
  kind: "types";
  input: Text | Text[];
  headers?: Record<string, Text>;
  documents?: Text | Text[];
  out: string;
}

/** An output that gets a job. */
export interface Switched {
  output: Output;
  carried: Carried;
  old: OldPlace;
  out: string;
  input: Text[];
  headers?: Record<string, Text>;
  schema?: LocalSchema;
}

interface Context {
  cwd: string;
  environment: Environment;
  report: Reporter;
  /** Files of the old generator, whose copies of documents would clash with the originals. */
  generated: readonly string[];
}

const oneOrList = (list: Text[]): Text | Text[] =>
  list.length === 1 ? list[0]! : list;

export function typesJob(
  { output, carried, old, out, input, headers, schema }: Switched,
  name: string | undefined,
  { cwd, environment, report, generated }: Context,
): WrittenJob {
  const absolute = (path: string): string =>
    posix.join("/", cwd.replaceAll("\\", "/"), path);
  const types = new TypeText(absolute(old.folder), absolute(out), (unknown) =>
    report.warning(
      "unknown-type",
      `An option of ${output.path} uses the type ${unknown}, which the new files do not import.`,
      {
        location: { file: output.config.file },
        fix: "Unless it is global, export the whole type from a module, and write module#Name.",
      },
    ),
  );
  const documents = carried.hasDocuments
    ? documentsOf(carried.documents, output, environment)
    : [];
  // A job never reads the files that it writes, and the client preset's have their names.
  const others = generated.filter(
    (path) =>
      !(carried.isClient && out === old.out && old.files.includes(path)),
  );
  return {
    kind: "types",
    name,
    input: oneOrList(input),
    headers,
    documents:
      documents.length > 0
        ? oneOrList([
            ...documents,
            ...others.filter(isBroughtBy(documents)).map((path) => `!${path}`),
          ])
        : undefined,
    out,
    ...jobOptions(carried, types, schema),
  };
}

export function isBroughtBy(
  patterns: readonly Text[],
): (path: string) => boolean {
  const texts = patterns.filter((each) => typeof each === "string");
  const matcher = (globs: string[]): ((path: string) => boolean) =>
    picomatch(
      globs
        .map((glob) => glob.replace(/^!?(\.\/)?|\/$/g, ""))
        .flatMap((glob) => (glob === "" ? "**" : [glob, `${glob}/**`])),
    );
  const brings = matcher(texts.filter((each) => !each.startsWith("!")));
  const removes = matcher(texts.filter((each) => each.startsWith("!")));
  return (path) => brings(path) && !removes(path);
}
