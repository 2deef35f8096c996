import { addToGroup } from "@schemawright/diagnostics";
import {
  getNamedType,
  isAbstractType,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type SelectionSetNode,
} from "graphql";
import type { Collected, Collector, Selected } from "./collector";
import { ALWAYS, NEVER, type Condition } from "./conditions";
import { choicesOf, type Choice } from "./presence";

/** What a server can answer to a selection. Equal selections share one shape, so shapes form a graph and not a tree. */
export interface Shape {
  /** The way to where it was first met, such as `UserFields_posts`. */
  path: string;
  variants: readonly Variant[];
}

/** The answer for those object types that the selection does not tell apart. */
export interface Variant {
  objects: readonly GraphQLObjectType[];
  /** The type that is selected from and those of its fragments, by which a long list of objects can be described. */
  named: readonly GraphQLCompositeType[];
  fields: readonly ResponseField[];
  choices: readonly Choice<ResponseField>[];
  /** The masked fragments by their names, each with whether it is sure to be there. */
  masked: ReadonlyMap<string, boolean>;
}

export interface ResponseField {
  key: string;
  isTypename: boolean;
  type: GraphQLOutputType;
  /** A scalar or an enum has none. */
  shape: Shape | undefined;
  when: Condition;
  isOptional: boolean;
  deprecationReason: string | undefined;
}

type Occurrence = Omit<Selected, "set"> & { node: FieldNode };

const META_FIELDS = new Map(
  [SchemaMetaFieldDef, TypeMetaFieldDef, TypeNameMetaFieldDef].map((field) => [
    field.name,
    field,
  ]),
);

function fieldOf(
  type: GraphQLCompositeType,
  { name }: FieldNode,
): GraphQLField<unknown, unknown> | undefined {
  return (
    META_FIELDS.get(name.value) ??
    (type as GraphQLObjectType).getFields()[name.value]
  );
}

export class Shapes {
  readonly #shapes = new Map<string, Shape>();
  readonly #ids = new Map<object, number>();

  /** The selections whose key an answer can have though they themselves are skipped, among the shapes so far. */
  readonly overlapped: Set<FieldNode> = new Set();

  /** `alsoWhen` says when an answer has a field's key because of something that the selections here do not show. */
  constructor(
    readonly collector: Collector,
    readonly alsoWhen: (
      node: FieldNode,
      object: GraphQLObjectType,
    ) => Condition = () => NEVER,
  ) {}

  /** The shape of a whole operation or fragment. */
  of(set: SelectionSetNode, on: GraphQLCompositeType, path: string): Shape {
    return this.#shapeOf(on, [{ set, on, when: ALWAYS }], ALWAYS, path);
  }

