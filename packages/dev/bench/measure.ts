import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { repository, succeeded } from "../support/project";

export const median = (values) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** One whole Node process, from an empty output folder. */
export function runOnce(project, { args, stdin }) {
  rmSync(project.path("out"), { recursive: true, force: true });
  const env = { ...process.env, BENCH_MEMORY_FILE: project.path("memory") };
  const input = stdin && readFileSync(project.path(stdin));
  const start = performance.now();
  succeeded(
    spawnSync(
      process.execPath,
      ["--require", join(repository, "packages/dev/bench/probe.cjs"), ...args],
      { cwd: project.root, env, input, encoding: "utf8", maxBuffer: 2 ** 28 },
    ),
  );
  return {
    ms: performance.now() - start,
    megabytes: Number(project.read("memory")) / 1024,
  };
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

/** A Markdown table, with ratios to the first row. */
export function printTable(title, rows) {
  const [first] = rows;
  console.log(
    `\n### ${title}\n\n| | median | ratio | peak memory | ratio |\n| --- | --- | --- | --- | --- |`,
  );
  for (const { name, ms, megabytes } of rows) {
    const memory = megabytes
      ? `${megabytes.toFixed(0)} MB | ${(megabytes / first.megabytes).toFixed(2)}`
      : " | ";
    console.log(
      `| ${name} | ${ms.toFixed(0)} ms | ${(ms / first.ms).toFixed(2)} | ${memory} |`,
    );
  }
}
