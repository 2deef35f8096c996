import type { Reporter } from "@schemawright/diagnostics";
import {
  GraphQLError,
  isNonNullType,
  Kind,
  specifiedRules,
  validate,
  type GraphQLSchema,
  type ValidationRule,
} from "graphql";
import type { DocumentSet } from "./documentSet";
import { locateNode, type Definition } from "./parseDocument";

/**
 * These rules would take all documents for one request. Each operation is sent alone, with its own labels of `@defer`, and a
 * fragment may serve only to read a client's cache.
 */
const FOR_ONE_REQUEST =
  /^(LoneAnonymousOperation|NoUnusedFragments|DeferStreamDirectiveLabel)Rule$/;
const RULES = specifiedRules.filter(({ name }) => !FOR_ONE_REQUEST.test(name));
const HAS_ROOT_RULE = RULES.some(
  ({ name }) => name === "KnownOperationTypesRule",
);

/** Holds documents to graphql's rules. It remembers what has passed, so that an edit checks only what it can affect. */
export class Validator {
  /** What the last run found valid, each with the fragments that it spread then. */
  #passed = new Map<Definition, (Definition | undefined)[]>();
  readonly #neverNull = new WeakMap<object, ReadonlySet<string>>();

  constructor(readonly schema: GraphQLSchema) {}

  check(documents: DocumentSet, report: Reporter): void {
    const targetsOf = ({ spreads }: Definition) =>
      spreads.map((name) => documents.fragments.get(name));
    const earlier = this.#passed;
    this.#passed = new Map();
    const unparsed = unparsedFragments(documents);
    const [changed, skipped] = [new Set<Definition>(), new Set<Definition>()];
    for (const definition of documents.all()) {
      const targets = targetsOf(definition);
      const before = earlier.get(definition);
      // The syntax error is the cause, and an unknown fragment would only distract from it.
      if (
        definition.spreads.some((name) => unparsed.has(name)) ||
        targets.some((each) => skipped.has(each!))
      )
        skipped.add(definition);
      else if (
        !before ||
        targets.some(
          (each, index) => each !== before[index] || changed.has(each!),
        )
      )
        changed.add(definition);
      else this.#passed.set(definition, targets);
    }

    const definitions = documents
      .withFragments(changed)
      .map(({ node }) => node);
    const errors = validate(
      this.schema,
      { kind: Kind.DOCUMENT, definitions },
      [...RULES, this.#ownRule],
      { maxErrors: Infinity },
    );
    for (const { message, nodes } of errors) {
      const [first, ...others] = nodes ?? [];
      report.error("invalid-document", message, {
        location: first && locateNode(first),
        related: others[0] && {
          message: "It also concerns this",
          location: locateNode(others.at(-1)!),
        },
        fix: message.startsWith("Unknown directive")
          ? "If your client handles it, declare it in a file among the inputs."
          : undefined,
      });
    }
    if (errors.length === 0)
      for (const definition of changed)
        this.#passed.set(definition, targetsOf(definition));
  }

  /** The variables of a checked operation that stand where null is refused, whatever their own types say. */
  neverNull({ node }: Definition): ReadonlySet<string> {
    return this.#neverNull.get(node)!;
  }

  readonly #ownRule: ValidationRule = (context) => ({
    OperationDefinition: (node) => {
      // graphql 16 leaves this to the executor, and 17 has a rule for it.
      if (!this.schema.getRootType(node.operation) && !HAS_ROOT_RULE)
        context.reportError(
          new GraphQLError(`The schema has no ${node.operation} type.`, {
            nodes: node,
          }),
        );
      const names = context
        .getRecursiveVariableUsages(node)
        .filter(({ type }) => isNonNullType(type))
        .map((usage) => usage.node.name.value);
      this.#neverNull.set(node, new Set(names));
    },
  });
}

function unparsedFragments({ documents, fragments }: DocumentSet): Set<string> {
  return new Set(
    documents
      .filter(({ definitions }) => !definitions)
      .flatMap(({ excerpt }) => [
        ...excerpt.text.matchAll(/\bfragment\s+(\w+)/g),
      ])
      .map(([, name]) => name!)
      .filter((name) => !fragments.has(name)),
  );
}
