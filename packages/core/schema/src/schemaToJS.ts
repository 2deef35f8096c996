import {
  fail,
  isRecord,
  reporting,
  SchemawrightError,
  type Reporter,
  type WarningOptions,
} from "@schemawright/diagnostics";
import type { DocumentNode, GraphQLSchema } from "graphql";
import type { Entries } from "./blocks/entry";
import { mergeEntries } from "./blocks/mergeEntries";
import { splitModel } from "./blocks/splitModel";
import { checkModel } from "./checkModel";
import type { Model } from "./model";
import type { SdlSource } from "./read/parseSdl";
import { readSdl } from "./read/readSdl";
import { readDocument } from "./read/readDocument";
import { readIntrospection } from "./read/readIntrospection";
import { classNameOf, readSchema } from "./read/readSchema";
import { TokenCount } from "./read/tokenCount";

/** The answer to an introspection query, with or without its `data` wrapper. */
export type IntrospectionResult =
  { __schema: object } | { data?: object | null };

export type SchemaInput =
  | string
  | SdlSource
  | DocumentNode
  | GraphQLSchema
  | IntrospectionResult
  | Model;

/** Parsed JSON with the name of its file, for diagnostics. */
export class JsonInput {
  constructor(
    readonly file: string,
    readonly value: unknown,
  ) {}
}

/**
 * Reads SDL, a syntax tree, a built schema or an introspection result, or several of these, into the
 * JSON model. Throws a `SchemawrightError` for syntax errors and conflicting definitions.
 */
export function schemaToJS(
  input: SchemaInput | readonly SchemaInput[],
  options?: WarningOptions,
): Model {
  return reporting(options, (report) => readModel([input].flat(), report));
}

export function readModel(
  inputs: readonly (SchemaInput | JsonInput)[],
  report: Reporter,
): Model {
  const tokens = new TokenCount();
  const documents = inputs.map((input, index) => {
    if (tokens.isExceeded) report.throwIfErrors();
    const name = inputs.length === 1 ? "schema" : `schema[${index}]`;
    return report.attempt(() =>
      input instanceof JsonInput
        ? readJson(input, report, tokens)
        : readInput(input, name, report, tokens),
    );
  });
  const read = documents.filter((document) => document !== undefined);
  const model = mergeEntries(read, report);
  // Unknown types would be reported wrongly when the file that defines them did not parse.
  if (read.length < documents.length) report.throwIfErrors();
  return model;
}

/** Whether an input is none of the other things that `readModel` takes. It may still be a faulty model. */
export function isMeantAsModel(input: unknown): boolean {
  return (
    isRecord(input) &&
    classNameOf(input) === undefined &&
    Object.entries(input).every(
      ([name, value]) =>
        name !== "__schema" &&
        (name.startsWith("__") ||
          (isRecord(value) && typeof value.type === "string")),
    )
  );
}

function readJson(
  { file, value }: JsonInput,
  report: Reporter,
  tokens: TokenCount,
): Entries {
  try {
    if (!isRecord(value))
      fail(
        "invalid-input",
        "This JSON is neither an introspection result nor a saved model.",
      );
    return readInput(value, file, report, tokens);
  } catch (error) {
    if (!(error instanceof SchemawrightError)) throw error;
    throw new SchemawrightError(
      error.diagnostics.map((each) => ({
        ...each,
        location: { file, ...each.location },
      })),
    );
  }
}

function readInput(
  input: unknown,
  name: string,
  report: Reporter,
  tokens: TokenCount,
): Entries {
  if (typeof input === "string")
    return readSdl({ name, body: input }, report, tokens);
  if (
    !isRecord(input) ||
    ArrayBuffer.isView(input) ||
    input instanceof Promise
  ) {
    fail(
      "invalid-input",
      `Expected SDL text, a DocumentNode, a GraphQLSchema or an introspection result, but got ${Object.prototype.toString.call(input)}.`,
    );
  }
  if (classNameOf(input) === "GraphQLSchema")
    return readSchema(input as unknown as GraphQLSchema, report);
  if (input.kind === "Document")
    return readDocument(input as unknown as DocumentNode, report);
  if (typeof input.body === "string" && typeof input.name === "string") {
    return readSdl({ name: input.name, body: input.body }, report, tokens);
  }
  const { __schema } =
    isRecord(input.data) && "__schema" in input.data ? input.data : input;
  if (isRecord(__schema)) return readIntrospection(__schema, report, tokens);
  rejectErrorResponse(input);
  checkModel(input);
  tokens.addJson(input);
  return splitModel(structuredClone(input));
}

function rejectErrorResponse({
  errors,
  message,
  error,
}: Record<string, unknown>): void {
  const first: unknown = Array.isArray(errors) ? errors[0] : (error ?? message);
  const text = isRecord(first) ? first.message : first;
  if (typeof text !== "string") return;
  fail(
    "invalid-input",
    `This is a server's error response, not a schema: ${JSON.stringify(text)}.`,
    {
      fix: "Fix the request that fetched it (credentials, URL, introspection turned off) and save the result again.",
    },
  );
}
