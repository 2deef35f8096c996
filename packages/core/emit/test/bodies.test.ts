import * as emit from "@schemawright/emit";
import { format } from "prettier";
import { expect, test } from "vitest";
import { evaluate, mustCompile } from "../../../dev/support/compile";
import { testProject } from "../../../dev/support/testProject";

const {
  call,
  construct,
  generatedSymbol,
  globalSymbol,
  importedSymbol,
  local,
  template,
} = emit;
const TEXT = '"); throw 1; // `${x}` \\ \n \0 \u2028';

test.each([true, false])(
  "bodies keep their symbols apart from their own names, and text as text (semi: %s)",
  async (semi) => {
    const [join, String, size] = ["join", "String", "size"].map(local);
    const declarations = [
      {
        kind: "function",
        name: "describe",
        isAsync: true,
        parameters: [{ name: "join", type: "string", decorators: [] }],
        returnType: emit.referenceType(
          globalSymbol("Promise"),
          emit.arrayType("string"),
        ),
        body: [
          {
            kind: "const",
            local: String,
            value: call(globalSymbol("String"), 7),
          },
          {
            kind: "const",
            local: size,
            value: construct(generatedSymbol("size"), 2),
          },
          {
            kind: "run",
            value: template`[1, 2].forEach(() => ${size}.grow())`,
          },
          {
            kind: "return",
            value: [
              call(importedSymbol("./paths.js", "join"), join, String),
              template`await ${TEXT}.concat(${size}.grow().toFixed())`,
            ],
          },
        ],
      },
      {
        kind: "class",
        name: "size",
        decorators: [],
        classConstructor: {
          parameters: [
            {
              name: "value",
              type: "number",
              decorators: [],
              modifier: "private",
            },
          ],
          body: [],
        },
        members: [
          {
            kind: "method",
            name: "grow",
            isSync: true,
            decorators: [],
            parameters: [],
            returnType: "number",
            body: [{ kind: "return", value: template`this.value -= ${-1}` }],
          },
        ],
      },
    ];
    const { text, hasRawCode } = emit.printFile(
      { path: "a.ts", declarations },
      new emit.Modules(() => "a.ts"),
      { semi },
    );
    expect(hasRawCode).toBe(true);
    const project = testProject({
      "src/a.ts": await format(text, { parser: "typescript", semi }),
      "src/paths.ts":
        'export const join = (...parts: string[]) => parts.join("/");',
    });
    mustCompile(project, "src");
    expect(
      evaluate(
        project,
        'const a = await import("./esm/a.js"); return [await a.describe("x"), new a.size(0).grow()];',
      ),
    ).toEqual([["x/7", `${TEXT}5`], 1]);
  },
);
