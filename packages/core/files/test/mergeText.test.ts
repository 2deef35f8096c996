import { format } from "prettier";
import { expect, test } from "vitest";
import { mergeText, storeText } from "../src/merge/text/mergeText";

const tidy = (text) => format(text, { parser: "typescript" });

async function merge(before, yours, generated) {
  const { text, conflicts } = mergeText(
    yours,
    generated,
    { entries: [storeText(before)] },
    false,
  );
  return {
    text: await tidy(text),
    conflicts: conflicts.map(
      ({ path, isUncertain }) => path.at(-1) + (isUncertain ? "?" : ""),
    ),
  };
}

const inClass = (...members) => `class A {\n${members.join("\n")}\n}\n`;
const decorated = (...lines) => inClass(...lines, "a: string;");

// Each row: what was generated, the file, what is generated now, the result, and the conflicts.
test.each([
  [
    "a trailing comment stays with its enum member",
    "enum E {\nA,\nB,\n}",
    "enum E { // all\nA, // first\nB /* last */\n}",
    "enum E {\nZ,\nA,\nN,\nB,\nC,\n}",
    "enum E { // all\nZ,\nA, // first\nN,\nB, /* last */\nC,\n}",
  ],
  [
    "a trailing comment stays with its member",
    inClass("a: 1;", "b: 1;"),
    inClass("a: 1; /* one */ // two", "// above b", "b: 1;"),
    inClass("a: 2;", "n: 1;", "b: 1;"),
    inClass("a: 2; /* one */ // two", "n: 1;", "// above b", "b: 1;"),
  ],
  [
    "the comments of a removed member outlive it",
    "enum E {\nA,\nB,\nC,\n}",
    "enum E {\nA,\n// above\nB, // beside\nC, // last\n}",
    "enum E {\nA,\n}",
    "enum E {\nA,\n// above\n// beside\n// last\n}",
  ],
  [
    "so do those between its decorators",
    inClass("@F()", "@G()", "a: 1;", "b: 1;"),
    inClass(
      "/** Mine */",
      "@F() // why",
      "// because",
      "@G()",
      "a: 1;",
      "b: 1;",
    ),
    inClass("b: 1;"),
    inClass("/* Mine */", "// why", "// because\n", "b: 1;"),
  ],
  [
    "a file's own alias stays while your code uses it",
    `type Ref<T> = T;\ntype Other = 1;\n${inClass("a: Ref<Other>;")}`,
    `type Ref<T> = T;\ntype Other = 1;\n${inClass("a: Ref<Other>;", "mine: Ref<1>;")}`,
    inClass(),
    `type Ref<T> = T;\n${inClass("mine: Ref<1>;")}`,
  ],
  [
    "and so does a class",
    "class Args {}\nclass Unused {}\nclass A {}",
    "class Args {}\nclass Unused {}\nclass A { mine = new Args(); }",
    "class A {}",
    "class Args {}\nclass A { mine = new Args(); }",
  ],
  [
    "a trailing comment stays with its import and its imported name",
    'import { A, B, C } from "m";\nimport { G } from "g";\nlet x: A | B | C | G;',
    'import {\nA, // a\nB, // b\nC, // c\n} from "m"; // m\nimport { G } from "g"; // g\nlet x: A | B | C | G;',
    'import { A, AA, C } from "m";\nimport { G } from "g";\nimport { N } from "n";\nlet x: A | AA | C | G | N;',
    '// b\nimport {\nA, // a\nAA,\nC, // c\n} from "m"; // m\nimport { G } from "g"; // g\nimport { N } from "n";\nlet x: A | AA | C | G | N;',
  ],
  [
    "a first import goes below directives and comments about the file",
    "class A {}",
    '"use client";\n// about\n\n// the class\nclass A {}',
    'import { B } from "b";\n\nclass A extends B {}',
    '"use client";\nimport { B } from "b";\n// about\n\n// the class\nclass A extends B {}',
  ],
  [
    "an import becomes a type's, unless your code needs the value",
    'import { B, C } from "m";\nlet x: B | C;',
    'import { B, C } from "m";\nlet x: B | C;\nconst mine = { B: new C() };',
    'import type { B, C } from "m";\nlet x: B | C;',
    'import { type B, C } from "m";\nlet x: B | C;\nconst mine = { B: new C() };',
  ],
  [
    "a property of the same name does not keep an import",
    'import { B } from "b";\nclass A { b: B }',
    'import { B } from "b";\nclass A {\nb: B\nB() { this.B(); }\n}',
    "class A {}",
    "class A {\nB() { this.B(); }\n}",
  ],
  [
    "imports and comments that a transform generates are kept up to date",
    'import "a";\nclass A {\n// old\na: 1;\n}',
    'import "a";\nclass A {\n// old\na: 1;\nmine = 1;\n}',
    'import "b";\nclass A {\n// new\na: 1;\n}',
    'import "b";\nclass A {\n// new\na: 1;\nmine = 1;\n}',
  ],
  [
    "members follow the schema's new order, and yours follow their neighbour",
    inClass("a: 1;", "b: 1;"),
    inClass("a: 1; // a", "mine = 1;", "b: 1;"),
    inClass("b: 1;", "a: 1;"),
    inClass("b: 1;", "a: 1; // a", "mine = 1;"),
  ],
  [
    "your order stays",
    inClass("a: 1;", "b: 1;"),
    inClass("b: 1;", "a: 1;"),
    inClass("a: 2;", "b: 1;"),
    inClass("b: 1;", "a: 2;"),
  ],
  [
    "two orders of an enum conflict",
    "enum E {A, B, C}",
    "enum E {B, A, C}",
    "enum E {A, C, B}",
    "enum E {A, C, B}",
    ["order"],
  ],
  [
    "members that are named like parts of a class are members",
    `/** One */\n${inClass("comment: 1;", "heading: 1;")}`,
    `/** One */\n${inClass("comment: 1;", "heading: 1;", "mine = 1;")}`,
    `/** Two */\n${inClass("comment: 2;")}`,
    `/** Two */\n${inClass("comment: 2;", "mine = 1;")}`,
  ],
  [
    "a member that you removed stays away",
    inClass("a: 1;", "b: 1;"),
    inClass("a: 1;"),
    inClass("a: 2;", "b: 1;"),
    inClass("a: 2;"),
  ],
  [
    "code without semicolons does not run into a new member",
    inClass("eq = 1;"),
    inClass("eq = 1", "mine = 2"),
    inClass("eq = 1;", "in = 3;"),
    inClass("eq = 1;", "in = 3;", "mine = 2;"),
  ],
  [
    "your decorator stays when a property becomes a method",
    inClass("/** Doc */", "@F()", "a: 1;"),
    inClass("/** Doc */", "@F()", "@Mine() // why", "a: 1;"),
    inClass("@G()", "a(): 1 {}"),
    inClass("@G()", "@Mine() // why", "a(): 1 {}"),
  ],
  [
    "both changing one repeatable decorator is a conflict",
    decorated("@Matches(/a/)"),
    decorated('@Matches(/a/, { message: "m" })'),
    decorated("@Matches(/b/)"),
    decorated("@Matches(/b/)"),
    ["@Matches"],
  ],
  [
    "so is the schema removing one that you changed",
    decorated("@Index(1)", "@Index(2)"),
    decorated("@Index(1)", "@Index(2, 0)"),
    decorated("@Index(1)"),
    decorated("@Index(1)"),
    ["@Index"],
  ],
  [
    "each changing another is not",
    decorated("@Index(1)", "@Index(2)"),
    decorated("@Index(1, 0)", "@Index(2)"),
    decorated("@Index(1)", "@Index(3)"),
    decorated("@Index(1, 0)", "@Index(3)"),
  ],
  [
    "nor is each adding one",
    decorated(),
    decorated("@Index(1)"),
    decorated("@Index(2)"),
    decorated("@Index(2)", "@Index(1)"),
  ],
  [
    "both making the same change gives it once",
    decorated("@Index(1)"),
    decorated("@Index(9)", "@Index(2)"),
    decorated("@Index(2)"),
    decorated("@Index(9)", "@Index(2)"),
  ],
  [
    "an edited one beside one of your own cannot be forced",
    decorated("@Index(a)"),
    decorated("@Index(mine)", "@Index(a, 0)"),
    decorated("@Index(a, b)"),
    decorated("@Index(mine)", "@Index(a, b)"),
    ["@Index?"],
  ],
  [
    "a new import cannot take a name that you declared",
    "class A {}",
    "class A {}\nconst B = 1;",
    'import { B } from "b";\nclass A extends B {}',
    "class A extends B {}\nconst B = 1;",
    ["import B?"],
  ],
  [
    "your body replaces one that throws",
    inClass('a() { throw new Error("1"); }'),
    inClass("a() { return 1; }"),
    inClass('a(b) { throw new Error("2"); }'),
    inClass("a(b) { return 1; }"),
  ],
  [
    "but not one that works",
    inClass("a() { return 0; }"),
    inClass("a() { return 1; }"),
    inClass("a() { return 2; }"),
    inClass("a() { return 2; }"),
    ["body"],
  ],
])("%s", async (_, before, yours, generated, expected, conflicts = []) => {
  expect(await merge(before, yours, generated)).toEqual({
    text: await tidy(expected),
    conflicts,
  });
});
