import { capitalise, type CodeSymbol } from "@schemawright/emit";
import type { DocumentSet } from "../documents/documentSet";
import { locateNode, type Definition } from "../documents/parseDocument";
import { FILES } from "../files";
import type { Names } from "../names";

/** What is exported for one definition. A fragment has no variables. */
export interface Exports {
  result: CodeSymbol;
  variables?: CodeSymbol;
  document: CodeSymbol;
}

/** The names for each definition, with a fragment before whatever spreads it. */
export function exportsOf(
  documents: DocumentSet,
  names: Names,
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
