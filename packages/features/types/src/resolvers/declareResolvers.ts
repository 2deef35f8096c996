import { own } from "@schemawright/diagnostics";
import {
  globalSymbol,
  indexedType,
  intersectionType,
  literalType,
  objectType,
  parameterType,
  referenceType,
  unionType,
  type CodeSymbol,
  type Declaration,
  type PropertySignature,
  type TypeAlias,
  type TypeNode,
} from "@schemawright/emit";
import { BUILT_IN_SCALARS, locate } from "@schemawright/schema";
import {
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isObjectType,
  isScalarType,
  type GraphQLAbstractType,
  type GraphQLEnumType,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLOutputType,
} from "graphql";
import { FILES, type Files } from "../files";
import { fromGraphql, helpers } from "../helpers";
import { optionType } from "../optionType";
import type { SchemaTypes } from "../schema/schemaTypes";
import { externalFields, referenceOf } from "./federation";
import { HeldTypes } from "./heldTypes";
import { RESOLVER_SHAPES } from "./resolverHelpers";

const CONTEXT = parameterType("ContextType");
const PARENT = parameterType("ParentType");
const SCALAR = fromGraphql("GraphQLScalarType");
const SCALAR_CONFIG = fromGraphql("GraphQLScalarTypeConfig");
const READONLY_ARRAY = globalSymbol("ReadonlyArray");

/** The resolvers of one type, each optional, and the names of those that its mapper makes necessary. */
interface Entry {
  members: PropertySignature[];
  needed?: TypeNode[];
}

/** `Resolvers`, and a type for the resolvers of each type. */
export function declareResolvers(types: SchemaTypes): Files {
  return new ResolverTypes(types).files();
}

class ResolverTypes {
  readonly #all: CodeSymbol;
  readonly #results: CodeSymbol;
  readonly #held: HeldTypes;
  readonly #shapes: Record<keyof typeof RESOLVER_SHAPES, CodeSymbol>;
  readonly #shapeDeclarations: Declaration[];
  readonly #context: NonNullable<TypeAlias["parameters"]>[number];

