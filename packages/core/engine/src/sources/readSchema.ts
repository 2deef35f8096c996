import { resolve } from "node:path";
import { fail, limits, type Reporter } from "@schemawright/diagnostics";
import {
  checkSize,
  noteUnrepeatable,
  readStream,
  SDL_EXTENSIONS,
  statOrNothing,
  workingTree,
  type FileTree,
} from "@schemawright/files";
import {
  checkModel,
  isMeantAsModel,
  readModel,
  type Model,
  type SchemaInput,
} from "@schemawright/schema";
import { isCode, isGit, isGraphqlConfig, isUrl } from "../inputKinds";
import { schemaInputOf } from "./schemaFile";
import type {
  Input,
  Part,
  Reading,
  RequestHeaders,
  SchemaContext,
  Source,
} from "./source";

/** The first that takes an input and gives something for it wins. Any other input is SDL or JSON. */
const SOURCES: [
  takes: (input: Input) => boolean,
  load: () => Promise<{ read: Source }>,
][] = [
  [({ address }) => isUrl(address), () => import("./url")],
  [({ address }) => isGit(address), () => import("./git")],
  [
    ({ address, isNamed }) => isNamed && isGraphqlConfig(address),
    () => import("./graphqlConfig"),
  ],
  [({ address }) => isCode(address), () => import("./templates")],
  [({ address }) => isCode(address), () => import("./module")],
];

/** The input layer of every command that takes a schema: files, folders, globs, URLs and values to one model. */
export async function readSchema(
  given: readonly SchemaInput[],
  context: SchemaContext,
): Promise<Model> {
  const { report } = context;
  const inputs = given.filter((input) => typeof input === "string");
  const values = given.filter((input) => typeof input !== "string");
  // The code that made a value may have read anything.
  if (values.length > 0) noteUnrepeatable();
  const [first] = given;
  // A copy would lose the places in the source, and what `expandCrud` left on it.
  if (given.length === 1 && isMeantAsModel(first)) {
    checkModel(first);
    return nonEmpty(first, undefined, report);
  }

  let size = 0;
  let isWhole = true;
  const within = (tree: FileTree): Reading => ({
    ...context,
    tree,
    within,
    file(path) {
      const file = tree.read(path, report);
      checkSize((size += file.bytes.length), file.name);
      return file;
    },
    async more(patterns, cwd, headers?: RequestHeaders) {
      const found = (await inputsOf(patterns, cwd, tree, report)).filter(
        ({ address, fragment }) =>
          report.isFirst(`input ${address}#${fragment}`),
      );
      const parts: Part[] = [];
      for (const input of found) {
        if (size > limits.inputSize) break;
        try {
          parts.push(
            ...(await partsOf(input, {
              ...within(tree),
              headers: { ...headers, ...context.headers },
            })),
          );
        } catch (error) {
          isWhole = false;
          report.absorb(error);
        }
      }
      return parts.map((part) => ({ tree, ...part }));
    },
  });
  const reading = within(workingTree);

  const named = inputs.filter((input) => input !== "-");
  let parts =
    named.length > 0 || given.length === 0
      ? await reading.more(named, context.cwd)
      : [];
  if (named.length < inputs.length)
    parts.push({
      value: schemaInputOf(
        await readStream(process.stdin, "stdin", report),
        report,
      ),
      path: resolve("stdin"),
    });
  if (parts.some(hasImports))
    parts = (await import("./imports")).withImports(parts, reading);
  parts.push(...values.map((value) => ({ value })));
  const model = readModel(
    parts.map(({ value }) => value),
    report,
  );
  // Types would be reported as unknown when the input that defines them could not be read.
  if (!isWhole) report.throwIfErrors();
  return nonEmpty(
    model,
    parts.length === 1 ? nameOf(parts[0]!) : undefined,
    report,
    parts.length === 0
      ? "If code builds the schema, name the module that exports it by its own path."
      : undefined,
  );
}

function hasImports({ value }: Part): boolean {
  const { body = "" } = value as { body?: string };
  return /#(?<=^[ \t]*#)[ \t]*import\b/m.test(body);
}

function nameOf({ value }: Part): string | undefined {
  const { name, file } = value as { name?: unknown; file?: unknown };
  return [name, file].find((each) => typeof each === "string");
}

/** `file` is the input, if there is only one. */
export function nonEmpty(
  model: Model,
  file: string | undefined,
  report: Reporter,
  fix?: string,
): Model {
  if (Object.keys(model).every((key) => key === "__comments")) {
    report.error("empty-input", "The input defines nothing.", {
      location: file === undefined ? undefined : { file },
      fix,
    });
    report.throwIfErrors();
  }
  return model;
}

const MISTYPED_URL = /^\s*\w{2,}:\/|^[^/]*(:\d+(\/|$)|:[^/\\]*@)|\?[\w-]+=/;

/** The files come first, and then the URLs and git refs. */
async function inputsOf(
  patterns: readonly string[],
  cwd: string,
  tree: FileTree,
  report: Reporter,
): Promise<Input[]> {
  const [others, rest]: [Input[], string[]] = [[], []];
  const exclusions = patterns.filter((pattern) => pattern.startsWith("!"));
  for (const pattern of patterns) {
    const [, path = "", fragment] = /^(.*)#([^#/]+)$/.exec(pattern) ?? [];
    if (isUrl(pattern)) others.push({ address: pattern, isNamed: true });
    else if (isGit(pattern))
      others.push({ address: pattern, isNamed: true, exclusions });
    else if (pattern.startsWith("!git:"))
      fail("missing-input", "An exclusion takes no git ref.", {
        fix: 'Write "!path", which takes the files away at every ref.',
      });
    // As a missing file it would be repeated, with its credentials.
    else if (
      MISTYPED_URL.test(pattern) &&
      !statOrNothing(resolve(cwd, pattern))
    )
      fail(
        "missing-input",
        "An input looks like a URL, but does not start with http:// or https://.",
      );
    else if (isGraphqlConfig(path))
      others.push({ address: resolve(cwd, path), isNamed: true, fragment });
    else rest.push(pattern);
  }
  if (others.length > 0 && rest.every((pattern) => pattern.startsWith("!")))
    return others;
  const named = new Set(rest.map((pattern) => resolve(cwd, pattern)));
  const paths = await tree.find(rest, SDL_EXTENSIONS, cwd, report);
  return [
    ...paths.map((address) => ({ address, isNamed: named.has(address) })),
    ...others,
  ];
}

async function partsOf(input: Input, reading: Reading): Promise<Part[]> {
  for (const [takes, load] of SOURCES) {
    const parts = takes(input) && (await (await load()).read(input, reading));
    if (parts) return parts;
  }
  return [
    {
      value: schemaInputOf(reading.file(input.address), reading.report),
      path: input.address,
    },
  ];
}
