import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import * as crud from "@schemawright/crud";
import { fail, messageOf, own } from "@schemawright/diagnostics";
import {
  collectionDeclarations,
  Layout,
  printFile,
  withIndexFiles,
  type GeneratedUnits,
} from "@schemawright/emit";
import type { JobContext } from "@schemawright/engine";
import { statOrNothing } from "@schemawright/files";
import { ts } from "ts-morph";

export type Context = Pick<JobContext, "cwd" | "loader" | "report">;

type Exports = Record<string, unknown>;

/** The very copies that the engine uses, since decorators keep their notes in them. */
const SHARED: Record<string, () => Promise<object>> = {
  "schemawright/crud": async () => crud,
  typeorm: () => import("typeorm"),
  graphql: () => import("graphql"),
};

const ENDINGS = [
  "",
  ".ts",
  ".js",
  ".mts",
  ".mjs",
  ".cts",
  ".cjs",
  "/index.ts",
  "/index.js",
];

/** A relative path in an imports map starts at the working folder, since there is no output folder. */
async function importOf(
  specifier: string,
  { cwd, loader, report }: Context,
): Promise<object> {
  const shared = own(SHARED, specifier);
  if (shared) return shared();
  if (specifier.startsWith(".")) {
    const stems = [specifier, specifier.replace(/\.[cm]?js$/, "")];
    const path = stems
      .flatMap((stem) => ENDINGS.map((ending) => join(cwd, stem + ending)))
      .find((each) => statOrNothing(each)?.isFile());
    if (!path)
      fail(
        "missing-input",
        `The imports map names ${specifier}, which is not there.`,
        { fix: "For serve, such a path starts at the working folder." },
      );
    return loader.load(path, "invalid-input", report);
  }
  try {
    return createRequire(join(cwd, "package.json"))(specifier) as object;
  } catch (error) {
    fail(
      "missing-package",
      `The schema needs the package ${specifier}: ${messageOf(error).split("\n")[0]}.`,
      {
        fix: `Run \`npm install ${specifier}\`.`,
      },
    );
  }
}

/** Prints the units as one module, and runs it. */
export async function evaluate(
  generated: GeneratedUnits,
  context: Context,
): Promise<Exports> {
  const layout = new Layout(generated.units, { strategy: "single-file" });
  const files = layout.files();
  const [file] = withIndexFiles(
    files,
    files.map(({ path }) => path),
    collectionDeclarations(generated, () => true),
  );
  const { outputText } = ts.transpileModule(
    printFile(file!, layout.modules).text,
    {
      compilerOptions: {
        module: ts.ModuleKind.CommonJS,
        target: ts.ScriptTarget.ES2022,
        experimentalDecorators: true,
        useDefineForClassFields: false,
      },
    },
  );
  const modules = new Map<string, object>();
  for (const { fileName } of ts.preProcessFile(outputText, true, true)
    .importedFiles)
    modules.set(fileName, {
      __esModule: true,
      ...(await importOf(fileName, context)),
    });
  const exports: Exports = {};
  try {
    compileFunction(outputText, ["exports", "require"])(
      exports,
      (name: string) => modules.get(name),
    );
  } catch (error) {
    fail("invalid-input", `The classes fail to load: ${messageOf(error)}`, {
      fix: "Check what the imports map names.",
    });
  }
  return exports;
}
