import { isRecord } from "@schemawright/diagnostics";
import { noteUnrepeatable } from "@schemawright/files";
import { JsonInput } from "@schemawright/schema";
import { Endpoint, type Answer } from "./endpoint";
import {
  ABILITIES_QUERY,
  abilitiesOf,
  introspectionQuery,
} from "./introspectionQuery";
import type { Source } from "./source";

interface Result {
  data?: Record<string, unknown>;
  /** The first error's message. */
  error?: string;
}

/** A server's schema, by introspection. */
export const read: Source = async ({ address }, { headers, report }) => {
  noteUnrepeatable();
  const endpoint: Endpoint = new Endpoint(address, headers);
  const ask = async (query: string): Promise<Result> =>
    resultOf(await endpoint.post(query), endpoint);
  let result = await ask(introspectionQuery(() => true));
  if (result.error !== undefined) {
    // The oldest query alone would lose the deprecated arguments of a server that lacks only `isOneOf`.
    const { data } = await ask(ABILITIES_QUERY);
    const isKnown = isRecord(data?.Type);
    result = await ask(
      introspectionQuery(isKnown ? abilitiesOf(data!) : () => false),
    );
    if (!isKnown && result.error === undefined)
      report.warning(
        "old-syntax",
        "The server answers only the oldest introspection query, which leaves out deprecated arguments, @oneOf and @specifiedBy.",
        { location: { file: endpoint.name } },
      );
  }
  if (result.error === undefined && isRecord(result.data?.__schema))
    return [{ value: new JsonInput(endpoint.name, result.data) }];

  const words =
    result.error === undefined ? "" : `: ${endpoint.quote(result.error)}`;
  if (result.error === undefined || /introspect|__schema/i.test(result.error))
    endpoint.fail(
      `The server seems to have introspection turned off${words}.`,
      "Turn it on, send the credentials that allow it, or read the schema from a file.",
    );
  endpoint.fail(
    `The server refused the introspection query${words}.`,
    /auth|token|denied|forbidden|log.?in/i.test(result.error)
      ? SEND_CREDENTIALS
      : undefined,
  );
};

const SEND_CREDENTIALS =
  'Send credentials with --header "Authorization: Bearer …", or with the `headers` option.';

function resultOf(
  { status, text, elsewhere }: Answer,
  endpoint: Endpoint,
): Result {
  const body = parsed(text);
  const first: unknown = Array.isArray(body.errors)
    ? body.errors[0]
    : undefined;
  const said = [
    isRecord(first) ? first.message : first,
    body.message,
    body.error,
  ].find((each) => typeof each === "string");
  const words = said === undefined ? "" : `: ${endpoint.quote(said)}`;
  const redirected =
    elsewhere &&
    `It redirected to ${endpoint.quote(elsewhere)}, and headers do not follow to another origin. If that is the server, name it.`;
  if (status === 401 || status === 403)
    endpoint.fail(
      `The server wants credentials, or refuses those that it got (${status})${words}.`,
      redirected ?? SEND_CREDENTIALS,
    );
  if (first !== undefined || isRecord(body.data))
    return {
      data: isRecord(body.data) ? body.data : undefined,
      error: first === undefined ? undefined : (said ?? ""),
    };
  const fix =
    redirected ??
    "Name the URL that takes queries, which often ends in /graphql. A file has to be downloaded first.";
  if (text.trimStart().startsWith("<")) {
    const title = /<title[^>]*>([^<]+)</i.exec(text)?.[1];
    endpoint.fail(
      `The server answered with a web page (${status}${title ? `, ${endpoint.quote(title)}` : ""}), not with GraphQL.`,
      fix,
    );
  }
  // Some servers refuse a query that they cannot validate in words of their own.
  if (status === 400 || status === 422) return { error: said ?? text };
  endpoint.fail(`The server's answer (${status}) is not GraphQL${words}.`, fix);
}

function parsed(text: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(text);
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}
