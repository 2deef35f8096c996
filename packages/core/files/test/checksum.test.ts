import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { format } from "prettier";
import ts from "typescript";
import { expect, test } from "vitest";
import { repository } from "../../../dev/support/project";
import { checksum } from "../src/checksum/checksum";
import { scanCode } from "../src/checksum/scanCode";

test.each([
  ["let a: (string | null)[]", "let a: string | null[]"],
  ['f({ default: "0" })', "f({ default: 0 })"],
  ['f("a")', "f(a)"],
  ["f(1, 150)", "f(11, 50)"],
  ["f(a, b)", "f(a | b)"],
  ["f(g(a), b)", "f(g(a, b))"],
  ["f([a, , ])", "f([a])"],
  ['f("a b")', 'f("a  b")'],
  ['f("a\\\\n")', 'f("a\\n")'],
  ["f(/a b/)", "f(/ab/)"],
  ["f(/'/)", 'f(/"/)'],
  ["f(`a ${b} c`)", "f(`a ${b}c`)"],
  ["f(`${a}`)", 'f("${a}")'],
  ['x ? "a" : b', "x ? a : b"],
  ['switch (x) { case "a": }', "switch (x) { case a: }"],
  ["a + +b", "a++\nb"],
  ["a++; b", "a; ++b"],
  ["a!; b", "a; !b"],
  ["a; (b)", "a\n(b)"],
  ["a = {}; [b]", "a = {}\n[b]"],
  ["if (a); b()", "if (a) b()"],
  ["for (a;;) {}", "for (;a;) {}"],
  ["function f() { return a }", "function f() { return\na }"],
  ["function f() { return (a + b) * c }", "function f() { return a + b * c }"],
  ["f(() => (a, b))", "f(() => a, b)"],
  ["f(() => ({}))", "f(() => {})"],
  ["class A { static; b }", "class A { static b }"],
  ["a // one", "a // two"],
  ["a // b\nc", "a // b c"],
  ['import { A } from "a"', 'import type { A } from "a"'],
  ['import { A } from "a"', 'import A from "a"'],
  [
    'import { A } from "a"; import { B } from "b"',
    'import { B } from "a"; import { A } from "b"',
  ],
  ['import "a"; import "b"', 'import "b"; import "a"'],
])("%j and %j differ", (a, b) => {
  expect(checksum(a)).not.toBe(checksum(b));
});

test.each([
  ['f("it\'s \\"x\\"");', "f('it\\'s \"x\"')"],
  ['f("a");', "f(`a`)"],
  ['f({ a: 1, "b-c": 2 });', "f({\r\n\t'a': 1,\r\n\t'b-c': 2,\r\n})"],
  ["let a: (A | B)[];", "let a: (\n| A\n| B\n)[]"],
  ["f((x) => (x ? a : b));", "f(x =>\n x ? a : b)"],
  ["let a: A<B<C>> = d;", "let a: A<\n B<C>\n> = d"],
  ["/**\n * One two\n */", "/** One\r\n\ttwo */"],
  [
    'import { A, B } from "a";\nimport type { C } from "c";',
    "import { type C } from 'c'\nimport { B } from 'a'\nimport { A } from 'a'",
  ],
  [
    'export * from "./a";\nexport * from "./B";',
    'export * from "./B";\nexport * from "./a";',
  ],
])("%j and %j are the same", (a, b) => {
  expect(checksum(a)).toBe(checksum(b));
});

test("GraphQL is summed by its own tokens", () => {
  const sum = (text) => checksum(text, "graphql");
  expect(sum("{ a(x: 1, y: 2) { ...F } }")).toBe(
    sum("{\r\n a(x:1 y:2){... F}\r\n}"),
  );
  for (const other of ["{ ab }", "{ a { b } }", "{ a b # c\n}"])
    expect(sum("{ a b }")).not.toBe(sum(other));
  expect(sum("{ a(x: 0) }")).not.toBe(sum('{ a(x: "0") }'));
});

const samples = ["examples/graphql-server/src", "packages/core/emit/src/print"]
  .flatMap((folder) =>
    readdirSync(join(repository, folder), { recursive: true })
      .filter((name) => name.endsWith(".ts"))
      .sort()
      .map((name) => join(repository, folder, name)),
  )
  .map((path) => readFileSync(path, "utf8"));

test("no option of Prettier changes the sum", async () => {
  const options = fc.record({
    printWidth: fc.integer({ min: 20, max: 200 }),
    semi: fc.boolean(),
    singleQuote: fc.boolean(),
    useTabs: fc.boolean(),
    bracketSpacing: fc.boolean(),
    quoteProps: fc.constantFrom("as-needed", "consistent"),
    trailingComma: fc.constantFrom("all", "es5", "none"),
    arrowParens: fc.constantFrom("always", "avoid"),
    endOfLine: fc.constantFrom("lf", "crlf", "cr"),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...samples),
      options,
      async (text, each) =>
        void expect(
          checksum(await format(text, { ...each, parser: "typescript" })),
        ).toBe(checksum(text)),
    ),
    { seed: 11, numRuns: 40 },
  );
});

/** The compiler's tree without parentheses, or undefined for a syntax error. */
function treeOf(text) {
  const file = ts.createSourceFile("a.ts", text, ts.ScriptTarget.Latest);
  const show = (node) => {
    if (ts.isParenthesizedExpression(node)) return show(node.expression);
    const children = [];
    ts.forEachChild(node, (child) => {
      if (!ts.isEmptyStatement(child) && !ts.isSemicolonClassElement(child))
        children.push(show(child));
    });
    if (ts.isUnionTypeNode(node) && children.length === 1) return children[0];
    return `${node.kind}:${node === file ? "" : (node.text ?? node.operator)}(${children})`;
  };
  return file.parseDiagnostics.length > 0 ? undefined : show(file);
}

test("an edit that keeps the sum keeps the compiler's tree", () => {
  let kept = 0;
  const edit = fc.tuple(
    fc.constantFrom(...samples.filter((text) => text.length < 4000)),
    fc.nat(),
    fc.constantFrom("", "", " ", "\n", ";", ",", "|"),
  );
  fc.assert(
    fc.property(edit, ([text, position, replacement]) => {
      const places = [...text.matchAll(/\s+|[,;|]|\b/g)];
      const { index, 0: found } = places[position % places.length];
      const edited =
        text.slice(0, index) + replacement + text.slice(index + found.length);
      const tree = checksum(edited) === checksum(text) && treeOf(edited);
      if (tree) expect(tree, `edit ${kept++}`).toBe(treeOf(text));
    }),
    { seed: 11, numRuns: 1500 },
  );
  expect(kept).toBeGreaterThan(200);
});

test("any text is scanned to its end", () => {
  const piece = fc.constantFrom(
    ..."\"'`/*\\${}()[];,|a1 \n",
    "import ",
    "from",
  );
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 12 }), (text) => {
      expect(scanCode(text).at(-1).text).toBe("");
      expect(checksum(text)).toMatch(/^[0-9a-f]{12}$/);
    }),
    { seed: 11, numRuns: 2000 },
  );
});
