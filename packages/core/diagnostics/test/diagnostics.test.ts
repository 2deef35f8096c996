import {
  codeFrame,
  didYouMean,
  fail,
  formatDiagnostic,
  formatPath,
  limits,
  lineEndOf,
  own,
  Reporter,
  reporting,
  SchemawrightError,
  setOwn,
  splitLines,
  withLineEnds,
  withLineFeeds,
} from "@schemawright/diagnostics";
import { expect, test } from "vitest";

test("a call reports all its errors at once, each once, and passes warnings on as they come", () => {
  const heard = [];
  const run = () =>
    reporting({ onWarning: ({ message }) => heard.push(message) }, (report) => {
      for (const name of ["a", "b", "a"])
        report.attempt(() => fail("invalid-input", name));
      for (const name of ["w", "w"]) report.warning("old-syntax", name);
    });
  expect(run).toThrow(SchemawrightError);
  expect(heard).toEqual(["w"]);
  expect(run).toThrow(
    expect.objectContaining({
      diagnostics: ["a", "b", "w"].map((message) =>
        expect.objectContaining({ message }),
      ),
    }),
  );
});

test("a bug is not taken for bad input", () => {
  expect(() => new Reporter().attempt(() => null.key)).toThrow(TypeError);
});

test("a separate step is not stopped by earlier errors, and loses none of its own", async () => {
  const report = new Reporter();
  report.error("invalid-input", "before");
  await report.separately(async (step) => {
    step.throwIfErrors();
    step.warning("old-syntax", "warned");
    fail("syntax-error", "failed");
  });
  expect(report.diagnostics.map(({ message }) => message)).toEqual([
    "before",
    "warned",
    "failed",
  ]);
});

test("too many diagnostics stop the run", () => {
  const report = new Reporter();
  for (let index = 0; index < limits.diagnostics; index++)
    report.warning("old-syntax", String(index));
  expect(() => report.warning("old-syntax", "more")).toThrow("limit-exceeded");
});

test("a diagnostic shows its place, its line and its fix", () => {
  const location = {
    file: "s.graphql",
    line: 2,
    column: 6,
    frame: codeFrame(["type A {", "\t a: Strng"], 2, 6, 5),
  };
  const fix = didYouMean("Strng", ["Int", "String"]);
  expect(
    formatDiagnostic({
      severity: "error",
      code: "unknown-type",
      message: "No such type.",
      location,
      fix,
    }).split("\n"),
  ).toEqual([
    "s.graphql:2:6: error unknown-type: No such type.",
    "  1 | type A {",
    "  2 |   a: Strng",
    "    |      ^^^^^",
    '  Did you mean "String"?',
  ]);
  expect(didYouMean("Boolean", ["Int"])).toBeUndefined();
});

test("a frame shows a window of a huge line, and no control character", () => {
  const [code, carets] = codeFrame(
    [`${"a ".repeat(5000)}\u001B!b`],
    1,
    10_002,
  ).split("\n");
  expect([
    code.length < 120,
    code[carets.indexOf("^")],
    code.includes("\u001B"),
  ]).toEqual([true, "!", false]);
});

test("paths and records take any key", () => {
  expect(formatPath(["jobs", 0, "first name", "id"])).toBe(
    'jobs[0]["first name"].id',
  );
  const record = {};
  setOwn(record, "__proto__", 1);
  expect([own(record, "__proto__"), own(record, "toString")]).toEqual([
    1,
    undefined,
  ]);
});

test.each(["lf", "crlf", "cr"])(
  "%s line ends are found, split and put back",
  (end) => {
    const text = withLineEnds("a\n\nb", end);
    expect([lineEndOf(text), splitLines(text), withLineFeeds(text)]).toEqual([
      end,
      ["a", "", "b"],
      "a\n\nb",
    ]);
  },
);
