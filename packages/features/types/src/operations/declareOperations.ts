import { referenceType, type Declaration } from "@schemawright/emit";
import type { GraphQLCompositeType } from "graphql";
import type { DocumentSet } from "../documents/documentSet";
import type { Definition } from "../documents/parseDocument";
import type { Validator } from "../documents/validator";
import type { Files } from "../files";
import type { SchemaTypes } from "../schema/schemaTypes";
import { Collector } from "./collector";
import { documentFormOf } from "./documentForms";
import { documentJson } from "./documentJson";
import { exportsOf } from "./exports";
import { declareGraphqlFunction } from "./graphqlFunction";
import { declareMasking } from "./masking";
import { Shapes, type Shape } from "./shapes";
import { ShapeTypes } from "./shapeTypes";
import { variablesType } from "./variables";

/** The types and the document of each operation and fragment, and the functions for them. The documents have passed `validator`. */
export function declareOperations(
  documents: DocumentSet,
  validator: Validator,
  types: SchemaTypes,
): Files {
  const { job, names } = types;
  const { schema } = types.api;
  const isMasked = job.fragmentMasking ?? false;
  const exports = exportsOf(documents, names);
  const form = documentFormOf(types);
  const fragment = (name: string): Definition => documents.fragments.get(name)!;
  const documentOf = (definition: Definition) => {
    const { result, variables, document } = exports.get(definition)!;
    return {
      symbol: document,
      type: referenceType(
        form.type,
        referenceType(result),
        variables ? referenceType(variables) : "unknown",
      ),
    };
  };

  const [shown, whole] = [isMasked, false].map(
    (masks) =>
      new Shapes(
        new Collector(schema, (name) => documents.fragment(name), masks),
      ),
  ) as [Shapes, Shapes];
  const shapeOf = (definition: Definition, shapes: Shapes): Shape => {
    const { node } = definition;
    const on =
      node.kind === "FragmentDefinition"
        ? schema.getType(node.typeCondition.name.value)
        : schema.getRootType(node.operation);
    return shapes.of(
      node.selectionSet,
      on as GraphQLCompositeType,
      exports.get(definition)!.result.name,
    );
  };
  const shapeTypes = new ShapeTypes(
    types,
    [...exports.keys()].map((definition) => shapeOf(definition, shown)),
    (name) => exports.get(fragment(name))!.result,
  );

  const operations: Declaration[] = [];
  for (const [definition, { result, variables, document }] of exports) {
    operations.push(
      ...shapeTypes.declare(
        shapeOf(definition, shown),
        result,
        isMasked && !variables,
      ),
    );
    if (variables)
      operations.push({
        kind: "alias",
        name: variables.name,
        type: variablesType(definition, validator, types),
      });
    const value = form.make(
      documentJson(definition.node, job.typename === "always"),
      definition.spreads.map((name) => documentOf(fragment(name)).symbol),
    );
    operations.push({
      kind: "constant",
      name: document.name,
      type: documentOf(definition).type,
      value: { ...value, isPure: true },
    });
  }

  const conditional = [...shapeTypes.conditionalFragments]
    .map(fragment)
    .map((definition) => ({
      document: documentOf(definition).symbol,
      shape: shapeOf(definition, whole),
    }));
  return {
    operations,
    documentNode: form.declarations,
    ...declareGraphqlFunction(documents, documentOf, types),
    ...(isMasked && {
      masking: declareMasking(conditional, form.DocumentType, names),
    }),
  };
}
