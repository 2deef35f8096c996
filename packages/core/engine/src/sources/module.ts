import { fail, isRecord, messageOf } from "@schemawright/diagnostics";
import { displayPath, withinTime } from "@schemawright/files";
import type { SchemaInput } from "@schemawright/schema";
import { looksLikeSdl, refuseAtRef, type Source } from "./source";

const USUAL_NAMES = ["default", "schema", "typeDefs"];

const BUILDS_SCHEMA =
  /\bnew (\w+\.)?GraphQLSchema\(|\b(gql|buildSchema)\(\s*(await )?(\w+\.)*readFile/;

const isSchema = (value: unknown): boolean =>
  Object.prototype.toString.call(value) === "[object GraphQLSchema]";
const isDocument = (value: unknown): boolean =>
  typeof value === "string"
    ? looksLikeSdl(value)
    : isRecord(value) && value.kind === "Document";

/** A module that exports a `GraphQLSchema`, or documents and SDL. */
export const read: Source = async ({ address, isNamed }, reading) => {
  const { loader, report, tree } = reading;
  if (!isNamed) {
    const { name, text } = tree.read(address, report);
    if (BUILDS_SCHEMA.test(text))
      report.warning(
        "missing-input",
        "This module builds a schema, but only a glob matched it, so it is not run.",
        {
          location: { file: name },
          fix: "Name it by its own path, or exclude it.",
        },
      );
    return [];
  }
  refuseAtRef(
    "This module has no gql template, and is not run",
    address,
    reading,
  );
  const location = { file: displayPath(address) };
  const { default: main, ...named } = await loader.load(
    address,
    "invalid-input",
    report,
  );
  // As in `export default { typeDefs, resolvers }`.
  const isBundle =
    isRecord(main) &&
    [Object.prototype, null].includes(Object.getPrototypeOf(main)) &&
    !isDocument(main);
  const exports: Record<string, unknown> = {
    ...(isBundle ? main : { default: main }),
    ...named,
  };
  for (const name of USUAL_NAMES)
    exports[name] = await withinTime(exports[name]).catch((error: unknown) =>
      fail(
        "invalid-input",
        `The promise that is exported as ${name} failed: ${messageOf(error)}`,
        { location },
      ),
    );

  const names = Object.keys(exports).sort();
  const schemas = names.filter((name) => isSchema(exports[name]));
  const chosen =
    USUAL_NAMES.find((name) => schemas.includes(name)) ?? schemas[0];
  if (
    chosen &&
    !USUAL_NAMES.includes(chosen) &&
    schemas.some((name) => exports[name] !== exports[chosen])
  )
    fail(
      "invalid-input",
      `The module exports several schemas: ${schemas.join(", ")}.`,
      { location, fix: 'Export the one to read as "schema".' },
    );
  if (chosen) return [{ value: exports[chosen] as SchemaInput }];

  const itemsOf = (name: string): unknown[] => [exports[name]].flat(10);
  const holders = names.filter((name) => itemsOf(name).some(isDocument));
  const usual = USUAL_NAMES.find((name) => holders.includes(name));
  if (holders.length === 0)
    fail(
      "empty-input",
      "The module has no gql template, and exports no GraphQLSchema, document or SDL.",
      {
        location,
        fix: "Export the schema, or a promise of it. A function is not called.",
      },
    );
  const parts = new Map(
    (usual ? [usual] : holders).flatMap((name) =>
      itemsOf(name).map((item) => [item, name] as const),
    ),
  );
  // The lines of a string are not those of the file, so the name says which export they are in.
  return [...parts].map(([item, name]) => ({
    value:
      typeof item === "string"
        ? { name: `${location.file} (${name})`, body: item }
        : (item as SchemaInput),
  }));
};
