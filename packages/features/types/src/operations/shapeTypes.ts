import {
  intersectionType,
  literalType,
  objectType,
  referenceType,
  unionType,
  type CodeSymbol,
  type Declaration,
  type PropertySignature,
  type TypeNode,
} from "@schemawright/emit";
import { FILES } from "../files";
import type { SchemaTypes } from "../schema/schemaTypes";
import type { ResponseField, Shape, Variant } from "./shapes";
import { typenameOf } from "./typenames";

/** A selection with no fields. `Record<string, never>` would seem to have the fields of the other members of a union. */
const NO_FIELDS: PropertySignature[] = [
  { name: "__typename", type: "never", isOptional: true },
];

/** Writes shapes as types. A shape that stands in several places gets a name, so that the text grows only as the documents do. */
export class ShapeTypes {
  /** The masked fragments that an answer may lack, among the shapes that are declared so far. */
  readonly conditionalFragments: Set<string> = new Set();
  readonly #uses = new Map<Shape, number>();
  readonly #symbols = new Map<Shape, CodeSymbol>();
  readonly #pending: Declaration[] = [];

  /** `roots` are all the shapes that will be declared. `fragment` gives the type of a masked fragment. */
  constructor(
    readonly types: SchemaTypes,
    roots: readonly Shape[],
    readonly fragment: (name: string) => CodeSymbol,
  ) {
    for (const shape of roots) this.#count(shape);
  }

  /** Declares a shape under a name of its own, after any shared shapes that it is the first to need. */
  declare(
    shape: Shape,
    symbol: CodeSymbol,
    isMaskedFragment = false,
  ): Declaration[] {
    const earlier = this.#symbols.get(shape);
    if (!earlier) this.#symbols.set(shape, symbol);
    const mark = isMaskedFragment
      ? [
          {
            name: " $fragmentName",
            type: literalType(symbol.name),
            isOptional: true,
          },
        ]
      : [];
    const type = earlier ? referenceType(earlier) : this.#written(shape, mark);
    return [
      ...this.#pending.splice(0),
      { kind: "alias", name: symbol.name, type },
    ];
  }

  #count(shape: Shape): void {
    const uses = (this.#uses.get(shape) ?? 0) + 1;
    this.#uses.set(shape, uses);
    if (uses > 1) return;
    for (const variant of shape.variants) {
      const chosen = variant.choices.flatMap(({ combinations }) =>
        combinations.flat(),
      );
      for (const field of [...commonFields(variant), ...chosen])
        if (field.shape) this.#count(field.shape);
    }
  }

  #typeOf(shape: Shape): TypeNode {
    if (this.#uses.get(shape) === 1) return this.#written(shape);
    if (!this.#symbols.has(shape)) {
      const symbol = this.types.names.claim(FILES.operations, shape.path);
      this.#symbols.set(shape, symbol);
      const type = this.#written(shape);
      this.#pending.push({
        kind: "alias",
        name: symbol.name,
        type,
        isLocal: true,
      });
    }
    return referenceType(this.#symbols.get(shape)!);
  }

  #written(
    { variants }: Shape,
    mark: readonly PropertySignature[] = [],
  ): TypeNode {
    return unionType(variants.map((variant) => this.#variant(variant, mark)));
  }

  #variant(variant: Variant, mark: readonly PropertySignature[]): TypeNode {
    const { types } = this;
    const common = [
      ...this.#unselectedTypename(variant),
      ...commonFields(variant).map((field) =>
        this.#property(field, variant, field.isOptional),
      ),
      ...this.#masked(variant),
      ...mark,
    ];
    const choices = variant.choices.map(({ fields, combinations }) =>
      unionType(
        combinations.map((present) =>
          types.object(
            fields.map((field) =>
              present.includes(field)
                ? this.#property(field, variant, false)
                : { name: field.key, type: "never", isOptional: true },
            ),
          ),
        ),
      ),
    );
    const isOnlyChoices = common.length === 0 && choices.length > 0;
    return intersectionType(
      isOnlyChoices
        ? choices
        : [types.object(common.length > 0 ? common : NO_FIELDS), ...choices],
    );
  }

  #property(
    field: ResponseField,
    variant: Variant,
    isOptional: boolean,
  ): PropertySignature {
    const { types } = this;
    const { key, type, shape, isTypename, deprecationReason } = field;
    return {
      name: key,
      type: isTypename
        ? typenameOf(variant, types)
        : types.wrapped(type, (named) =>
            shape ? this.#typeOf(shape) : types.named(named, "output"),
          ),
      isOptional,
      doc:
        deprecationReason === undefined
          ? undefined
          : { deprecated: deprecationReason },
    };
  }

  /** Apollo Client and urql add `__typename` to every selection but that of the operation itself. */
  #unselectedTypename(variant: Variant): PropertySignature[] {
    const { job } = this.types;
    const isSelected = variant.fields.some(({ key }) => key === "__typename");
    if (job.typename === "selected" || isSelected) return [];
    const isOptional =
      job.typename !== "always" ||
      variant.objects.some((each) => this.types.isRoot(each));
    return [
      { name: "__typename", type: typenameOf(variant, this.types), isOptional },
    ];
  }

  /** The key is graphql-code-generator's, which Apollo Client's own masking reads too. */
  #masked({ masked }: Variant): PropertySignature[] {
    const members = [...masked].map(([name, isSure]) => {
      const symbol = this.fragment(name);
      if (!isSure) this.conditionalFragments.add(name);
      const type = referenceType(symbol);
      return {
        name: symbol.name,
        type: isSure ? type : unionType([type, "undefined"]),
      };
    });
    return members.length > 0
      ? [
          {
            name: " $fragmentRefs",
            type: objectType(members),
            isOptional: true,
          },
        ]
      : [];
  }
}

function commonFields({ fields, choices }: Variant): ResponseField[] {
  return fields.filter(
    (field) => !choices.some((choice) => choice.fields.includes(field)),
  );
}
