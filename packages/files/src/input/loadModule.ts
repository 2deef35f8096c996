import {
  fail,
  messageOf,
  type DiagnosticCode,
  type Reporter,
} from "@schemawright/diagnostics";
import { displayPath } from "../displayPath";
import { parseJson } from "./parseJson";
import { readInput } from "./readInputs";

/** Runs a user's TypeScript or JavaScript module and gives its exports. JSON becomes the default export. */
export async function loadModule(
  path: string,
  code: DiagnosticCode,
  report: Reporter,
): Promise<Record<string, unknown>> {
  if (path.endsWith(".json"))
    return { default: parseJson(readInput(path, report)) };
  const { createJiti } = await import("jiti");
  try {
    return await createJiti(path, { interopDefault: false }).import<
      Record<string, unknown>
    >(path);
  } catch (error) {
    fail(
      code,
      `The module failed to load: ${messageOf(error).split("\nRequire stack")[0]}`,
      { location: { file: displayPath(path) } },
    );
  }
}