  constructor(readonly types: SchemaTypes) {
    const { job, names } = types;
    this.#all = this.#claim("Resolvers");
    this.#results = this.#claim("ResolversTypes");
    this.#held = new HeldTypes(
      types,
      this.#claim("ResolversParentTypes"),
      this.#claim("UnmappedTypes"),
    );
    const imports = { GraphQLResolveInfo: fromGraphql("GraphQLResolveInfo") };
    const shapes = helpers(
      FILES.resolverShapes,
      RESOLVER_SHAPES,
      imports,
      names,
    );
    this.#shapes = shapes.symbols;
    this.#shapeDeclarations = shapes.declarations;
    this.#context = {
      name: "ContextType",
      default: job.context ? optionType(job.context) : "unknown",
    };
  }

  files(): Files {
    const { types } = this;
    const held = this.#held;
    const mappable = types.all.filter((type) => !isInputObjectType(type));
    types.checkKeys(
      "mappers",
      "output type",
      mappable.map(({ name }) => name),
    );
    const table = (typeOf: (type: GraphQLNamedType) => TypeNode): TypeNode =>
      objectType(
        types.all.map((type) => ({ name: type.name, type: typeOf(type) })),
      );
    const declarations: Declaration[] = [
      {
        kind: "alias",
        name: held.table.name,
        doc: {
          text: "What resolvers hold for each type, and get as their parent.",
        },
        type: table((type) => held.definitionOf(type)),
      },
      {
        kind: "alias",
        name: this.#results.name,
        doc: { text: "What a resolver may return for each type." },
        type: table((type) =>
          referenceType(this.#shapes.ResolverTypeWrapper, held.resultOf(type)),
        ),
      },
    ];

    const wrapped = types.all.filter((type) => held.wrapsUnmapped(type));
    if (wrapped.length > 0)
      declarations.push({
        kind: "alias",
        name: held.unmappedTable.name,
        type: objectType(
          wrapped.map((type) => ({
            name: type.name,
            type: held.unmapped(type),
          })),
        ),
      });

    const [optional, checked] = [
      [] as PropertySignature[],
      [] as PropertySignature[],
    ];
    for (const type of types.all) {
      const { name } = type;
      if (isScalarType(type) && !BUILT_IN_SCALARS.has(name)) {
        optional.push({
          name,
          type: referenceType(SCALAR),
          // Only the scalar's own code turns what JSON carries into its mapper's type.
          isOptional: types.job.optionalResolvers || !held.isMapped(type),
        });
        declarations.push({
          kind: "alias",
          name: this.#claim(`${name}ScalarConfig`, type).name,
          type: referenceType(
            SCALAR_CONFIG,
            indexedType(held.table, name),
            "unknown",
          ),
        });
      }
      const entry = this.#entryOf(type);
      if (!entry) continue;
      const needed = types.job.optionalResolvers ? undefined : entry.needed;
      const symbol = this.#claim(`${name}Resolvers`, type);
      const members = objectType(entry.members);
      const parent = { name: "ParentType", default: this.#parentOf(type) };
      declarations.push({
        kind: "alias",
        name: symbol.name,
        parameters: isEnumType(type) ? undefined : [this.#context, parent],
        type: needed
          ? referenceType(
              this.#shapes.RequireResolvers,
              members,
              unionType(needed),
            )
          : members,
      });
      (needed ? checked : optional).push({
        name,
        type: isEnumType(type)
          ? referenceType(symbol)
          : referenceType(symbol, CONTEXT),
        isOptional: true,
      });
    }
    declarations.push({
      kind: "alias",
      name: this.#all.name,
      parameters: [this.#context],
      type: intersectionType([
        objectType(optional),
        ...(checked.length > 0
          ? [referenceType(this.#shapes.RequireTypes, objectType(checked))]
          : []),
      ]),
    });
    return { resolvers: declarations, resolverShapes: this.#shapeDeclarations };
  }

  #claim(name: string, source?: GraphQLNamedType): CodeSymbol {
    const { names, api } = this.types;
    return names.claim(
      FILES.resolvers,
      names.typeName(name),
      source && (() => locate(api.model, [source.name])),
    );
  }

  #entryOf(type: GraphQLNamedType): Entry | undefined {
    if (isObjectType(type)) return this.#ofObject(type);
    if (isAbstractType(type)) return this.#ofAbstract(type);
    return isEnumType(type) ? this.#ofEnum(type) : undefined;
  }

  /** An entity without a mapper needs no `__resolveReference`, and its parent is then the reference. */
  #parentOf(type: GraphQLNamedType): TypeNode {
    const held = indexedType(this.#held.table, type.name);
    const reference =
      isObjectType(type) &&
      !this.#held.isMapped(type) &&
      referenceOf(type, this.types);
    return reference ? unionType([held, reference]) : held;
  }

  #ofObject(type: GraphQLObjectType): Entry {
    const shapes = this.#shapes;
    const isSubscription = type === this.types.api.schema.getSubscriptionType();
    const fields = Object.values(type.getFields());
    const argumentsOf = ({
      name,
      args,
    }: (typeof fields)[number]): TypeNode[] =>
      args.length > 0 ? [this.#held.argumentsOf(type, name, args)] : [];
    const members = fields.map((field): PropertySignature => {
      const { name, type: result, deprecationReason } = field;
      const rest = [PARENT, CONTEXT, ...argumentsOf(field)];
      return {
        name,
        type: isSubscription
          ? referenceType(
              shapes.SubscriptionResolver,
              this.#resultOf(result),
              literalType(name),
              ...rest,
            )
          : referenceType(shapes.Resolver, this.#resultOf(result), ...rest),
        isOptional: true,
        doc: { deprecated: deprecationReason ?? undefined },
      };
    });
    members.push({
      name: "__isTypeOf",
      type: referenceType(shapes.IsTypeOfResolverFn, PARENT, CONTEXT),
      isOptional: true,
    });
    const reference = referenceOf(type, this.types);
    if (reference) members.unshift(this.#referenceResolver(reference));
    if (!this.#held.isMapped(type)) return { members };

    const external = externalFields(type, this.types.api);
    const supplies = fields
      .filter(({ name }) => !external.includes(name))
      .map((field) => ({
        name: field.name,
        type: referenceType(
          shapes.Supply,
          this.#resultOf(field.type),
          CONTEXT,
          ...argumentsOf(field),
        ),
      }));
    const needed = [
      referenceType(shapes.Unsupplied, PARENT, objectType(supplies)),
    ];
    if (reference)
      needed.push(referenceType(shapes.UnsuppliedReference, PARENT, reference));
    return { members, needed };
  }

  #ofAbstract(type: GraphQLAbstractType): Entry {
    const { types } = this;
    const typename = indexedType(types.possibleTypes, type.name);
    const members: PropertySignature[] = [
      {
        name: "__resolveType",
        type: referenceType(
          this.#shapes.TypeResolveFn,
          typename,
          PARENT,
          CONTEXT,
        ),
        isOptional: types.job.optionalResolvers,
      },
    ];
    const reference = referenceOf(type, types);
    if (reference) members.push(this.#referenceResolver(reference));
    return { members };
  }

  /** Only an enum whose values may differ from its names has any to give. */
  #ofEnum(type: GraphQLEnumType): Entry | undefined {
    if (
      !this.#held.isMapped(type) &&
      !own(this.types.job.enumValues, type.name)
    )
      return undefined;
    const value = indexedType(this.#held.table, type.name);
    const names = type.getValues().map(({ name }) => name);
    return {
      members: names.map((name) => ({ name, type: value, isOptional: true })),
      needed: [
        referenceType(
          this.#shapes.UnsuppliedValues,
          value,
          unionType(names.map(literalType)),
        ),
      ],
    };
  }

  #referenceResolver(reference: TypeNode): PropertySignature {
    const result = unionType([PARENT, "null", "undefined"]);
    return {
      name: "__resolveReference",
      type: referenceType(
        this.#shapes.ReferenceResolver,
        result,
        reference,
        CONTEXT,
      ),
      isOptional: true,
    };
  }

  /** graphql waits for each item of a list, so an item may be a promise too. */
  #resultOf(type: GraphQLOutputType): TypeNode {
    const inner = isNonNullType(type) ? type.ofType : type;
    const node = isListType(inner)
      ? referenceType(READONLY_ARRAY, this.#resultOf(inner.ofType))
      : indexedType(this.#results, (inner as GraphQLNamedType).name);
    return inner === type ? referenceType(this.#shapes.OrNothing, node) : node;
  }
}
