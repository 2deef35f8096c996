import {
  globalSymbol,
  indexedType,
  literalType,
  referenceType,
  unionType,
  type TypeNode,
} from "@schemawright/emit";
import { isAbstractType, type GraphQLObjectType } from "graphql";
import type { SchemaTypes } from "../schema/schemaTypes";
import type { Variant } from "./shapes";

const EXCLUDE = globalSymbol("Exclude");
const EXTRACT = globalSymbol("Extract");
/** Up to this many names are easier to read than a formula. */
const FEW = 4;

const literals = (objects: readonly GraphQLObjectType[]): TypeNode[] =>
  objects.map(({ name }) => literalType(name));

/** The type of a variant's `__typename`. Many names are written in the document's own terms, such as every `Node` but `User`. */
export function typenameOf(
  { objects, named }: Variant,
  types: SchemaTypes,
): TypeNode {
  if (objects.length <= FEW) return unionType(literals(objects));
  const { schema } = types.api;
  const own = new Set(objects);
  const sets = named.filter(isAbstractType).map((type) => ({
    members: schema.getPossibleTypes(type),
    node: indexedType(types.possibleTypes, type.name),
  }));
  const [first, ...around] = sets
    .filter(
      ({ members }) =>
        members.filter((each) => own.has(each)).length === own.size,
    )
    .sort((a, b) => a.members.length - b.members.length);

  let { node } = first!;
  let surplus = first!.members.filter((each) => !own.has(each));
  for (const set of around) {
    const rest = surplus.filter((each) => set.members.includes(each));
    if (rest.length < surplus.length)
      node = referenceType(EXTRACT, node, set.node);
    surplus = rest;
  }
  const excluded: TypeNode[] = [];
  for (const set of sets) {
    if (set.members.some((each) => own.has(each))) continue;
    const rest = surplus.filter((each) => !set.members.includes(each));
    if (rest.length < surplus.length) excluded.push(set.node);
    surplus = rest;
  }
  excluded.push(...literals(surplus));
  if (excluded.length >= objects.length) return unionType(literals(objects));
  return excluded.length > 0
    ? referenceType(EXCLUDE, node, unionType(excluded))
    : node;
}
