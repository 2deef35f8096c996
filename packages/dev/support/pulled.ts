import { cpSync } from "node:fs";
import { evaluate, mustCompile } from "./compile";
import { fixture } from "./project";

/** Writes `src`, directly or by way of `sdl/schema.graphql`, and gives the warnings of `pull`. */
export function pullInto(project, address, to, ...flags) {
  const out = ["--out", "src", "--import-extension", "js"];
  const first = to === "sdl" ? ["--to", "sdl", "--out", "sdl"] : out;
  const { stdout } = project.mustRun(
    "pull",
    address,
    ...first,
    ...flags,
    "--json",
  );
  if (to === "sdl")
    project.mustRun("generate", "sdl", "--preset", "typeorm", ...out);
  return JSON.parse(stdout).diagnostics.map(
    ({ code, message }) => `${code}: ${message}`,
  );
}

/** Compiles `src`, and runs a script with `classes`, and `open` for a DataSource that has them. */
export function onPulled(project, address, script) {
  mustCompile(project, "src");
  cpSync(fixture("pull"), project.path("fixtures"), { recursive: true });
  return evaluate(
    project,
    `const { connect, tryEntities } = await import("./fixtures/tryEntities.mjs");
    const classes = await import("./esm/index.js");
    const address = ${JSON.stringify(address)};
    const open = (more) => connect(address, { entities: classes.entities, namingStrategy: classes.namingStrategy, ...more });
    ${script}`,
  );
}

const namesIn = (warnings, pattern) =>
  warnings
    .filter((each) => pattern.test(each))
    .flatMap((each) =>
      each
        .replace(/^[\w-]+: [^:]*: |\.$/g, "")
        .replace(/ \((?:[^()]|\([^()]*\))*\)/g, "")
        .split(", "),
    );

/**
 * The promise of `pull` as a check. Gives what is `pending`, the entities that are `unreadable`, and the differences
 * between the database and a new one made from the entities that are `unwarned`.
 */
export function provePull(project, address, warnings) {
  const sequences = namesIn(warnings, /leaves out sequences:/).map((path) =>
    path.split(".").at(-1),
  );
  const { differences, ...result } = onPulled(
    project,
    address,
    `return tryEntities(classes, address, ${JSON.stringify(sequences)});`,
  );
  const named = new Set(
    namesIn(warnings, /^(?!.*(SQLite fills|no relation|only some))/),
  );
  const exempt = namesIn(warnings, /^not-synchronized/);
  const domains = namesIn(warnings, /leaves out domains:/);
  const withDomain = differences
    .filter(([, text]) =>
      domains.includes(
        /^- column ([^\s[]+)/.exec(text)?.[1]?.replaceAll('"', ""),
      ),
    )
    .map(([path]) => path);
  const checked = namesIn(warnings, /leaves out (checks|AUTOINCREMENT)/).map(
    (path) => path.split(".")[0],
  );
  const isWarned = ([path, text]) =>
    (named.has(path) && path.includes(".")) ||
    withDomain.includes(path) ||
    (/^. (checks|flags)/.test(text) && checked.includes(path)) ||
    exempt.some((table) => path === table || path.startsWith(`${table}.`));
  return {
    ...result,
    warned: differences.filter(isWarned).length,
    unwarned: differences
      .filter((each) => !isWarned(each))
      .map((each) => each.join(" ")),
  };
}
