// Node pays for each file that it loads, and left alone the bundler makes some fifty for one run.
// Each chunk imports only those above it. What is not named here loads on demand, as it does in the source.
const CHUNKS: Record<string, string[]> = {
  base: [
    // `schemawright/crud` needs this one function, and nothing else of the chunk.
    "core/diagnostics/(?!src/readAtMost)",
    "core/sql/src/names",
    "core/database/src/connection/addressKinds",
    "core/emit/src/identifiers",
    "core/engine/src/inputKinds",
    "features/\\w+/src/(feature|scalarFlag)\\.",
    "features/serve/src/limits",
    "public/src/features",
  ],
  disk: [
    "core/files/src/\\w+\\.ts",
    "core/files/src/input/(encoding|findInputs|noteModule|pathPattern|readInputs)",
    "core/files/src/output/(applyChanges|disk|guardedMoves|newFolders|temporaryFiles)",
    "core/files/src/project/(installed|prettierConfig)",
  ],
  tokens: ["core/schema/src/tokens/"],
  model: [
    "core/schema/src/(?!read/|schemaToJS)",
    "features/classes/src/scalars",
  ],
  reader: ["core/schema/"],
  code: ["core/emit/"],
  engine: [
    "core/files/src/(checksum/|output/|project/|compiler/load|merge/manifest|input/(?!globSearch))",
    "core/engine/src/(job|renderUnits|runJobs|typeScriptContent|writeResult|config/(loadConfig|selectJobs))",
  ],
  sql: ["core/sql/"],
  entities: [
    "core/tables/src/(entity|definitions|naming)",
    "features/entities/src/(?!job/|entitySchemaRenderer|helpers/|renderEntities)",
  ],
  classes: [
    "features/classes/",
    "features/presets/src/(?!printDirectives|resolvePresets|tableTools)",
    "features/validation/",
    "features/mapping/src/(preset/importsMap|directives/signatures)",
    "features/api/src/(scalars/|preset/(importsMap|resolverCalls)|expansion/(asksForCrud|clientsView|plan))",
  ],
  tables: [
    "core/tables/",
    "features/entities/src/(helpers/|renderEntities)",
    "features/(mapping|api)/",
    "features/presets/src/(?!printDirectives)",
  ],
};

export const codeSplitting = {
  includeDependenciesRecursively: false,
  groups: Object.entries(CHUNKS).map(([name, paths]) => {
    const pattern = new RegExp(`/packages/(${paths.join("|")})`);
    return {
      name,
      test: (id: string) =>
        pattern.test(id.replaceAll("\\", "/")) &&
        !/(\.d|src.index)\.ts$/.test(id),
    };
  }),
};

// Node scans the whole text of a CommonJS module that an ES module imports. For graphql's parser, that took a tenth of a small run.
export const GRAPHQL_BRIDGE = "graphqlLanguage.cjs";

const [PARSER, LEXER] = ["parser", "lexer"].map(
  (name) => `graphql/language/${name}.js`,
);

/** A large, plain schema needs neither. */
export const bridgeText = `exports.parse = (...args) => require("${PARSER}").parse(...args);
exports.Lexer = function (source) {
  return new (require("${LEXER}").Lexer)(source);
};
`;

export const paths = Object.fromEntries(
  [PARSER, LEXER].map((path) => [path, `./${GRAPHQL_BRIDGE}`]),
);
