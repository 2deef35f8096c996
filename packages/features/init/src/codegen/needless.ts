// These options need nothing: our output does it already, they only shape the old text, or the value is the default.
import type { Needless } from "./options";

const OFF = [false];

export const NEEDLESS: Readonly<
  Record<"run" | "pointer" | "preset" | "masking" | "plugin", Needless>
> = {
  run: {
    overwrite: [true],
    ignoreNoDocuments: true,
    allowPartialOutputs: true,
    watch: true,
    watchPattern: true,
    silent: true,
    errorsOnly: true,
    verbose: true,
    debug: true,
  },
  pointer: {
    assumeValid: true,
    assumeValidSDL: true,
    noRequire: true,
    method: ["POST"],
  },
  preset: {
    gqlTagName: ["gql", "graphql"],
    persistedDocuments: OFF,
  },
  masking: {
    unmaskFunctionName: ["useFragment", "getFragmentData"],
  },
  plugin: {
    useTypeImports: true,
    useIndexSignature: true,
    federation: true,
    preResolveTypes: true,
    dedupeFragments: true,
    mapperTypeSuffix: true,
    onlyOperationTypes: true,
    onlyEnums: true,
    printFieldsOnNewLines: true,
    optimizeDocumentNode: true,
    pureMagicComment: true,
    showUnusedMappers: true,
    mergeFragmentTypes: true,
    avoidCheckingAbstractTypesRecursively: true,
    declarationKind: ["type"],
    documentMode: ["documentNode", "documentNodeImportFragments"],
    inlineFragmentTypes: ["inline", "combine"],
    maybeValue: ["T | null"],
    arrayInputCoercion: [true],
    enumPrefix: [true],
    enumSuffix: [true],
    addUnderscoreToArgsType: OFF,
    constEnums: OFF,
    disableDescriptions: OFF,
    exportFragmentSpreadSubTypes: OFF,
    flattenGeneratedTypes: OFF,
    futureProofEnums: OFF,
    futureProofUnions: OFF,
    makeResolverTypeCallable: OFF,
    noExport: OFF,
    numericEnums: OFF,
    resolversNonOptionalTypename: OFF,
    skipTypeNameForRoot: OFF,
  },
};
