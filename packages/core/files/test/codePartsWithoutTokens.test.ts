import * as emit from "@schemawright/emit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { declaration, style } from "../../emit/test/randomCode";
import { codeParts } from "../src/checksum/checksum";
import { codePartsWithoutTokens } from "../src/checksum/codePartsWithoutTokens";

/** The share of texts that the shortcut takes, and those for which it is wrong. */
function compare(texts) {
  const taken = texts.flatMap((text) => {
    const bytes = codePartsWithoutTokens(text);
    return bytes
      ? { text, isRight: Buffer.from(codeParts(text).join("\0")).equals(bytes) }
      : [];
  });
  return {
    wrong: taken
      .flatMap(({ text, isRight }) => (isRight ? [] : text))
      .slice(0, 5),
    share: taken.length / texts.length,
  };
}

test("the shortcut gives what the tokens give, for printed code", () => {
  const modules = new emit.Modules((unit) => `${unit}.ts`);
  const { wrong, share } = compare(
    fc
      .sample(fc.tuple(declaration, style), { seed: 15, numRuns: 1000 })
      .map(
        ([node, options]) =>
          emit.printFile(
            { path: "a.ts", declarations: [node] },
            modules,
            options,
          ).text,
      ),
  );
  expect(wrong).toEqual([]);
  expect(share).toBeGreaterThan(0.05);
});

const PIECES = [
  ..."( ) [ ] { } < > , ; : ? ! | & = => . - @ () (a) [] a a B 1 1.5 1e $ é # / * ` \\ \" ' \t \r \0".split(
    " ",
  ),
  ..."type return else if for new as is in const static void export import from with do".split(
    " ",
  ),
  ...[
    '"a"',
    "'\"'",
    '"\\"\\n\\`"',
    '"é\ud800"',
    "/** a */",
    "/*/ a\n * b  é */",
    "/**/",
    "// a",
  ],
  ..."as const|.as const;|(a) =>|() =>|(a,) =>|(a: B) =>|(a)\n=>|{ a, }|[a,\n]|(a;)|a!|? (a) :".split(
    "|",
  ),
];
const IMPORTS = [
  "",
  "",
  'import { a, type B } from "b";\n',
  "import type {\n  a as b,\n} from 'a'\n\n",
  'export * from "a";\nexport * from "a b";\n',
  'import { from, , } from "a";\n',
];

test("and for any jumble of tokens", () => {
  const jumble = fc
    .tuple(
      fc.constantFrom(...IMPORTS),
      fc.array(
        fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom("", " ", "\n")),
        { maxLength: 6 },
      ),
    )
    .map(([imports, pieces]) => imports + pieces.flat().join(""));
  const { wrong, share } = compare(
    fc.sample(jumble, {
      seed: 15,
      numRuns: 50_000,
    }),
  );
  expect(wrong).toEqual([]);
  expect(share).toBeGreaterThan(0.1);
});

test("it takes a class with very many names", () => {
  const members = Array.from(
    { length: 50_000 },
    (_, index) => `  f${index}!: A${index};\n`,
  );
  expect(
    codePartsWithoutTokens(`export class A {\n${members.join("")}}\n`),
  ).toBeDefined();
});
