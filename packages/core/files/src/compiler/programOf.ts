import { dirname, posix } from "node:path";
import { fail } from "@schemawright/diagnostics";
import { Project, ts } from "ts-morph";
import { displayPath } from "../displayPath";

const WITHOUT_TSCONFIG: ts.CompilerOptions = {
  strict: true,
  experimentalDecorators: true,
  skipLibCheck: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  allowImportingTsExtensions: true,
};

/** Where ts-morph keeps its copy of the standard library, in memory. */
const LIBRARY = "/node_modules/typescript/lib";

/**
 * The program of files that are not on disk yet, by their paths with forward slashes.
 * A ts-morph project would take every file for CommonJS, and so miss what `nodenext` demands.
 */
export function programOf(
  texts: ReadonlyMap<string, string>,
  tsconfig: string | undefined,
  onDisk: readonly string[] = [],
): ts.Program {
  const { options, fileNames } =
    tsconfig === undefined
      ? { options: WITHOUT_TSCONFIG, fileNames: [] }
      : readTsconfig(tsconfig);
  const folders = new Set<string>();
  for (let path of texts.keys())
    while (!folders.has((path = posix.dirname(path)))) folders.add(path);

  const library = new Project().getModuleResolutionHost();
  const host = ts.createCompilerHost(options);
  host.getDefaultLibLocation = () => LIBRARY;
  host.getDefaultLibFileName = () =>
    `${LIBRARY}/${ts.getDefaultLibFileName(options)}`;
  host.readFile = (path) =>
    texts.get(path) ??
    (path.startsWith(`${LIBRARY}/`) ? library : ts.sys).readFile(path);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (path) =>
    folders.has(path) || ts.sys.directoryExists(path);
  // Ambient declarations count, though nothing imports them.
  const ambient = fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name));
  return ts.createProgram(
    [...ambient, ...onDisk, ...texts.keys()],
    onDisk.some((path) => /\.[cm]?jsx?$/.test(path))
      ? { ...options, allowJs: true }
      : options,
    host,
  );
}

function readTsconfig(path: string): ts.ParsedCommandLine {
  const { config, error } = ts.readConfigFile(path, ts.sys.readFile);
  if (error)
    fail(
      "invalid-option",
      `The tsconfig cannot be read: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`,
      { location: { file: displayPath(path) } },
    );
  return ts.parseJsonConfigFileContent(
    config,
    ts.sys,
    dirname(path),
    { noEmit: true, composite: false },
    path,
  );
}
