import {
  objectType,
  referenceType,
  type CodeSymbol,
  type TypeNode,
} from "@schemawright/emit";
import type { Reporter } from "@schemawright/diagnostics";
import type { DocumentSet } from "../documents/documentSet";
import { locateNode, type Definition } from "../documents/parseDocument";
import { FILES, type Files } from "../files";
import { helpers } from "../helpers";
import type { SchemaTypes } from "../schema/schemaTypes";

const GRAPHQL_FUNCTION = {
  graphql: `
/** Gives the typed document for a template. A template is \`unknown\` until the types are generated again. */
export function $self<Source extends string>(
  source: Source,
): Source extends keyof $Templates ? $Templates[Source] : unknown;
export function $self(source: string): unknown {
  const document = ($templates as $Record<string, unknown>)[source];
  if (document) return document;
  throw new $Error(\`No document has been generated for this text: \${source}\`);
}`,
  gql: `
export const $self: typeof $graphql = $graphql;`,
};

/** `graphql()`, and the table in which it looks a template up. */
export function declareGraphqlFunction(
  documents: DocumentSet,
  documentOf: (definition: Definition) => {
    symbol: CodeSymbol;
    type: TypeNode;
  },
  { names, report }: SchemaTypes,
): Files {
  const Templates = names.claim(FILES.templates, "Templates");
  const templates = names.claim(FILES.templates, "templates");
  const entries = [...definitionsByTemplate(documents, report)].map(
    ([name, definition]) => ({ name, ...documentOf(definition) }),
  );
  return {
    graphqlFunction: helpers(
      FILES.graphqlFunction,
      GRAPHQL_FUNCTION,
      { Templates, templates },
      names,
    ).declarations,
    templates: [
      { kind: "alias", name: Templates.name, type: objectType(entries) },
      {
        kind: "constant",
        name: templates.name,
        type: referenceType(Templates),
        value: Object.fromEntries(
          entries.map(({ name, symbol }) => [name, symbol]),
        ),
      },
    ],
  };
}

/** A template stands for its operation, or else for its first fragment. */
function definitionsByTemplate(
  documents: DocumentSet,
  report: Reporter,
): Map<string, Definition> {
  const byText = new Map<string, Definition>();
  for (const { excerpt, definitions = [] } of documents.documents) {
    if (!excerpt.isArgument || definitions.length === 0) continue;
    const [first = definitions[0]!, second] = definitions.filter(
      ({ node }) => node.kind === "OperationDefinition",
    );
    if (second)
      report.warning(
        "operation-ignored",
        "This template has several operations, and graphql() gives only the first.",
        {
          location: locateNode(second.node),
          fix: "Give each a template of its own.",
        },
      );
    byText.set(excerpt.text, documents.original(first));
  }
  return byText;
}
