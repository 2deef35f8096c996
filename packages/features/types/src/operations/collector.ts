import {
  isAbstractType,
  type DirectiveNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type FragmentSpreadNode,
  type GraphQLCompositeType,
  type GraphQLObjectType,
  type GraphQLSchema,
  type InlineFragmentNode,
  type SelectionNode,
  type SelectionSetNode,
} from "graphql";
import { ALWAYS, Conditions, NEVER, type Condition } from "./conditions";

/** A selection set, with the type that it is written on and the condition under which it counts. */
export interface Selected {
  set: SelectionSetNode;
  on: GraphQLCompositeType;
  when: Condition;
}

/** The fields that count for one object type, and the spreads that are masked, each with the type that it is written on. */
export type Collected = Map<
  FieldNode | FragmentSpreadNode,
  Omit<Selected, "set">
>;

/** The specification's CollectFields, for all values of the variables at once. It takes valid documents only. */
export class Collector {
  readonly conditions: Conditions = new Conditions();
  readonly #collected = new Map<
    SelectionSetNode,
    Map<GraphQLObjectType, Collected>
  >();
  readonly #typeConditions = new Map<
    SelectionSetNode,
    ReadonlySet<GraphQLCompositeType>
  >();
  readonly #switches = new Map<SelectionSetNode, ReadonlySet<number>>();

  constructor(
    readonly schema: GraphQLSchema,
    readonly fragment: (name: string) => FragmentDefinitionNode,
    readonly masksFragments: boolean,
  ) {}

  collect(parts: readonly Selected[], object: GraphQLObjectType): Collected {
    const collected: Collected = new Map();
    for (const part of parts) this.#include(collected, part, object);
    return collected;
  }

  applies(condition: GraphQLCompositeType, object: GraphQLObjectType): boolean {
    return (
      condition === object ||
      (isAbstractType(condition) && this.schema.isSubType(condition, object))
    );
  }

  /** The types that fragments in a selection set are on. Only these can tell the members of an interface apart. */
  typeConditionsOf(set: SelectionSetNode): ReadonlySet<GraphQLCompositeType> {
    if (!this.#typeConditions.has(set)) {
      const types = set.selections.flatMap((selection) => {
        if (selection.kind === "Field") return [];
        const { on, set: inner } = this.#contentOf(selection);
        return [...(on ? [on] : []), ...this.typeConditionsOf(inner)];
      });
      this.#typeConditions.set(set, new Set(types));
    }
    return this.#typeConditions.get(set)!;
  }

  /** The switches that anything in a selection set depends on, at any depth. */
  switchesOf(set: SelectionSetNode): ReadonlySet<number> {
    if (!this.#switches.has(set)) {
      const { selections } = set;
      const own = this.conditions.switchesOf(
        selections.map((each) => this.#conditionOf(each)),
      );
      for (const selection of selections) {
        const inner =
          selection.kind === "Field"
            ? selection.selectionSet
            : this.#contentOf(selection).set;
        for (const rank of inner ? this.switchesOf(inner) : []) own.add(rank);
      }
      this.#switches.set(set, own);
    }
    return this.#switches.get(set)!;
  }

  #contentOf(selection: FragmentSpreadNode | InlineFragmentNode): {
    set: SelectionSetNode;
    on: GraphQLCompositeType | undefined;
  } {
    const { selectionSet, typeCondition } =
      selection.kind === "InlineFragment"
        ? selection
        : this.fragment(selection.name.value);
    const on = typeCondition && this.schema.getType(typeCondition.name.value);
    return { set: selectionSet, on: on as GraphQLCompositeType | undefined };
  }

  #include(into: Collected, part: Selected, object: GraphQLObjectType): void {
    for (const [node, { on, when }] of this.#ownOf(part, object))
      this.#add(into, node, on, this.conditions.and(part.when, when));
  }

  #add(
    into: Collected,
    node: FieldNode | FragmentSpreadNode,
    on: GraphQLCompositeType,
    when: Condition,
  ): void {
    if (when !== NEVER)
      into.set(node, {
        on,
        when: this.conditions.or(when, into.get(node)?.when ?? NEVER),
      });
  }

  /** It is worked out once for each set, so fragments that spread each other many times cost no more than their text. */
  #ownOf({ set, on }: Selected, object: GraphQLObjectType): Collected {
    const byObject =
      this.#collected.get(set) ?? new Map<GraphQLObjectType, Collected>();
    this.#collected.set(set, byObject);
    if (byObject.has(object)) return byObject.get(object)!;
    const collected: Collected = new Map();
    for (const selection of set.selections) {
      const when = this.#conditionOf(selection);
      if (selection.kind === "Field") {
        this.#add(collected, selection, on, when);
        continue;
      }
      const { set: inner, on: condition } = this.#contentOf(selection);
      if (condition && !this.applies(condition, object)) continue;
      if (this.masksFragments && selection.kind === "FragmentSpread") {
        this.#add(collected, selection, on, when);
        if (!selection.directives?.some(({ name }) => name.value === "unmask"))
          continue;
      }
      this.#include(
        collected,
        { set: inner, on: condition ?? on, when },
        object,
      );
    }
    byObject.set(object, collected);
    return collected;
  }

  #conditionOf({ directives = [] }: SelectionNode): Condition {
    const { conditions } = this;
    let when = ALWAYS;
    for (const directive of directives) {
      const name = directive.name.value;
      if (name === "include")
        when = conditions.and(when, this.#ifOf(directive));
      else if (name === "skip")
        when = conditions.and(when, conditions.not(this.#ifOf(directive)));
      else if (name === "defer") {
        const isAtOnce = conditions.not(this.#ifOf(directive));
        when = conditions.and(
          when,
          conditions.or(isAtOnce, conditions.isOn(directive)),
        );
      }
    }
    return when;
  }

  #ifOf({ arguments: args }: DirectiveNode): Condition {
    const value = args?.find(({ name }) => name.value === "if")?.value;
    if (value?.kind === "Variable")
      return this.conditions.isOn(value.name.value);
    return value?.kind === "BooleanValue" && !value.value ? NEVER : ALWAYS;
  }
}
