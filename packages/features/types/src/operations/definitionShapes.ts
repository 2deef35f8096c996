import type { FieldNode, GraphQLCompositeType } from "graphql";
import type { DocumentSet } from "../documents/documentSet";
import type { Definition } from "../documents/parseDocument";
import type { SchemaTypes } from "../schema/schemaTypes";
import { Collector } from "./collector";
import { ALWAYS, NEVER } from "./conditions";
import type { Exports } from "./exports";
import { Shapes, type Shape } from "./shapes";

/** The shape of each definition: with all that its fragments select, and as its type shows it. Only masking tells the two apart. */
export function definitionShapes(
  documents: DocumentSet,
  exports: ReadonlyMap<Definition, Exports>,
  types: SchemaTypes,
): Record<"whole" | "shown", Map<Definition, Shape>> {
  const { job, api } = types;

  // A masked fragment may bring a key that is skipped here, so for the `overlapped` selections a key proves nothing.
  const shapesOf = (masks: boolean, overlapped: ReadonlySet<FieldNode>) => {
    const collector = new Collector(
      api.schema,
      (name) => documents.fragment(name),
      masks,
    );
    const shapes = new Shapes(collector, (node, object) => {
      // The client or the document may add `__typename` of its own accord.
      const isAdded =
        (node.alias ?? node.name).value === "__typename" &&
        job.typename !== "selected";
      if (isAdded && job.typename === "always" && !types.isRoot(object))
        return ALWAYS;
      return isAdded || overlapped.has(node)
        ? collector.conditions.isOn(node)
        : NEVER;
    });
    const byDefinition = new Map<Definition, Shape>();
    for (const [definition, { result }] of exports) {
      const { node } = definition;
      const on =
        node.kind === "FragmentDefinition"
          ? api.schema.getType(node.typeCondition.name.value)
          : api.schema.getRootType(node.operation);
      byDefinition.set(
        definition,
        shapes.of(node.selectionSet, on as GraphQLCompositeType, result.name),
      );
    }
    return { byDefinition, overlapped: shapes.overlapped };
  };

  const { byDefinition: whole, overlapped } = shapesOf(false, new Set());
  return {
    whole,
    shown: job.fragmentMasking
      ? shapesOf(true, overlapped).byDefinition
      : whole,
  };
}
