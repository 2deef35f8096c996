import { isDeepStrictEqual } from "node:util";
import { isRecord, type Reporter } from "@schemawright/diagnostics";
import { NEEDLESS } from "./needless";
import { Options, type Refuse } from "./options";
import type { CodegenConfig } from "./readConfigs";
import { hasVariable } from "./variables";

const PLUGINS = [
  "typescript",
  "typescript-operations",
  "typed-document-node",
  "typescript-resolvers",
];

/** The client preset hands no other option to its plugins, so any other has had no effect. */
const CLIENT_OPTION =
  /^(scalars|defaultScalarType|strictScalars|namingConvention|skipTypename|nonOptionalTypename|enumsAsTypes|enumsAsConst|enumType|enumValues|avoidOptionals|immutableTypes|documentMode|inlineFragmentTypes|importExtension|emitLegacyCommonJSImports)$/;

/** An entry of `generates`, with what it inherits. */
export interface Output {
  path: string;
  config: CodegenConfig;
  refuse: Refuse;
  /** It is missing for an output of which nothing can be carried. */
  carried?: Carried;
}

export interface Carried {
  isClient: boolean;
  /** Whether the client preset wrote its functions for masking. */
  writesMasking: boolean;
  hasDocuments: boolean;
  hasResolvers: boolean;
  /** Whether the old files hold nothing that the job will lack. */
  isWhole: boolean;
  schema: unknown[];
  documents: unknown[];
  options: Options;
  presetOptions: Options;
  banner: string[];
}

type Plugin = [name: string, options: unknown];

const listOf = (value: unknown): unknown[] => [value ?? []].flat();

/** Plugins and presets go by their short names and by those of their packages. */
const shortName = (name: string): string =>
  name.replace(/^@graphql-codegen\//, "");

export function outputsOf(config: CodegenConfig, report: Reporter): Output[] {
  const refuser =
    (where: string): Refuse =>
    (what, fix) =>
      report.warning("ignored-option", `${what}${where} is not carried.`, {
        location: { file: config.file },
        fix,
      });
  const root = new Options(config.value, refuser(""));
  const inherited = {
    schema: listOf(root.any("schema")),
    documents: listOf(root.any("documents")),
    options: {
      ...root.record("config"),
      importExtension: root.any("importExtension"),
      emitLegacyCommonJSImports: root.any("emitLegacyCommonJSImports"),
    },
  };
  const generates = Object.entries(root.record("generates") ?? {});
  root.inner("hooks").finish();
  root.finish(NEEDLESS.run);

  return generates.map(([path, value]) => {
    const output = { path, config, refuse: refuser(` of ${path}`) };
    return { ...output, carried: carriedOf(output, value, inherited) };
  });
}

function carriedOf(
  { path, config, refuse }: Output,
  value: unknown,
  inherited: { schema: unknown[]; documents: unknown[]; options: object },
): Carried | undefined {
  const own = new Options(isRecord(value) ? value : { plugins: value }, refuse);
  const preset = own.any("preset");
  const isClient =
    typeof preset === "string" && /^client(-preset)?$/.test(shortName(preset));
  const plugins = listOf(own.any("plugins")).flatMap((each): Plugin[] =>
    isRecord(each) ? Object.entries(each) : [[String(each), {}]],
  );
  const known = plugins.filter(([name]) => PLUGINS.includes(shortName(name)));
  const has = (plugin: string): boolean =>
    known.some(([name]) => shortName(name) === plugin);
  const isCarried = isClient || known.length > 0;

  const lost =
    preset === undefined || isClient
      ? []
      : [typeof preset === "string" ? `The preset "${preset}"` : "The preset"];
  const banner: string[] = [];
  const shared = { ...inherited.options, ...own.record("config") };
  for (const plugin of plugins.filter((each) => !known.includes(each))) {
    const [name, given] = plugin;
    const comments =
      isCarried && shortName(name) === "add"
        ? commentsOf(given, config)
        : undefined;
    if (comments) banner.push(...comments);
    else lost.push(`The plugin "${name}"`);
  }
  for (const what of lost)
    refuse(what, isCarried ? undefined : "This output gets no job.");
  if (!isCarried) {
    if (lost.length === 0) refuse("The empty entry");
    return undefined;
  }
  if (hasVariable(path))
    return void refuse("The variable in the path", "This output gets no job.");

  const entries = Object.entries({ ...shared, ...merged(known, refuse) });
  const isUsable = ([key, each]: [string, unknown]): boolean =>
    (!isClient || CLIENT_OPTION.test(key)) &&
    (config.code !== undefined || !hasVariable(JSON.stringify(each) ?? ""));
  new Options(
    Object.fromEntries(entries.filter((entry) => !isUsable(entry))),
    refuse,
  ).finish(NEEDLESS.plugin);
  const presetConfig = own.record("presetConfig") ?? {};
  const carried: Carried = {
    isClient,
    writesMasking: isClient && presetConfig.fragmentMasking !== false,
    hasDocuments:
      isClient || has("typescript-operations") || has("typed-document-node"),
    hasResolvers: has("typescript-resolvers"),
    isWhole: lost.length === 0,
    schema: [...inherited.schema, ...listOf(own.any("schema"))],
    documents: [...inherited.documents, ...listOf(own.any("documents"))],
    options: new Options(Object.fromEntries(entries.filter(isUsable)), refuse),
    presetOptions: own.inner("presetConfig", presetConfig),
    banner,
  };
  own.inner("hooks").finish();
  own.finish(NEEDLESS.run);
  return carried;
}

/** A job has one set of options, where each plugin had its own. */
function merged(plugins: readonly Plugin[], refuse: Refuse): object {
  const all = new Map<string, unknown>();
  for (const [name, given] of plugins) {
    if (!isRecord(given) && given !== null && given !== undefined)
      refuse(`The value of the plugin "${name}"`);
    for (const [key, value] of Object.entries(isRecord(given) ? given : {}))
      if (!all.has(key)) all.set(key, value);
      else if (!isDeepStrictEqual(all.get(key), value))
        refuse(
          `The option "${key}" of the plugin "${name}"`,
          "An earlier plugin gives it another value, which the job has.",
        );
  }
  return Object.fromEntries(all);
}

/** What an `add` plugin puts at the top, if that is nothing but comments that the config spells out. */
function commentsOf(
  given: unknown,
  { spellsOut }: CodegenConfig,
): string[] | undefined {
  const {
    content,
    placement = "prepend",
    ...others
  } = isRecord(given) ? given : { content: given };
  const lines = listOf(content);
  const text = lines.join("\n");
  return placement === "prepend" &&
    Object.keys(others).length === 0 &&
    !hasVariable(text) &&
    text.split("\n").every(spellsOut) &&
    text.replace(/\/\/.*|\/\*[^]*?\*\//g, "").trim() === ""
    ? lines.map(String)
    : undefined;
}
