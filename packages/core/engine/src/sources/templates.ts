import { dirname, resolve } from "node:path";
import { fail } from "@schemawright/diagnostics";
import {
  conflictProblem,
  findConflictMarker,
  readInput,
  statOrNothing,
} from "@schemawright/files";
import { isCode } from "../inputKinds";
import { NEEDS_RUN, type Source } from "./source";

const ENDINGS = ["ts", "tsx", "js", "jsx"].flatMap((ending) => [
  `.${ending}`,
  `/index.${ending}`,
]);

/** The `gql` templates of a TypeScript or JavaScript file, which is parsed and not run. */
export const read: Source = async ({ address, isNamed }, reading) => {
  // Most of what a glob matches is other code, which counts toward no limit and needs no parser.
  const file = readInput(address, reading.report);
  if (
    !/\b(gql|graphql)\b/i.test(file.text) ||
    !/`|\b(gql|graphql)\s*\(/.test(file.text)
  )
    return undefined;
  const marker = findConflictMarker(file.text);
  if (marker >= 0) fail(...conflictProblem(file.name, file.text, marker));

  const { findTemplates } = await import("./findTemplates");
  const { hasTemplates, texts, imports } = findTemplates(file, reading.report);
  if (!hasTemplates) return undefined;
  if (isNamed && texts.length + imports.length === 0)
    reading.report.warning(
      "operation-ignored",
      "The templates of this file define no type, and a file with templates is not run.",
      { location: { file: file.name } },
    );

  const parts = texts.map((body) => ({
    value: { name: file.name, body },
    path: address,
  }));
  const imported = [];
  for (const { specifier, location } of imports) {
    const base = resolve(dirname(address), specifier);
    const stem = base.replace(/\.jsx?$/, "");
    const path = [
      base,
      base.replace(/js$/, "ts"),
      ...ENDINGS.map((ending) => stem + ending),
    ].find((each) => statOrNothing(each)?.isFile());
    const other =
      path && isCode(path)
        ? findTemplates(readInput(path, reading.report), reading.report)
        : undefined;
    if (!path || (other && other.texts.length + other.imports.length === 0))
      fail(
        "invalid-input",
        `This comes from ${specifier}, in which no template of a schema was found.`,
        { location, fix: NEEDS_RUN },
      );
    imported.push(...(await reading.more([path], dirname(address))));
  }
  return [...imported, ...parts];
};
