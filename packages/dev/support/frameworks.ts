import { cpSync, readFileSync } from "node:fs";
import { parse, Source, visit } from "graphql";
import { evaluate } from "./compile";
import { installEntityHelpers } from "./equivalence";
import { fixture } from "./project";

/** The paths, such as `Query.relay`, at whose names the command pointed an "inexpressible" warning. */
function warnedPaths(project, inputs, stderr) {
  const places = [
    ...stderr.matchAll(
      /^(.+):(\d+):(\d+): warning (?:inexpressible|invalid-default)/gm,
    ),
  ].map(([, file, line]) => `${project.path(file)}:${line}`);
  const paths = [];
  for (const input of inputs) {
    const stack = [];
    const isMember = (node) =>
      /(Type|Field|Value)(Definition|Extension)$/.test(node.kind) && node.name;
    visit(parse(new Source(readFileSync(input, "utf8"))), {
      enter(node) {
        if (
          isMember(node) &&
          stack.push(node.name.value) &&
          places.includes(`${input}:${node.name.loc.startToken.line}`)
        )
          paths.push(stack.join("."));
      },
      leave: (node) => void (isMember(node) && stack.pop()),
    });
  }
  return paths;
}

/**
 * Builds a schema from the compiled classes in `esm/`, and gives what differs from the inputs although
 * the run, whose `stderr` is given, did not warn of it. A warning about a type does not excuse its fields.
 */
export function unwarnedDifferences(project, preset, inputs, stderr) {
  cpSync(fixture("presets"), project.path("fixtures"), { recursive: true });
  const { compared, differences } = evaluate(
    project,
    `const { compareSchemas } = await import("./fixtures/compareSchemas.mjs");
    return compareSchemas("${preset}", await import("./esm/index.js"), ${JSON.stringify(inputs)});`,
  );
  const warned = warnedPaths(project, inputs, stderr);
  const gone = differences
    .filter(
      ([path, detail]) =>
        warned.includes(path) && detail.endsWith("became undefined"),
    )
    .map(([path]) => `${path}.`);
  const unwarned = differences.filter(
    ([path]) =>
      !warned.includes(path) && !gone.some((prefix) => path.startsWith(prefix)),
  );
  return {
    compared,
    warned: differences.length - unwarned.length,
    unwarned: unwarned.map((difference) => difference.join(": ")),
  };
}

/** Creates the tables of the compiled `entities`, then runs `script` with `source` and `classes` in scope. */
export function onDatabase(project, dialect, script = "") {
  installEntityHelpers(project);
  return evaluate(
    project,
    `const { openDatabase, pendingChanges } = await import("./fixtures/database.mjs");
    const classes = await import("./esm/index.js");
    const source = await (await openDatabase("${dialect}"))(classes.entities);
    await source.synchronize();
    return { tables: source.entityMetadatas.length, pending: await pendingChanges(source), result: await (async () => { ${script} })() };`,
  );
}
