import { isRecord } from "@schemawright/diagnostics";
import type { TypesJob } from "@schemawright/types";
import type { LocalSchema } from "./localSchema";
import { namingOf } from "./naming";
import { NEEDLESS } from "./needless";
import type { Carried } from "./outputs";
import type { TypeText } from "./typeText";

export type JobOptions = Omit<
  TypesJob,
  "kind" | "input" | "headers" | "documents" | "out"
>;

const RESOLVER_PARTS = ["resolvers", "query", "mutation", "subscription"];
const OPTIONAL_PARTS = [
  "field",
  "object",
  "inputValue",
  "defaultValue",
  ...RESOLVER_PARTS,
];

/** The options that make a job behave as the output did. */
export function jobOptions(
  carried: Carried,
  types: TypeText,
  schema: LocalSchema | undefined,
): JobOptions {
  const { options, banner } = carried;
  const avoided = avoidedOptionals(carried);
  const isStrict = options.flag("strictScalars");
  const defaultScalar = options.take("defaultScalarType", types.read) ?? "any";
  const isSkipped = options.flag("skipTypename");
  const isAlways = [
    options.flag("nonOptionalTypename"),
    options.flag("addTypenameToSelectionSets"),
  ].includes(true);
  const isLegacy = options.flag("emitLegacyCommonJSImports");
  const job: JobOptions = {
    documentMode: options.choice("documentMode", { string: "string" }),
    fragmentMasking: masksFragments(carried) || undefined,
    // Where both are set, the schema's types lose `__typename` and the operations keep it.
    typename:
      isAlways && (carried.hasDocuments || !isSkipped)
        ? "always"
        : isSkipped
          ? "selected"
          : undefined,
    ...resolverOptions(carried, types, schema, avoided.resolvers),
    scalars: options.each("scalars", (value) => {
      if (!isRecord(value)) return types.read(value);
      const [input, output] = [value.input, value.output].map(types.read);
      return input && output ? { input, output } : undefined;
    }),
    defaultScalar: isStrict ? undefined : defaultScalar,
    ...enumOptions(carried, types, schema),
    optionalFields: avoided.field ? false : undefined,
    readonly: options.flag("immutableTypes") || undefined,
    naming: namingOf(options),
    importExtension:
      options.choice("importExtension", {
        "": "none",
        ".js": "js",
        ".ts": "ts",
      }) ?? (isLegacy === undefined ? undefined : isLegacy ? "none" : "js"),
    banner: banner.length > 1 ? banner : banner[0],
  };
  options.finish(NEEDLESS.plugin);
  return job;
}

function masksFragments({
  options,
  presetOptions,
  writesMasking,
  hasDocuments,
}: Carried): boolean {
  const isAsked = options.choice("inlineFragmentTypes", { mask: true });
  presetOptions.flag("fragmentMasking");
  presetOptions.inner("fragmentMasking").finish(NEEDLESS.masking);
  presetOptions.finish(NEEDLESS.preset);
  return hasDocuments && (writesMasking || isAsked === true);
}

function avoidedOptionals({ options, hasResolvers }: Carried): {
  field: boolean;
  resolvers: boolean;
} {
  const all = options.flag("avoidOptionals");
  const parts = options.inner(
    "avoidOptionals",
    all
      ? Object.fromEntries(OPTIONAL_PARTS.map((part) => [part, true]))
      : undefined,
  );
  const field = parts.flag("field") ?? false;
  const resolvers = parts.flag("resolvers") ?? false;
  if (resolvers && hasResolvers)
    options.refuse(
      'Part of the option "avoidOptionals.resolvers"',
      "The job requires a resolver only where the mapper cannot supply the field.",
    );
  parts.finish(
    Object.fromEntries(
      OPTIONAL_PARTS.map((part) => [
        part,
        (!hasResolvers && RESOLVER_PARTS.includes(part)) || [false],
      ]),
    ),
  );
  return { field, resolvers };
}

function resolverOptions(
  { options, hasResolvers }: Carried,
  types: TypeText,
  schema: LocalSchema | undefined,
  isRequired: boolean,
): JobOptions {
  // Options that outputs share reach those without resolvers too, and do nothing there.
  if (!hasResolvers) {
    for (const key of [
      "contextType",
      "mappers",
      "defaultMapper",
      "rootValueType",
    ])
      options.any(key);
    return {};
  }
  const roots = options.take("rootValueType", (value) => {
    const type = schema && types.read(value);
    return type && schema
      ? Object.fromEntries(schema.roots.map((name) => [name, type]))
      : undefined;
  });
  const mappers = options.each("mappers", types.read);
  return {
    resolvers: true,
    context: options.take("contextType", types.read) ?? "any",
    mappers: roots ? { ...roots, ...mappers } : mappers,
    defaultMapper: options.take("defaultMapper", types.read),
    optionalResolvers: !isRequired || undefined,
  };
}

function enumOptions(
  { options, hasDocuments }: Carried,
  types: TypeText,
  schema: LocalSchema | undefined,
): JobOptions {
  const [isUnion, isConst] = [
    options.flag("enumsAsTypes"),
    options.flag("enumsAsConst"),
  ];
  const named = options.choice("enumType", {
    "string-literal": "union",
    const: "const",
    native: "enum",
  });
  const imported = (value: string): string | undefined =>
    value.includes("#")
      ? types.read(value)?.match(/^.+#[\w$]+$/)?.[0]
      : undefined;
  const fromOneModule = options.take("enumValues", (module) => {
    if (typeof module !== "string" || !schema) return undefined;
    const pairs = schema.enums.map(
      (name) => [name, imported(`${module}#${name}`)] as const,
    );
    return pairs.every(
      (pair): pair is [string, string] => pair[1] !== undefined,
    )
      ? Object.fromEntries(pairs)
      : undefined;
  });
  return {
    enums: named ?? (isUnion ? "union" : isConst ? "const" : undefined),
    enumValues:
      fromOneModule ??
      options.each("enumValues", (value) => {
        if (typeof value === "string") return imported(value);
        // A job with documents refuses other values than the names, which are what clients send.
        const isUsable = ([name, each]: [string, unknown]): boolean =>
          hasDocuments
            ? each === name
            : typeof each === "string" || typeof each === "number";
        return isRecord(value) && Object.entries(value).every(isUsable)
          ? (value as Record<string, string | number>)
          : undefined;
      }),
  };
}
