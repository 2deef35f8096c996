import { truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { evaluate } from "../../dev/support/compile";
import { cli } from "../../dev/support/project";
import { testProject } from "../../dev/support/testProject";

const nested = (open, middle, close, depth) =>
  open.repeat(depth) + middle + close.repeat(depth);
const inSmallHeap = (project, ...args) =>
  project.node(["--max-old-space-size=1024", cli, ...args]);
const DEEP = 200_000;

test.each([
  [
    "a list type",
    "s.graphql",
    `type A { a: ${nested("[", "Int", "]", DEEP)} }`,
  ],
  ["a list value", "s.graphql", `type A @d(a: ${nested("[", "1", "]", DEEP)})`],
  [
    "an object value",
    "s.graphql",
    `input A { a: J = ${nested("{a:", "1", "}", DEEP)} }`,
  ],
  [
    "a value after a string full of brackets",
    "s.graphql",
    `"\\"]]]" """\\""" ]]]""" type A @d(a: ${nested('["]" ', "1", "]", DEEP)})`,
  ],
  [
    "a value in a saved model",
    "s.json",
    `{"A":{"type":"Scalar","directives":{"d":{"a":${nested("[", "1", "]", DEEP)}}}}}`,
  ],
  [
    "a type in an introspection result",
    "s.json",
    `{"__schema":{"types":[{"kind":"OBJECT","name":"A","fields":[{"name":"a","type":${nested('{"kind":"LIST","ofType":', "{}", "}", DEEP)}}]}]}}`,
  ],
])("%s past the nesting limit is refused by name", (_, name, text) => {
  const project = testProject({ [name]: text });
  for (const args of [
    ["format", name],
    ["generate", name, "--out", "out"],
  ]) {
    expect(inSmallHeap(project, ...args)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/limit-exceeded: .*nesting limit of 100/),
    });
  }
});

test("so is a default in an EntitySchema", () => {
  const project = testProject({
    "e.json": `{"name":"E","columns":{"a":{"type":"json","default":${nested("[", "1", "]", DEEP)}}}}`,
  });
  expect(
    inSmallHeap(project, "entities", "e.json", "--out", "out").stderr,
  ).toMatch(/E.columns.a.default.*nesting limit of 100/);
});

test("input just within the nesting limit goes through every generator", () => {
  const project = testProject({
    "s.graphql": `type Query { a(x: JSON = ${nested("[", "1", "]", 98)}): ${nested("[", "Int", "]", 99)} }`,
  });
  project.write({ "m.json": project.mustRun("json", "s.graphql").stdout });
  expect(project.mustRun("sdl", "m.json").stdout).toBe(
    project.mustRun("format", "s.graphql").stdout,
  );
  for (const command of ["generate", "operations"])
    project.mustRun(command, "m.json", "--out", command);
});

test("input past the size limit is refused without being read", () => {
  const project = testProject({ "s.graphql": "" });
  truncateSync(project.path("s.graphql"), 3 * 1024 ** 3);
  expect(inSmallHeap(project, "json", "s.graphql").stderr).toContain(
    "s.graphql: error limit-exceeded: The input is over the input size limit of 16 MiB.",
  );
});

test("cyclic objects are refused, as models, EntitySchemas and definitions", () => {
  const codes = evaluate(
    testProject(),
    `const api = await import("schemawright");
    const { createSchema } = await import("schemawright/executable");
    const loop = {}; Object.assign(loop, { a: loop, b: loop });
    const model = { A: { type: "Scalar", directives: { d: loop } } };
    const embeds = { name: "E", columns: {}, embeddeds: {} }; embeds.embeddeds.a = embeds.embeddeds.b = { schema: embeds };
    const list = {}; list.list = list;
    const renderer = new api.EntitySchemaRenderer();
    return [
      () => api.writeToTypeDef(model),
      () => api.createClass(model),
      () => api.schemaToJS(model),
      () => renderer.render({ name: "E", columns: { a: { type: "json", default: loop } } }),
      () => renderer.render(embeds),
      () => renderer.renderAll([{ name: "A", base: "B" }, { name: "B", base: "A" }]),
      () => createSchema({ query: { fields: { a: list } } }),
    ].map((attempt) => { try { attempt(); } catch (error) { return error.diagnostics?.[0].code ?? error.message; } });`,
  );
  expect(codes).toEqual(Array(7).fill("limit-exceeded"));
});

test("a chain of references longer than the call stack is no problem", () => {
  const length = 15_000;
  const chain = Array.from(
    { length },
    (_, index) => `type T${index} { id: ID!, next: T${(index + 1) % length}! }`,
  ).join("\n");
  const project = testProject({ "s.graphql": `${chain} type Query { a: T0 }` });
  const args = [
    "--layout",
    "single-file",
    "--only",
    "Query",
    "--preset",
    "typeorm,nestjs",
    "--dry-run",
  ];
  expect(
    inSmallHeap(project, "generate", "s.graphql", "--out", "out", ...args),
  ).toMatchObject({ status: 0, stdout: "create out/index.ts\n" });
});

test("a diagnostic deep inside a large schema has its true place", () => {
  const filler = Array.from(
    { length: 2000 },
    (_, index) => `type T${index} {\r\n  a: Int\r\n}\r\n\r\n`,
  ).join("");
  const { stderr } = testProject({
    "s.graphql": `${filler}type Last {\n  a(b: Strng): Int\n}\n\n${filler.replaceAll("T", "U")}`,
  }).run("generate", "s.graphql", "--out", "out");
  expect(stderr).toContain("s.graphql:8002:8: error unknown-type");
  expect(stderr).toContain("8002 |   a(b: Strng): Int");
});
