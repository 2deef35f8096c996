import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { buildSchema, parse, validate } from "graphql";
import { create, hasura } from "../../../dist/store.mjs";
import { mustCompile } from "../support/compile";
import { hasuraStandIn } from "../support/hasuraStandIn";
import { filesBelow } from "./findSchemas";

const SAMPLES = {
  String: "text",
  Boolean: false,
  Int: 1,
  timestamptz: "2020-01-01T00:00:00+00:00",
};

/** Writes, changes, lists and removes rows of a table whose key the server gives. */
async function exercise(schema, table) {
  const textIn = (name) =>
    Object.values(schema.getType(name)?.getFields() ?? {}).find(
      ({ type }) => `${type}` === "String",
    )?.name;
  const [inserted, changed] = [
    textIn(`${table}_insert_input`),
    textIn(`${table}_set_input`),
  ];
  const fields = Object.values(schema.getType(table).getFields());
  if (
    !inserted ||
    !changed ||
    !fields.some(({ name, type }) => `${name} ${type}` === "id Int!")
  )
    return 0;
  const defaults = Object.fromEntries(
    fields.map(({ name, type }) => [name, SAMPLES[`${type}`.replace("!", "")]]),
  );
  const rows = [];
  const fetch = hasuraStandIn(schema, table, rows, defaults);
  const store = await create([{ name: table }], {
    url: "http://127.0.0.1/",
    name: randomUUID(),
    integration: hasura,
    fetch,
  });
  try {
    for (const text of "abcd")
      await (
        await store[table].insert({ [inserted]: text })
      ).server;
    await store[table].update({ id: 2, [changed]: "B" });
    await store[table].remove({ id: 3 });
    const listed = await (await store[table].list()).server;
    if (`${listed.map(({ id }) => id)} ${rows[1][changed]}` !== "1,2,4 B")
      throw new Error(`${table} lists ${JSON.stringify(listed)}`);
    return 1;
  } finally {
    store.close();
  }
}

/** Each schema of a Hasura server gives a client that compiles, and whose operations are valid and run. */
export const storeCases = (folder) =>
  filesBelow(folder)
    .filter(
      (path) =>
        /\.(graphql|json)$/.test(path) &&
        readFileSync(path, "utf8").includes("query_root"),
    )
    .map((path) => ({
      name: relative(folder, path),
      async run(project) {
        const schema = buildSchema(project.mustRun("sdl", path).stdout);
        project.mustRun("store", path, "--out", "src");
        mustCompile(project, "src", "esm", { lib: ["ESNext", "DOM"] });
        const text = project.read("src/index.ts");
        const operations = text.match(/(?<=")(query|mutation)\b.*(?=",)/g);
        const [problem] = operations.flatMap((each) =>
          validate(schema, parse(each)),
        );
        if (problem) throw problem;
        let tables = 0;
        for (const [, table] of text.matchAll(/^ {8}name: "(\w+)"/gm))
          tables += await exercise(schema, table);
        return {
          note: `${operations.length} operations, ${tables} tables written to`,
        };
      },
    }));
