import { addToGroup, own } from "@schemawright/diagnostics";
import {
  indexedType,
  intersectionType,
  literalType,
  referenceType,
  unionType,
  type CodeSymbol,
  type TypeMapping,
  type TypeNode,
} from "@schemawright/emit";
import {
  getNamedType,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isObjectType,
  type GraphQLArgument,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLType,
} from "graphql";
import { optionType } from "../optionType";
import {
  inputMembers,
  inputType,
  outputMembers,
} from "../schema/declareSchema";
import { EMPTY_OBJECT, type SchemaTypes } from "../schema/schemaTypes";
import { externalFields } from "./federation";

/**
 * What resolvers hold for each type. That is the schema's own type, unless the type or one inside it has a mapper, is
 * abstract, or has defaults that graphql fills in.
 */
export class HeldTypes {
  readonly #differing = new Set<GraphQLNamedType>();

  /** `table` is the type that lists the held type of each, and `unmappedTable` the one that lists what `{T}` stands for. */
  constructor(
    readonly types: SchemaTypes,
    readonly table: CodeSymbol,
    readonly unmappedTable: CodeSymbol,
  ) {
    const holders = new Map<GraphQLNamedType, GraphQLNamedType[]>();
    for (const type of types.all) {
      const fields: { type: GraphQLType; defaultValue?: unknown }[] =
        isObjectType(type) || isInputObjectType(type)
          ? Object.values(type.getFields())
          : [];
      for (const field of fields)
        addToGroup(holders, getNamedType(field.type), type);
      if (
        this.isMapped(type) ||
        this.types.isRoot(type) ||
        isAbstractType(type) ||
        externalFields(type, types.api).length > 0 ||
        fields.some(({ defaultValue }) => defaultValue !== undefined)
      )
        this.#differing.add(type);
    }
    for (const type of this.#differing)
      for (const holder of holders.get(type) ?? []) this.#differing.add(holder);
  }

  isMapped(type: GraphQLNamedType): boolean {
    return !isInputObjectType(type) && this.#mapperOf(type) !== undefined;
  }

  /** The entry of the table. */
  definitionOf(type: GraphQLNamedType): TypeNode {
    if (!this.isMapped(type)) return this.unmapped(type);
    const mapped = optionType(this.#mapperOf(type)!, {
      table: this.unmappedTable,
      key: type.name,
    });
    // The value goes on to a member's resolvers, so it has to be what those take too.
    return isAbstractType(type) && !this.types.job.optionalResolvers
      ? intersectionType([mapped, this.unmapped(type)])
      : mapped;
  }

  /** Whether the type's mapper has `{T}`, and so needs what `unmapped` gives. */
  wrapsUnmapped(type: GraphQLNamedType): boolean {
    return (
      this.isMapped(type) &&
      JSON.stringify(this.#mapperOf(type)).includes("{T}")
    );
  }

  /** What resolvers would hold for a type if it had no mapper of its own. The types inside it keep theirs. */
  unmapped(type: GraphQLNamedType): TypeNode {
    const { types } = this;
    if (!this.#differing.has(type) || isLeafType(type))
      return types.named(type, "output");
    if (this.types.isRoot(type)) return EMPTY_OBJECT;
    if (isAbstractType(type))
      return unionType(
        types.api.schema
          .getPossibleTypes(type)
          .map((each) => this.#output(each)),
      );
    if (isInputObjectType(type))
      return inputType(type, types, this.#input, true);
    const external = externalFields(type, types.api);
    return types.object(
      outputMembers(type as GraphQLObjectType, types, this.#inner).map(
        (member) => ({
          ...member,
          isOptional: member.isOptional || external.includes(member.name),
          doc: undefined,
        }),
      ),
    );
  }

  /** What a resolver may return for a type. graphql also takes a number for an ID, and a plain name for a member of an enum. */
  resultOf(type: GraphQLNamedType): TypeNode {
    const { job } = this.types;
    const held = this.#output(type);
    if (type.name === "ID" && held === "string")
      return unionType([held, "number"]);
    return isEnumType(type) &&
      !this.isMapped(type) &&
      !own(job.enumValues, type.name)
      ? unionType([
          held,
          ...type.getValues().map(({ name }) => literalType(name)),
        ])
      : held;
  }

  /** The arguments as a resolver gets them. */
  argumentsOf(
    type: GraphQLNamedType,
    field: string,
    args: readonly GraphQLArgument[],
  ): TypeNode {
    const { types } = this;
    const differs = args.some(
      (each) =>
        each.defaultValue !== undefined ||
        this.#differing.has(getNamedType(each.type)),
    );
    return differs
      ? types.object(inputMembers(args, types, this.#input, true))
      : referenceType(types.argumentsOf(type, field));
  }

  #mapperOf(type: GraphQLNamedType): TypeMapping | undefined {
    const { mappers, defaultMapper } = this.types.job;
    const takesDefault = isObjectType(type) && !this.types.isRoot(type);
    return (
      own(mappers, type.name) ?? (takesDefault ? defaultMapper : undefined)
    );
  }

  readonly #output = (type: GraphQLNamedType): TypeNode =>
    this.#differing.has(type)
      ? indexedType(this.table, type.name)
      : this.types.named(type, "output");

  /** A default mapper wraps only the outermost type. One that goes deep by itself would else be applied at every level, without end. */
  readonly #inner = (type: GraphQLNamedType): TypeNode => {
    const { job, api } = this.types;
    if (own(job.mappers, type.name) || !job.defaultMapper)
      return this.#output(type);
    if (isAbstractType(type))
      return unionType(api.schema.getPossibleTypes(type).map(this.#inner));
    return this.wrapsUnmapped(type)
      ? indexedType(this.unmappedTable, type.name)
      : this.#output(type);
  };

  readonly #input = (type: GraphQLNamedType): TypeNode =>
    this.#differing.has(type)
      ? indexedType(this.table, type.name)
      : this.types.named(type, "input");
}
