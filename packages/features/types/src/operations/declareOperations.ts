import {
  call,
  capitalise,
  construct,
  nullableType,
  referenceType,
  unionType,
  type CodeSymbol,
  type Declaration,
  type TypeNode,
} from "@schemawright/emit";
import {
  getNullableType,
  isListType,
  isNonNullType,
  print,
  typeFromAST,
  type GraphQLCompositeType,
  type GraphQLNamedType,
  type GraphQLType,
  type OperationDefinitionNode,
} from "graphql";
import type { DocumentSet } from "../documents/documentSet";
import { locateNode, type Definition } from "../documents/parseDocument";
import type { Validator } from "../documents/validator";
import { FILES, type Files } from "../files";
import { fromGraphql, helpers } from "../helpers";
import type { SchemaTypes } from "../schema/schemaTypes";
import {
  DOCUMENT_NODE,
  DOCUMENT_STRING,
  GRAPHQL_FUNCTION,
  MASKING,
  READINESS,
} from "./clientHelpers";
import { Collector } from "./collector";
import { documentJson } from "./documentJson";
import { Shapes } from "./shapes";
import { ShapeTypes } from "./shapeTypes";

/** What is exported for one definition. A fragment has no variables. */
interface Exports {
  result: CodeSymbol;
  variables?: CodeSymbol;
  document: CodeSymbol;
}

/** The types and the document of each operation and fragment, and the functions for them. The documents have passed `validator`. */
export function declareOperations(
  documents: DocumentSet,
  validator: Validator,
  types: SchemaTypes,
): Files {
  const { job, names, api } = types;
  const exports = exportsOf(documents, types);
  const ofFragment = (name: string): Exports =>
    exports.get(documents.fragments.get(name)!)!;
  const templates = names.claim(FILES.templates, "templates");
  const graphqlTypes = Object.fromEntries(
    ["DocumentNode", "FragmentDefinitionNode", "SelectionSetNode"].map(
      (name) => [name, fromGraphql(name)],
    ),
  );
  const isText = job.documentMode === "string";
  const runtime = helpers<string>(
    FILES.documentNode,
    isText ? DOCUMENT_STRING : DOCUMENT_NODE,
    graphqlTypes,
    names,
  );
  const { TypedDocumentString, TypedDocumentNode, documentNode } =
    runtime.symbols;
  const graphql = helpers(
    FILES.graphqlFunction,
    GRAPHQL_FUNCTION,
    { templates },
    names,
  );
  const masking =
    job.fragmentMasking &&
    helpers<string>(
      FILES.masking,
      isText ? MASKING : { ...MASKING, ...READINESS },
      { ...graphqlTypes, ...graphql.symbols },
      names,
    );

  const shapes = new Shapes(
    new Collector(
      api.schema,
      (name) => documents.fragment(name),
      Boolean(masking),
    ),
  );
  const definitions = [...exports].map(([definition, { result }]) => {
    const { node: each } = definition;
    const on =
      each.kind === "FragmentDefinition"
        ? api.schema.getType(each.typeCondition.name.value)
        : api.schema.getRootType(each.operation);
    return {
      definition,
      shape: shapes.of(
        each.selectionSet,
        on as GraphQLCompositeType,
        result.name,
      ),
    };
  });
  const shapeTypes = new ShapeTypes(
    types,
    FILES.operations,
    definitions.map(({ shape }) => shape),
    new Map(
      [...documents.fragments.keys()].map((name) => [
        name,
        ofFragment(name).result,
      ]),
    ),
  );

  const declarations = definitions.flatMap(
    ({ definition, shape }): Declaration[] => {
      const { result, variables, document } = exports.get(definition)!;
      const json = documentJson(definition.node, job.typename === "always");
      const fragments = definition.spreads.map(
        (name) => ofFragment(name).document,
      );
      return [
        ...shapeTypes.declare(shape, result, masking && !variables),
        ...(variables
          ? [
              {
                kind: "alias" as const,
                name: variables.name,
                type: variablesType(definition, validator, types),
              },
            ]
          : []),
        {
          kind: "constant",
          name: document.name,
          type: referenceType(
            (TypedDocumentString ?? TypedDocumentNode)!,
            referenceType(result),
            variables ? referenceType(variables) : "unknown",
          ),
          value: {
            ...(isText
              ? construct(
                  TypedDocumentString!,
                  print(JSON.parse(json)),
                  ...fragments,
                )
              : call(documentNode!, json, ...fragments)),
            isPure: true,
          },
        },
      ];
    },
  );

  return {
    operations: declarations,
    documentNode: runtime.declarations,
    graphqlFunction: graphql.declarations,
    masking: masking ? masking.declarations : undefined,
    templates: [
      {
        kind: "constant",
        name: templates.name,
        value: documentsByTemplate(documents, exports, types),
      },
    ],
  };
}

function exportsOf(
  documents: DocumentSet,
  { names }: SchemaTypes,
): Map<Definition, Exports> {
  let unnamed = 0;
  return new Map(
    documents.all().map((definition) => {
      const { node } = definition;
      const claim = (wanted: string): CodeSymbol =>
        names.claim(FILES.operations, wanted, () =>
          locateNode(node.name ?? node),
        );
      const name = node.name?.value ?? `Unnamed_${++unnamed}_`;
      if (node.kind === "FragmentDefinition") {
        const stem = names.withKind(name, "Fragment");
        const result = claim(names.typeName(stem));
        const document = names.valueName(
          stem + (names.naming.operationSuffix === "never" ? "" : "Doc"),
        );
        // A type and a value may share a name.
        return [
          definition,
          {
            result,
            document: document === result.name ? result : claim(document),
          },
        ];
      }
      const stem = names.withKind(
        names.cased(name),
        capitalise(node.operation),
      );
      return [
        definition,
        {
          result: claim(names.typeName(stem)),
          variables: claim(names.typeName(`${stem}Variables`)),
          document: claim(names.valueName(`${name}Document`)),
        },
      ];
    }),
  );
}

function variablesType(
  definition: Definition,
  validator: Validator,
  types: SchemaTypes,
): TypeNode {
  // A server takes one item in the place of a list, at each level.
  const given = (type: GraphQLType): TypeNode => {
    const inner = getNullableType(type)!;
    if (!isListType(inner))
      return types.named(inner as GraphQLNamedType, "input");
    const item = given(inner.ofType);
    return unionType([
      types.list(isNonNullType(inner.ofType) ? item : nullableType(item)),
      item,
    ]);
  };
  const { variableDefinitions = [] } =
    definition.node as OperationDefinitionNode;
  return types.object(
    variableDefinitions.map(({ variable, type: written, defaultValue }) => {
      const name = variable.name.value;
      const type = typeFromAST(types.api.schema, written)!;
      const takesNull =
        !isNonNullType(type) && !validator.neverNull(definition).has(name);
      return {
        name,
        type: takesNull ? nullableType(given(type)) : given(type),
        isOptional: !isNonNullType(type) || defaultValue !== undefined,
      };
    }),
  );
}

/** A template stands for its operation, or else for its first fragment. */
function documentsByTemplate(
  documents: DocumentSet,
  exports: ReadonlyMap<Definition, Exports>,
  { report }: SchemaTypes,
): Record<string, CodeSymbol> {
  const entries = documents.documents.flatMap(
    ({ excerpt, definitions = [] }) => {
      if (!excerpt.isArgument || definitions.length === 0) return [];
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
      return [
        [
          excerpt.text,
          exports.get(documents.original(first))!.document,
        ] as const,
      ];
    },
  );
  return Object.fromEntries(entries);
}