  /** `given` holds whenever the object is in the answer at all. */
  #shapeOf(
    type: GraphQLCompositeType,
    selected: readonly Selected[],
    given: Condition,
    path: string,
  ): Shape {
    const { collector } = this;
    const { conditions } = collector;
    const parts = selected.map(({ set, on, when }) =>
      this.#throughSpreads({
        set,
        on,
        when: conditions.implies(given, when) ? ALWAYS : when,
      }),
    );
    // Without what cannot matter here, the same selection is found again under other conditions.
    const known =
      given === ALWAYS
        ? given
        : conditions.about(
            given,
            new Set([
              ...conditions.switchesOf(parts.map(({ when }) => when)),
              ...parts.flatMap(({ set }) => [...collector.switchesOf(set)]),
            ]),
          );
    const key = `${type.name} ${known} ${parts.map(({ set, when }) => `${this.#idOf(set)}:${when}`)}`;
    if (!this.#shapes.has(key))
      this.#shapes.set(key, {
        path,
        variants: this.#variantsOf(type, parts, known, path),
      });
    return this.#shapes.get(key)!;
  }

  /** A selection that is only one fragment has that fragment's shape, and so its name. */
  #throughSpreads(part: Selected): Selected {
    const [only, ...others] = part.set.selections;
    if (only?.kind !== "FragmentSpread" || others.length > 0) return part;
    const { selectionSet, typeCondition } = this.collector.fragment(
      only.name.value,
    );
    const isSame =
      !this.collector.masksFragments &&
      !only.directives?.length &&
      typeCondition.name.value === part.on.name;
    return isSame ? this.#throughSpreads({ ...part, set: selectionSet }) : part;
  }

  #variantsOf(
    type: GraphQLCompositeType,
    parts: readonly Selected[],
    known: Condition,
    path: string,
  ): Variant[] {
    const { collector } = this;
    if (!isAbstractType(type))
      return [
        this.#variantOf(
          [type],
          [],
          collector.collect(parts, type),
          known,
          path,
        ),
      ];

    const named = [
      ...new Set([
        type,
        ...parts.flatMap(({ set }) => [...collector.typeConditionsOf(set)]),
      ]),
    ];
    const byFragments = new Map<string, GraphQLObjectType[]>();
    for (const object of collector.schema.getPossibleTypes(type))
      addToGroup(
        byFragments,
        named.map((each) => +collector.applies(each, object)).join(""),
        object,
      );

    const byAnswer = new Map<
      string,
      { objects: GraphQLObjectType[]; collected: Collected }
    >();
    for (const objects of byFragments.values()) {
      const collected = collector.collect(parts, objects[0]!);
      const nodes = [...collected]
        .map(([node, { when }]) => `${this.#idOf(node)}:${when}`)
        .join();
      const fields = [...collected.keys()].filter(
        (node) => node.kind === "Field",
      );
      for (const object of objects) {
        // An object may narrow the type that its interface gives a field.
        const key = `${nodes} ${fields.map((node) => fieldOf(object, node)?.type)}`;
        if (!byAnswer.has(key)) byAnswer.set(key, { objects: [], collected });
        byAnswer.get(key)!.objects.push(object);
      }
    }
    return [...byAnswer.values()].map(({ objects, collected }) =>
      this.#variantOf(objects, named, collected, known, path),
    );
  }

  #variantOf(
    objects: readonly GraphQLObjectType[],
    named: readonly GraphQLCompositeType[],
    collected: Collected,
    known: Condition,
    path: string,
  ): Variant {
    const { conditions } = this.collector;
    const byKey = new Map<string, Occurrence[]>();
    const spreads = new Map<string, Condition>();
    for (const [node, { on, when }] of collected) {
      const name = node.name.value;
      if (conditions.and(known, when) === NEVER) continue;
      if (node.kind === "Field")
        addToGroup(byKey, node.alias?.value ?? name, { node, on, when });
      else spreads.set(name, conditions.or(when, spreads.get(name) ?? NEVER));
    }
    const fields = [...byKey].map(([key, occurrences]) =>
      this.#responseField(key, objects[0]!, occurrences, known, path),
    );
    return {
      objects,
      named,
      fields,
      // `isFragmentReady` tests for keys one by one, so a masked type may promise no more than that.
      choices: this.collector.masksFragments
        ? []
        : choicesOf(
            fields.filter(({ isOptional }) => isOptional),
            known,
            conditions,
          ),
      masked: new Map(
        [...spreads].map(([name, when]) => [
          name,
          conditions.implies(known, when),
        ]),
      ),
    };
  }

  #responseField(
    key: string,
    object: GraphQLObjectType,
    occurrences: readonly Occurrence[],
    known: Condition,
    path: string,
  ): ResponseField {
    const { conditions } = this.collector;
    const written = occurrences.map(({ node, on }) => fieldOf(on, node)!);
    const { node } = occurrences[0]!;
    // A schema that no server would accept may lack the field of an interface.
    const { type } = fieldOf(object, node) ?? written[0]!;
    const when = occurrences.reduce(
      (any, each) =>
        conditions.or(
          conditions.or(any, each.when),
          this.alsoWhen(each.node, object),
        ),
      NEVER,
    );
    const present = conditions.and(known, when);
    for (const each of occurrences)
      if (!conditions.implies(present, each.when))
        this.overlapped.add(each.node);
    const shape =
      node.selectionSet &&
      this.#shapeOf(
        getNamedType(type) as GraphQLCompositeType,
        occurrences.map((each, index) => ({
          set: each.node.selectionSet!,
          on: getNamedType(written[index]!.type) as GraphQLCompositeType,
          when: each.when,
        })),
        present,
        `${path}_${key}`,
      );
    return {
      key,
      isTypename: node.name.value === "__typename",
      type,
      shape,
      when,
      isOptional: !conditions.implies(known, when),
      deprecationReason:
        written.find((each) => each.deprecationReason != null)
          ?.deprecationReason ?? undefined,
    };
  }

  #idOf(node: object): number {
    if (!this.#ids.has(node)) this.#ids.set(node, this.#ids.size);
    return this.#ids.get(node)!;
  }
}
