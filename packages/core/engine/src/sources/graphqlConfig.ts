import { dirname } from "node:path";
import {
  didYouMean,
  fail,
  isRecord,
  own,
  type Location,
} from "@schemawright/diagnostics";
import { displayPath, noteVariable, readInput } from "@schemawright/files";
import { isCode } from "../inputKinds";
import {
  looksLikeSdl,
  refuseAtRef,
  type Part,
  type RequestHeaders,
  type SchemaContext,
  type Source,
} from "./source";

/** The `schema` of a graphql-config file. A fragment names one of its projects. */
export const read: Source = async ({ address, fragment }, reading) => {
  refuseAtRef("A graphql-config is not read", address, reading);
  const location = { file: displayPath(address) };
  const projects = await projectsOf(address, reading);
  const names = Object.keys(projects);
  if (names.length === 0)
    fail("invalid-input", 'This graphql-config has no "schema".', { location });
  const isOneSchema =
    new Set(Object.values(projects).map((each) => JSON.stringify(each)))
      .size === 1;
  const schema = own(
    projects,
    fragment ?? (isOneSchema ? names[0]! : "default"),
  );
  if (schema === undefined)
    fail("invalid-input", `Name one of its projects: ${names.join(", ")}.`, {
      location,
      fix:
        didYouMean(fragment ?? "", names) ??
        `Write ${location.file}#${names[0]}.`,
    });

  const patterns: string[] = [];
  const parts: Part[] = [];
  const withOptions: [string, unknown][] = [];
  for (const pointer of [schema].flat()) {
    if (isRecord(pointer)) withOptions.push(...Object.entries(pointer));
    else if (typeof pointer !== "string")
      fail("invalid-input", '"schema" should hold paths, globs and URLs.', {
        location,
      });
    else if (looksLikeSdl(pointer))
      parts.push({
        value: { name: `${location.file} (schema)`, body: pointer },
      });
    else patterns.push(expanded(pointer, location));
  }
  const folder = dirname(address);
  const exclusions = patterns.filter((pattern) => pattern.startsWith("!"));
  if (patterns.length > exclusions.length)
    parts.push(...(await reading.more(patterns, folder)));
  for (const [pointer, options] of withOptions) {
    const { headers = {}, ...others } = isRecord(options) ? options : {};
    if (Object.keys(others).length > 0)
      reading.report.warning(
        "ignored-option",
        `Of a schema's options, only "headers" is read, and not ${Object.keys(others).join(", ")}.`,
        { location },
      );
    const pairs = [headers].flat().flatMap((each) =>
      Object.entries(
        isRecord(each)
          ? each
          : fail("invalid-input", '"headers" should map names to values.', {
              location,
            }),
      ),
    );
    const sent: RequestHeaders = Object.fromEntries(
      pairs.map(([name, value]) => [
        name,
        expanded(String(value ?? "${}"), location),
      ]),
    );
    parts.push(
      ...(await reading.more(
        [expanded(pointer, location), ...exclusions],
        folder,
        sent,
      )),
    );
  }
  return parts;
};

/** The `schema` of each project that has one. A config without projects is the project `default`. */
export async function projectsOf(
  path: string,
  context: SchemaContext,
): Promise<Record<string, unknown>> {
  const loaded = await loadToolConfig(path, context);
  const config =
    isRecord(loaded) && path.endsWith("package.json") ? loaded.graphql : loaded;
  if (!isRecord(config)) return {};
  const projects = Object.entries({
    default: config,
    ...(isRecord(config.projects) && config.projects),
  });
  // The first version of the format says `schemaPath`.
  return Object.fromEntries(
    projects.flatMap(([name, project]) => {
      const schema = isRecord(project)
        ? (project.schema ?? project.schemaPath)
        : undefined;
      return schema ? [[name, schema]] : [];
    }),
  );
}

/** What another tool's config holds, whether it is code, YAML or JSON. Its variables stay as they are written. */
export async function loadToolConfig(
  path: string,
  { loader, report }: SchemaContext,
): Promise<unknown> {
  if (isCode(path)) {
    const exports = await loader.load(path, "invalid-input", report);
    return exports.default ?? exports;
  }
  const { name: file, text } = readInput(path, report);
  if (path.endsWith(".toml"))
    fail("invalid-input", "A graphql-config in TOML is not read.", {
      location: { file },
      fix: "Name its schema as the input.",
    });
  // JSON is YAML too. The parser's own message would quote the file, which may hold a token.
  const { parseDocument } = await import("yaml");
  const document = parseDocument(text, { merge: true, logLevel: "silent" });
  const [error] = document.errors;
  const { line, col: column } = error?.linePos?.[0] ?? {};
  if (error)
    fail("syntax-error", `This is not valid YAML or JSON (${error.code}).`, {
      location: { file, line, column },
    });
  try {
    return document.toJS();
  } catch {
    fail("syntax-error", "This YAML has an alias that cannot be followed.", {
      location: { file },
    });
  }
}

/** Replaces each `${NAME}` or `${NAME:default}`. */
export function replaceVariables(
  text: string,
  replacement: (name: string, fallback: string | undefined) => string,
): string {
  return text.replace(
    /\$\{(\w*)(?::\s*("[^"]*"|'[^']*'|[^}]*))?\}/g,
    (_, name: string, fallback: string | undefined) =>
      replacement(name, fallback?.replace(/^(["'])(.*)\1$/, "$2")),
  );
}

function expanded(text: string, location: Location): string {
  return replaceVariables(
    text,
    (name, fallback) =>
      (noteVariable(name), process.env[name]) ||
      fallback ||
      (fallback === undefined
        ? fail(
            "invalid-input",
            name
              ? `The environment variable ${name} is not set.`
              : "A header has no value.",
            { location },
          )
        : ""),
  );
}
