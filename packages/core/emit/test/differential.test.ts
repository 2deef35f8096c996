import * as emit from "@schemawright/emit";
import fc from "fast-check";
import { format } from "prettier";
import { builders } from "prettier/doc";
import { expect, test } from "vitest";
import { isFull } from "../../../dev/support/suite";
import {
  signatureWithoutEngine,
  signatureDoc,
} from "../src/print/printCallable";
import {
  decoratorDoc,
  printAssignment,
  printExpression,
} from "../src/print/printExpression";
import { printAlias } from "../src/print/printDeclaration";
import {
  aliasWithoutEngine,
  assignmentWithoutEngine,
  callWithoutEngine,
} from "../src/print/layoutWithoutEngine";
import { layOut, NARROW, styleOf } from "../src/print/style";
import { Scope } from "../src/scope";
import {
  call,
  constructorParameters,
  declaration,
  style,
  type,
} from "./randomCode";

const modules = new emit.Modules((unit) => `${unit}.ts`);

test("Prettier leaves printed code alone, under any of its options", async () => {
  await fc.assert(
    fc.asyncProperty(declaration, style, async (node, options) => {
      const { text } = emit.printFile(
        { path: "file.ts", declarations: [node] },
        modules,
        options,
      );
      expect(text).toBe(
        await format(text, { ...options, parser: "typescript" }),
      );
    }),
    { seed: 1, numRuns: isFull ? 1000 : 300 },
  );
});

// Prettier keeps an object broken that comes to it broken, so the test above cannot see one that is broken without need.
test("a layout without the engine gives what the layout engine gives", () => {
  const declarations = [
    { kind: "alias", name: "T", type: emit.deferredType("string") },
  ];
  const scope = new Scope({ path: "file.ts", declarations }, modules);
  const compared = { decorator: 0, call: 0, signature: 0 };
  fc.assert(
    fc.property(
      call,
      constructorParameters,
      type,
      style,
      fc.nat(2),
      (node, parameters, returnType, options, depth) => {
        const context = { scope, style: styleOf(options) };
        const signature = {
          head: "async find",
          parameters,
          returnType,
          tail: " {",
          depth,
        };
        for (const [kind, direct, doc] of [
          [
            "decorator",
            callWithoutEngine(node, "@", "", depth, context),
            decoratorDoc(node, false, context),
          ],
          [
            "call",
            callWithoutEngine(node, "throw ", ";", depth, context),
            ["throw ", printExpression(node, context), ";"],
          ],
          [
            "signature",
            signatureWithoutEngine(signature, context),
            signatureDoc(signature, context),
          ],
        ]) {
          if (direct === undefined) continue;
          compared[kind]++;
          expect(direct).toBe(layOut(doc, depth, context.style));
        }
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
  expect(Math.min(...Object.values(compared))).toBeGreaterThan(400);
});

test("the engine gives each narrow character one column", () => {
  const all = String.fromCharCode(...Array.from({ length: 0x3000 }).keys());
  const narrow = all.match(new RegExp(`[${NARROW}]`, "g"));
  const breaks = (text, printWidth) =>
    layOut(
      builders.group([text, builders.line, "b"]),
      0,
      styleOf({ printWidth }),
    ).includes("\n");
  expect(narrow).toContain("’");
  expect(
    narrow.filter((each) => breaks(`a${each}`, 4) || !breaks(`a${each}`, 3)),
  ).toEqual([]);
});

test.each([[{}], [[]]])(
  "a call with only %j breaks inside its parentheses, as in Prettier",
  async (value) => {
    const node = {
      kind: "constant",
      name: "N".repeat(46),
      value: emit.call(emit.globalSymbol("f".repeat(15)), value),
    };
    const { text } = emit.printFile(
      { path: "file.ts", declarations: [node] },
      modules,
    );
    expect(text).toMatch(/\(\n/);
    expect(text).toBe(await format(text, { parser: "typescript" }));
  },
);

test("what a class extends and implements breaks where Prettier breaks it", async () => {
  const name = fc
    .integer({ min: 1, max: 30 })
    .map((size) => emit.globalSymbol("N".repeat(size)));
  const node = fc.record({
    kind: fc.constant("class"),
    name: fc.constant("Title"),
    decorators: fc.constant([]),
    extends: fc.option(name, { nil: undefined }),
    implements: fc.array(name, { minLength: 1, maxLength: 5 }),
    members: fc.constantFrom(
      [],
      [{ kind: "property", name: "a", type: "string", decorators: [] }],
    ),
  });
  await fc.assert(
    fc.asyncProperty(node, style, async (each, options) => {
      const { text } = emit.printFile(
        { path: "file.ts", declarations: [each] },
        modules,
        options,
      );
      expect(text).toBe(
        await format(text, { ...options, parser: "typescript" }),
      );
    }),
    { seed: 2, numRuns: 400 },
  );
});

test("so it does for long lists of names, in assignments, options and unions", () => {
  const scope = new Scope({ path: "file.ts", declarations: [] }, modules);
  const name = fc.integer({ min: 1, max: 45 }).map((size) => "N".repeat(size));
  const names = fc.array(name.map(emit.globalSymbol), { maxLength: 5 });
  const member = name.map((key) => emit.member(emit.globalSymbol(key), key));
  // Of no width, one column and two.
  const wide = fc
    .tuple(fc.constantFrom("\u0301", "é", "ж", "字"), fc.nat(60))
    .map(([letter, size]) => letter.repeat(size));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      names,
      name,
      wide,
      member,
      fc.array(member, { maxLength: 3 }),
      names.map(emit.asConst),
      tie("value").map(emit.thunk),
      fc.dictionary(name, tie("value"), { maxKeys: 3 }),
    ),
  }));
  const compared = { value: 0, call: 0, union: 0 };
  fc.assert(
    fc.property(name, value, names, style, (title, given, members, options) => {
      const context = { scope, style: styleOf(options) };
      const called = emit.call(members[0] ?? emit.globalSymbol("f"), given);
      const union = emit.unionType(
        members.map((each) => emit.referenceType(each)),
      );
      const assigned = (right) => [
        assignmentWithoutEngine(`${title} = `, right, ";", 0, context),
        printAssignment(title, " =", right, context),
      ];
      for (const [kind, direct, doc] of [
        ["value", ...assigned(given)],
        ["call", ...assigned(called)],
        [
          "union",
          aliasWithoutEngine(title, union, ";", context),
          printAlias({ type: union }, title, context),
        ],
      ]) {
        if (direct === undefined) continue;
        if (direct.includes("\n")) compared[kind]++;
        expect(direct).toBe(layOut([doc, ";"], 0, context.style));
      }
    }),
    { seed: 1, numRuns: 5000 },
  );
  expect(Math.min(...Object.values(compared))).toBeGreaterThan(100);
});
