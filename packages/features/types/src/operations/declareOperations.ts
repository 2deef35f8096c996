import { referenceType, type Declaration } from "@schemawright/emit";
import type { DocumentSet } from "../documents/documentSet";
import type { Definition } from "../documents/parseDocument";
import type { Validator } from "../documents/validator";
import type { Files } from "../files";
import type { SchemaTypes } from "../schema/schemaTypes";
import { definitionShapes } from "./definitionShapes";
import { documentFormOf } from "./documentForms";
import { documentJson } from "./documentJson";
import { exportsOf } from "./exports";
import { declareGraphqlFunction } from "./graphqlFunction";
import { declareMasking } from "./masking";
import { ShapeTypes } from "./shapeTypes";
import { variablesType } from "./variables";

/** The types and the document of each operation and fragment, and the functions for them. The documents have passed `validator`. */
export function declareOperations(
  documents: DocumentSet,
  validator: Validator,
  types: SchemaTypes,
): Files {
  const { job, names } = types;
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

  const { whole, shown } = definitionShapes(documents, exports, types);
  const shapeTypes = new ShapeTypes(
    types,
    [...shown.values()],
    (name) => exports.get(fragment(name))!.result,
  );

  const operations: Declaration[] = [];
  for (const [definition, { result, variables, document }] of exports) {
    operations.push(
      ...shapeTypes.declare(
        shown.get(definition)!,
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
      shape: whole.get(definition)!,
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
