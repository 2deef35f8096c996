import {
  Reporter,
  type Diagnostic,
  type Location,
} from "@schemawright/diagnostics";
import {
  DocumentSet,
  locateNode,
  Validator,
  type Definition,
} from "@schemawright/types";
import {
  getNamedType,
  GraphQLSchema,
  isLeafType,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type ASTVisitor,
} from "graphql";
import { apiChanges } from "./apiChanges";
import type { ApiChange, BrokenOperation, Place } from "./changes";
import { fits } from "./fits";

type Reason = BrokenOperation["reasons"][number];

/** One version of an API. */
export interface Schemas {
  comparable: GraphQLSchema;
  forDocuments: GraphQLSchema;
}

const placeOf = ({ file, line, column }: Location = {}): Place => ({
  file,
  line,
  column,
});

/** The operations that work with the old API and not with the new one, in the order of their files. */
export function brokenOperations(
  documents: DocumentSet,
  before: Schemas,
  after: Schemas,
  changes: readonly ApiChange[],
  report: Reporter,
): BrokenOperation[] {
  const changesBelow = inputChanges(
    before.comparable,
    after.comparable,
    changes,
  );
  const broken: BrokenOperation[] = [];
  for (const { excerpt, definitions = [] } of documents.documents)
    // A set keeps one operation of each name, and clients may send any of them.
    for (const operation of definitions.filter(
      ({ node }) => node.kind === "OperationDefinition",
    )) {
      const name = operation.node.name?.value ?? null;
      const location = locateNode(operation.node);
      const needed = documents.withFragments([operation]);
      const alone = new DocumentSet([{ excerpt, definitions: needed }], report);
      const [fault] = errorsOf(alone, before.forDocuments);
      const errors = errorsOf(alone, after.forDocuments);
      if (fault) {
        report.warning(
          "invalid-document",
          `${name ?? "This operation"} is invalid against the old schema already, so it is not compared. It is ${errors.length > 0 ? "invalid against the new one too" : "valid against the new one"}.`,
          {
            location,
            related: {
              message: fault.message,
              location: fault.location ?? location,
            },
          },
        );
        continue;
      }
      const reasons = [
        ...errors.map((error) => ({
          ...placeOf(error.location ?? location),
          description: error.message,
        })),
        ...reasonsBeyondValidation(
          needed,
          before.forDocuments,
          after.forDocuments,
          changesBelow,
        ),
      ];
      if (reasons.length > 0)
        broken.push({ name, ...placeOf(location), reasons });
    }
  return broken;
}

function errorsOf(documents: DocumentSet, schema: GraphQLSchema): Diagnostic[] {
  const report = new Reporter();
  new Validator(schema).check(documents, report);
  return report.diagnostics;
}

/** An operation that stays valid may still get an answer of another type, or have its variables refused. */
function reasonsBeyondValidation(
  definitions: readonly Definition[],
  before: GraphQLSchema,
  after: GraphQLSchema,
  changesBelow: (name: string) => readonly string[],
): Reason[] {
  const reasons: Reason[] = [];
  const [old, now] = [new TypeInfo(before), new TypeInfo(after)];
  const visitor: ASTVisitor = {
    Field(node) {
      const [from, to] = [old.getFieldDef()?.type, now.getFieldDef()?.type];
      if (!from || !to) return;
      const [oldLeaf, newLeaf] = [getNamedType(from), getNamedType(to)];
      const description = !fits(to, from)
        ? `${old.getParentType()!.name}.${node.name.value} changed type from ${String(from)} to ${String(to)}.`
        : isLeafType(oldLeaf) && oldLeaf.constructor !== newLeaf.constructor
          ? `${oldLeaf.name} is another kind of type now.`
          : undefined;
      if (description)
        reasons.push({ ...placeOf(locateNode(node)), description });
    },
    VariableDefinition(node) {
      for (const change of changesBelow(getNamedType(old.getInputType()!).name))
        reasons.push({
          ...placeOf(locateNode(node)),
          description: `The value of $${node.variable.name.value} may be refused: ${change}`,
        });
    },
  };
  for (const { node } of definitions)
    visit(node, visitWithTypeInfo(old, visitWithTypeInfo(now, visitor)));
  return reasons;
}

/** Gives a function from the name of an input type to the breaking changes in it and in all that it leads to. */
function inputChanges(
  before: GraphQLSchema,
  after: GraphQLSchema,
  changes: readonly ApiChange[],
): (name: string) => readonly string[] {
  const breaking = new Set(
    changes.flatMap(({ level, description }) =>
      level === "breaking" ? description : [],
    ),
  );
  const known = new Map<string, string[]>();
  const changesBelow = (name: string): string[] => {
    const [old, now] = [before.getType(name), after.getType(name)];
    if (breaking.size === 0 || !old || !now) return [];
    return (
      apiChanges(
        new GraphQLSchema({ types: [old] }),
        new GraphQLSchema({ types: [now] }),
      )
        // A type that this one no longer leads to seems removed here. The field that led to it is reported instead.
        .filter(
          ({ type, description }) =>
            type !== "TYPE_REMOVED" && breaking.has(description),
        )
        .map(({ description }) => description)
        .sort()
    );
  };
  return (name) => {
    if (!known.has(name)) known.set(name, changesBelow(name));
    return known.get(name)!;
  };
}
