import { readAtMost } from "@schemawright/diagnostics";
import { invalid } from "../engine/errors";
import { queryIn } from "./common";

const refused = (status: number, message: string): Error =>
  Object.assign(new Error(message), { status });

async function bytesOf(
  { body, headers }: Request,
  limit: number,
): Promise<Buffer> {
  const bytes =
    Number(headers.get("content-length")) > limit
      ? undefined
      : await readAtMost(limit, body);
  if (!bytes)
    throw refused(413, `A body has at most ${limit} bytes (maxBodyBytes).`);
  return bytes;
}

export const isParsed = ({ headers }: Request): boolean =>
  /^application\/([\w.-]+\+)?(json|x-www-form-urlencoded)\s*(;|$)/i.test(
    headers.get("content-type") ?? "",
  );

/** Reads JSON or a form. Undefined if there is no body. */
export async function readBody(
  request: Request,
  limit: number,
): Promise<unknown> {
  const bytes = await bytesOf(request, limit);
  if (bytes.length === 0) return undefined;
  if (!isParsed(request))
    throw refused(415, "Send the body as application/json.");
  const isForm = /urlencoded/i.test(request.headers.get("content-type")!);
  if (isForm && /(^|&)[^=&]*(\[|%5B)/i.test(bytes.toString()))
    throw invalid("A form has plain keys. Send nested values as JSON.");
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return isForm ? { ...queryIn(text) } : JSON.parse(text);
  } catch {
    throw invalid(`The body is not valid ${isForm ? "UTF-8" : "JSON"}.`);
  }
}
