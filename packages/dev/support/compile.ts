import { realpathSync } from "node:fs";
import { check, resolveConfig } from "prettier";
import ts from "typescript";
import { repository, succeeded } from "./project";

const STRICT = {
  strict: true,
  isolatedModules: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  noUnusedLocals: true,
  skipLibCheck: true,
  types: [],
  target: "ES2022",
  lib: ["ES2023"],
};

const FORMATS = {
  esm: {
    type: "module",
    options: { module: "ESNext", moduleResolution: "Bundler" },
  },
  cjs: {
    type: "commonjs",
    options: { module: "CommonJS", moduleResolution: "Bundler" },
  },
};

// Parsing the frameworks' declarations is most of the work, and they are the same in every project.
const libraries = new Map();

function cachingHost(options) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (path, ...rest) => {
    if (!path.includes("/node_modules/")) return getSourceFile(path, ...rest);
    const key = `${realpathSync(path)} ${options.target}`;
    if (!libraries.has(key)) libraries.set(key, getSourceFile(path, ...rest));
    return libraries.get(key);
  };
  return host;
}

/** Compiles a folder into `<format>/`, and gives the compiler's errors. */
export function compile(project, folder, format = "esm", overrides = {}) {
  const json = {
    ...STRICT,
    ...FORMATS[format].options,
    rootDir: folder,
    outDir: format,
    ...overrides,
  };
  const { options, errors } = ts.convertCompilerOptionsFromJson(
    json,
    project.root,
  );
  const files = project.list(folder).filter((path) => path.endsWith(".ts"));
  const host = cachingHost(options);
  host.getCurrentDirectory = () => project.root;
  const program = ts.createProgram(
    files.map((path) => project.path(`${folder}/${path}`)),
    options,
    host,
  );
  const diagnostics = [
    ...errors,
    ...ts.getPreEmitDiagnostics(program),
    ...program.emit().diagnostics,
  ];
  project.write({
    [`${format}/package.json`]: JSON.stringify({ type: FORMATS[format].type }),
  });
  return diagnostics.map((diagnostic) =>
    ts.formatDiagnostic(diagnostic, host).trim(),
  );
}

/** The compiler's errors in some modules for Node. They make one program, since most of the work is reading the libraries. */
export function typeErrors(paths) {
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      ...STRICT,
      ...FORMATS.esm.options,
      noEmit: true,
      types: ["node"],
      lib: ["ESNext", "DOM"],
    },
    repository,
  );
  const host = cachingHost(options);
  host.getCurrentDirectory = () => repository;
  return ts
    .getPreEmitDiagnostics(ts.createProgram(paths, options, host))
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, host).trim());
}

/** Compiles a folder, and throws on any error. */
export function mustCompile(...args) {
  const errors = compile(...args);
  if (errors.length > 0)
    throw new Error(
      `${errors.length} compiler errors:\n${errors.slice(0, 10).join("\n")}`,
    );
}

/** Runs the body of an async function as an ES module in the project, and gives what it returns. */
export function evaluate(project, body) {
  const script = `import "reflect-metadata";\nconst result = await (async () => { ${body}\n})();\nprocess.stdout.write("\\n" + JSON.stringify(result ?? null), () => process.exit());`;
  project.write({ "evaluate.mjs": script });
  return JSON.parse(
    succeeded(project.node(["evaluate.mjs"]))
      .stdout.trim()
      .split("\n")
      .at(-1),
  );
}

/** The files of a folder that Prettier would change. */
export async function unformatted(project, folder) {
  const paths = [];
  for (const path of project
    .list(folder)
    .filter((each) => /\.(ts|graphql)$/.test(each))) {
    const filepath = project.path(`${folder}/${path}`);
    const options = await resolveConfig(filepath, { editorconfig: true });
    if (
      !(await check(project.read(`${folder}/${path}`), {
        ...options,
        filepath,
      }))
    )
      paths.push(path);
  }
  return paths;
}

/**
 * The promise as a check: the folder compiles with no `@ts-` comment, loads in both module systems
 * starting from each of `entries`, and is formatted. Throws when it is not so.
 */
export async function proveOutput(
  project,
  folder,
  { entries = ["index"], compilerOptions = {} } = {},
) {
  const silenced = Object.entries(project.contents(folder)).filter(([, text]) =>
    /(^|[^\\])@ts-/.test(
      text.replace(/"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])*'/g, ""),
    ),
  );
  if (silenced.length > 0)
    throw new Error(`@ts- comments in ${silenced.map(([path]) => path)}`);
  // The types are the same in both formats, so one check is enough; what differs shows on loading.
  mustCompile(project, folder, "cjs", compilerOptions);
  mustCompile(project, folder, "esm", { ...compilerOptions, noCheck: true });
  for (const entry of entries)
    evaluate(
      project,
      `await import("./esm/${entry}.js"); await import("./cjs/${entry}.js");`,
    );
  const paths = await unformatted(project, folder);
  if (paths.length > 0)
    throw new Error(`Prettier would change ${paths.slice(0, 10).join(", ")}`);
}
