import { spawn } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as pause } from "node:timers/promises";
import { repository } from "../support/project";

export const median = (values) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** One whole Node process, and `next` after it. Unless it `isRepeat`, it starts with an empty output folder and no cache. `verify` is not timed. */
export function runOnce(
  project,
  { args, next, input, files = {}, status = 0, isRepeat, verify },
) {
  for (const path of isRepeat ? [] : ["out", "node_modules/.cache"])
    rmSync(project.path(path), { recursive: true, force: true });
  project.write(files);
  const env = { ...process.env, BENCH_MEMORY_FILE: project.path("memory") };
  const probe = join(repository, "packages/dev/bench/probe.cjs");
  const sample = { ms: 0, megabytes: 0 };
  for (const each of next ? [args, next] : [args]) {
    const start = performance.now();
    const result = project.node(["--require", probe, ...each], { env, input });
    sample.ms += performance.now() - start;
    if (result.status !== status)
      throw new Error(`Exit status ${result.status}:\n${result.stderr}`);
    sample.megabytes = Math.max(
      sample.megabytes,
      Number(project.read("memory")) / 1024,
    );
  }
  verify?.(project);
  return sample;
}

/** Runs the contenders in turn, round after round, so that a slow spell of the machine hits them all. The first round only warms caches. */
export function race(project, contenders, rounds) {
  const samples = Object.keys(contenders).map(() => []);
  for (let round = 0; round <= rounds; round++)
    Object.values(contenders).forEach((contender, index) =>
      samples[index].push(runOnce(project, contender)),
    );
  return Object.entries(contenders).map(([name, { isNative }], index) => {
    const kept = samples[index].slice(1);
    return {
      name,
      ms: median(kept.map(({ ms }) => ms)),
      megabytes: isNative
        ? undefined
        : median(kept.map(({ megabytes }) => megabytes)),
    };
  });
}

/** Under `--watch`, the median time from saving the files of an edit until the run reports that it has written. */
export async function timeEdits(project, args, edits, filesOf) {
  const child = spawn(process.execPath, [...args, "--watch", "--json"], {
    cwd: project.root,
  });
  const runs = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  await runs.next();
  const samples = [];
  for (let edit = 0; edit < edits; edit++) {
    await pause(500);
    const start = performance.now();
    project.write(filesOf(edit));
    while (!JSON.parse((await runs.next()).value).jobs[0]?.written.length);
    samples.push(performance.now() - start);
  }
  child.kill();
  return median(samples);
}

/** A Markdown table, with ratios to the first row. */
export function printTable(title, rows) {
  const [first] = rows;
  console.log(
    `\n### ${title}\n\n| | median | ratio | peak memory | ratio |\n| --- | --- | --- | --- | --- |`,
  );
  for (const { name, ms, megabytes } of rows) {
    const memory = megabytes
      ? `${megabytes.toFixed(0)} MB | ${first.megabytes ? (megabytes / first.megabytes).toFixed(2) : ""}`
      : " | ";
    console.log(
      `| ${name} | ${ms.toFixed(0)} ms | ${(ms / first.ms).toFixed(2)} | ${memory} |`,
    );
  }
}
