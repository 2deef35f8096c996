import {
  didYouMean,
  formatPath,
  isRecord,
  type ObjectPath,
  type Reporter,
} from "@schemawright/diagnostics";
import { z } from "zod";
import type { AnyJob } from "../job";
import type { JobKind } from "../jobKind";
import { problemsOf, unknownKey, type Problem } from "./checkOptions";

/** Each but the first is checked by the command of its name. */
const SECTIONS = ["jobs", "copy"];

/** The jobs of a config, once every key and value in it is known to be right. The first kind is the default. */
export async function checkConfig(
  config: unknown,
  kinds: readonly JobKind[],
  file: string | undefined,
  report: Reporter,
): Promise<AnyJob[]> {
  const refuse = (path: ObjectPath, message: string, fix?: string): void =>
    report.error("invalid-option", message, {
      location: { file, path: formatPath(path) },
      fix,
    });
  const refuseAll = (at: ObjectPath, problems: Problem[]): void =>
    problems.forEach(({ path, message, fix }) =>
      refuse([...at, ...path], message, fix),
    );

  const isWrapped = isRecord(config) && !("input" in config || "out" in config);
  const jobs: unknown = isWrapped ? config.jobs : config;
  if (isWrapped)
    for (const key of Object.keys(config))
      if (!SECTIONS.includes(key))
        refuseAll([], [unknownKey([], key, [...SECTIONS, "input", "out"])]);
  const list = Array.isArray(jobs)
    ? jobs
    : isRecord(jobs) && !isWrapped
      ? [jobs]
      : [];
  if (list.length === 0)
    refuse([], "Expected { jobs: [...] } with at least one job.");

  const checked: AnyJob[] = [];
  for (const [index, job] of list.entries()) {
    const path = isWrapped
      ? ["jobs", index]
      : Array.isArray(jobs)
        ? [index]
        : [];
    if (!isRecord(job)) {
      refuse(path, "Expected a job.");
      continue;
    }
    const names = kinds.map(({ name }) => name);
    const kind = kinds[names.indexOf(String(job.kind ?? names[0]))];
    if (!kind) {
      refuse(
        [...path, "kind"],
        `Expected ${names.join(", ")}.`,
        didYouMean(String(job.kind), names),
      );
      continue;
    }
    for (const key of [...kind.required, "out"])
      if (job[key] === undefined) refuse(path, `"${key}" is required.`);
    refuseAll(path, problemsOf(job, await kind.options(), z));
    checked.push({ ...job, kind: kind.name } as AnyJob);
  }
  report.throwIfErrors();
  return checked;
}
