import type { Reporter } from "@schemawright/diagnostics";
import { print, type FragmentDefinitionNode } from "graphql";
import {
  locateNode,
  type Definition,
  type ParsedDocument,
} from "./parseDocument";

/** All operations and fragments of a job, which share one space of names whatever their files. */
export class DocumentSet {
  readonly fragments = new Map<string, Definition>();
  readonly operations: Definition[] = [];
  readonly #firstOfCopy = new Map<Definition, Definition>();

  constructor(
    readonly documents: readonly ParsedDocument[],
    report: Reporter,
  ) {
    const named = new Map<string, Definition>();
    for (const definition of documents.flatMap(
      (each) => each.definitions ?? [],
    )) {
      const { node } = definition;
      const isFragment = node.kind === "FragmentDefinition";
      const earlier = isFragment ? this.fragments : named;
      const first = node.name && earlier.get(node.name.value);
      if (!first) {
        if (node.name) earlier.set(node.name.value, definition);
        if (!isFragment) this.operations.push(definition);
      } else if (print(first.node) === print(node))
        this.#firstOfCopy.set(definition, first);
      else
        report.error(
          "conflicting-definition",
          `Two different ${isFragment ? "fragments" : "operations"} are named ${node.name!.value}.`,
          {
            location: locateNode(node.name!),
            related: {
              message: "The other one",
              location: locateNode(first.node.name!),
            },
          },
        );
    }
  }

  /** A definition that is written twice counts once. */
  original(definition: Definition): Definition {
    return this.#firstOfCopy.get(definition) ?? definition;
  }

  fragment(name: string): FragmentDefinitionNode {
    return this.fragments.get(name)!.node as FragmentDefinitionNode;
  }

  /** The definitions with all the fragments that they need, each after those that it spreads. */
  withFragments(definitions: Iterable<Definition>): Definition[] {
    const [seen, ordered] = [new Set<Definition>(), [] as Definition[]];
    const add = (definition: Definition | undefined): void => {
      if (!definition || seen.has(definition)) return;
      seen.add(definition);
      for (const name of definition.spreads) add(this.fragments.get(name));
      ordered.push(definition);
    };
    for (const definition of definitions) add(definition);
    return ordered;
  }

  all(): Definition[] {
    return this.withFragments([...this.fragments.values(), ...this.operations]);
  }
}
