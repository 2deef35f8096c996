import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { buildSchema, introspectionFromSchema } from "graphql";
import { format } from "prettier";
import { expect, test } from "vitest";
import { mustRunIn, runIn } from "../../../dev/support/inProcess";
import { cli, fixture, repository } from "../../../dev/support/project";
import { testProject } from "../../../dev/support/testProject";

const sdl =
  '"""\nCafé “x”\nline\n"""\ntype Query {\n  a(n: Int = 1): String\n}\n';
const introspection = introspectionFromSchema(buildSchema(sdl));
const utf16 = (text) => Buffer.from(text, "utf16le");

test("every form of input gives the same result as a clean file", async () => {
  const forms = {
    "bom.graphql": `\uFEFF${sdl}`,
    "crlf.graphqls": sdl.replaceAll("\n", "\r\n"),
    "cr.gql": sdl.replaceAll("\n", "\r"),
    "my schemas/power [shell].graphql": utf16(`\uFEFF${sdl}`),
    "big-endian.graphql": utf16(`\uFEFF${sdl}`).swap16(),
    "legacy.graphql": Buffer.from(
      sdl.replace("“", "\x93").replace("”", "\x94"),
      "latin1",
    ),
    "bare.json": JSON.stringify(introspection),
    "wrapped.json": utf16(`\uFEFF${JSON.stringify({ data: introspection })}`),
    "misnamed.graphql": JSON.stringify({ data: introspection }),
  };
  const project = testProject({ ...forms, "clean.graphql": sdl });
  const model = (await mustRunIn(project, "json", "clean.graphql")).stdout;
  project.write({ "model.json": model });
  for (const name of [...Object.keys(forms), "model.json"]) {
    const { stdout, stderr } = await mustRunIn(project, "json", name);
    expect(stdout, name).toBe(model);
    expect(stderr, name).toMatch(
      name === "legacy.graphql"
        ? /^legacy.graphql:2: warning bad-encoding/
        : /^$/,
    );
  }
  expect((await mustRunIn(project, "sdl", "wrapped.json")).stdout).toBe(sdl);
  expect(
    (await mustRunIn(project, "format", "big-endian.graphql")).stdout,
  ).toBe(sdl);
  expect(project.node([cli, "sdl", "-"], { input: model }).stdout).toBe(sdl);
  await mustRunIn(project, "generate", "model.json", "--out", "a");
  await mustRunIn(project, "generate", "my schemas", "--out", "b");
  expect(project.contents("a")).toEqual(project.contents("b"));
});

test.each([
  ["s.graphql", " \n", "s.graphql: error empty-input: The file is empty."],
  ["s.graphql", "# nothing\n", "The input defines nothing"],
  [
    "s.graphql",
    "<!DOCTYPE html><title>502 Bad Gateway</title>",
    'saved web page ("502 Bad Gateway")',
  ],
  [
    "s.graphql",
    "HTTP/1.1 401 Unauthorized\r\n\r\n",
    'saved HTTP response ("401 Unauthorized")',
  ],
  ["s.graphql", "404: Not Found", "saved HTTP response"],
  [
    "s.json",
    '{"errors":[{"message":"Introspection is off"}],"data":null}',
    'error response, not a schema: "Introspection is off"',
  ],
  ["s.json", '{"message":"Bad credentials"}', '"Bad credentials"'],
  [
    "s.json",
    '{\n"data": {',
    "s.json:2:10: error syntax-error: This is not valid JSON",
  ],
  [
    "s.json",
    '{"__schema":{"types":[{"kind":"OBJECT","name":"A"}]}}',
    "s.json: __schema.types[0].fields: error invalid-input",
  ],
  ["s.json", '{"A":{"type":"Enum"}}', "s.json: A: error invalid-model"],
  [
    "s.graphql",
    Buffer.from([0x50, 0x4b, 3, 4, 0, 0, 0xff]),
    "The file is binary",
  ],
  [
    "s.graphql",
    Buffer.concat([
      Buffer.from("# Größe, Länge, Höhe: é è ê à ç ñ ø å\n# "),
      Buffer.from([0xe9]),
    ]),
    "line 2 is not valid UTF-8",
  ],
  [
    "gbk.graphql",
    // 用户的名称和电子邮件地址，用于登录系统
    Buffer.from(
      "2320d3c3bba7b5c4c3fbb3c6bacdb5e7d7d3d3cabcfeb5d8d6b7a3acd3c3d3dab5c7c2bccfb5cdb3",
      "hex",
    ),
    "gbk.graphql:1: error bad-encoding: The file is not UTF-8:",
  ],
  [
    "s.graphql",
    "type A {\n<<<<<<< HEAD\n  a: Int\n=======\n  b: Int\n>>>>>>> left\n}",
    "s.graphql:2: error git-conflict",
  ],
  [
    "s.json",
    "<<<<<<< HEAD\n{}\n=======\n[]\n>>>>>>> left\n",
    "s.json:1: error git-conflict",
  ],
])("%s holding %j names the cause", async (name, content, message) => {
  expect(await runIn(testProject({ [name]: content }), "sdl", name)).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("a git conflict inside a description gets a warning", async () => {
  const project = testProject({
    "s.graphql": '"""\n<<<<<<< HEAD\na\n=======\nb\n>>>>>>> left\n"""\ntype A',
  });
  expect((await mustRunIn(project, "sdl", "s.graphql")).stderr).toContain(
    "s.graphql:2: warning git-conflict",
  );
});

test("every input that cannot be found is named", async () => {
  const { status, stderr } = await runIn(
    testProject({
      "schema.graphql": sdl,
      "docs/a.md": "",
    }),
    "json",
    "shema.graphql",
    "*.gql",
    "docs",
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /no file or folder shema.graphql.\n.*"schema.graphql"[^]*glob \*.gql matches no file[^]*folder docs has no .graphql/,
  );
});

test("a model stored in format version 1 still opens whole", async () => {
  const source = readFileSync(fixture("stored/model-v1.graphql"), "utf8");
  expect(
    (await mustRunIn(testProject(), "sdl", fixture("stored/model-v1.json")))
      .stdout,
  ).toBe(await format(source, { parser: "graphql" }));
});

test("the shipped JSON Schema accepts real models and rejects malformed ones", async () => {
  const isValid = new Ajv().compile(
    JSON.parse(
      readFileSync(join(repository, "dist/model.schema.json"), "utf8"),
    ),
  );
  expect(
    isValid(
      JSON.parse(
        (
          await mustRunIn(
            testProject(),
            "json",
            fixture("stored/model-v1.graphql"),
          )
        ).stdout,
      ),
    ),
  ).toBe(true);
  expect(
    isValid({ A: { type: "Object", fields: { a: { type: "Int" } } } }),
  ).toBe(false);
  expect(
    isValid({ A: { type: "Scalar", directives: { d: { x: { $enum: 1 } } } } }),
  ).toBe(false);
});
