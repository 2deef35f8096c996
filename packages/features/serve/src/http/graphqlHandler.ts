import type { IncomingMessage } from "node:http";
import { execute } from "@schemawright/crud";
import {
  GraphQLError,
  NoFragmentCyclesRule,
  parse,
  validate,
  type DocumentNode,
  type GraphQLSchema,
} from "graphql";
import { createHandler } from "graphql-http";
import { checkSize, exceeded, type QueryLimits } from "./querySize";
import type { Reply } from "./reply";

export type GraphqlHandler = (
  request: IncomingMessage,
  body: string,
) => Promise<Reply>;

/** Characters of queries. A parsed one can take two hundred times the room of its text. */
const REMEMBERED = 100_000;

/** Gets the text of an answer that has no errors. */
interface Success {
  body?: string;
}

function withCode<Problem extends Error>(
  error: Problem,
  code: string,
): Problem {
  if (error instanceof GraphQLError) error.extensions.code ??= code;
  return error;
}

/** Cycles come first, since another rule of graphql 16.2 follows them until the stack is full. */
function problemsOf(
  schema: GraphQLSchema,
  document: DocumentNode,
): readonly GraphQLError[] {
  const cycles = validate(schema, document, [NoFragmentCyclesRule]);
  return cycles.length > 0 ? cycles : validate(schema, document);
}

export function graphqlHandler(
  schema: GraphQLSchema,
  limits: QueryLimits,
): GraphqlHandler {
  // Clients send the same few queries again and again.
  const documents = new Map<string, DocumentNode>();
  const verdicts = new WeakMap<DocumentNode, GraphQLError[]>();
  let remembered = 0;

  function remember(text: string, document: DocumentNode): void {
    if (text.length > REMEMBERED) return;
    remembered += text.length;
    if (remembered > REMEMBERED) {
      documents.clear();
      remembered = text.length;
    }
    documents.set(text, document);
  }

  function parsed(text: string): DocumentNode {
    try {
      const document = parse(text);
      checkSize(document, limits);
      remember(text, document);
      return document;
    } catch (error) {
      throw error instanceof RangeError
        ? exceeded("The query is nested too deeply.")
        : withCode(error as Error, "GRAPHQL_PARSE_FAILED");
    }
  }

  const handle = createHandler<
    IncomingMessage,
    Success,
    { req: IncomingMessage }
  >({
    schema,
    execute,
    context: ({ raw }) => ({ req: raw }),
    parse: (text) => documents.get(text as string) ?? parsed(text as string),
    validate(_, document) {
      if (!verdicts.has(document))
        verdicts.set(
          document,
          problemsOf(schema, document).map((error) =>
            withCode(error, "GRAPHQL_VALIDATION_FAILED"),
          ),
        );
      return verdicts.get(document)!;
    },
    // graphql-http would pass every value through a function that looks for errors, which doubles the time to write them.
    onOperation({ context: success }, _, result) {
      if (result.errors) return result;
      success.body = JSON.stringify(result);
      return { data: null };
    },
    // An error with no path is about the variables.
    formatError: (error) =>
      withCode(
        error,
        "path" in error && error.path
          ? "INTERNAL_SERVER_ERROR"
          : "BAD_USER_INPUT",
      ),
  });

  return async (raw, text) => {
    const success: Success = {};
    const [body, { status, headers }] = await handle({
      raw,
      url: raw.url!,
      method: raw.method!,
      headers: raw.headers,
      body: text,
      context: success,
    });
    return { status, headers, body: success.body ?? body ?? undefined };
  };
}
