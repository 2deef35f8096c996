import {
  isList,
  isRequired,
  type Member,
  type NamedType,
  type Types,
} from "./introspection";

/** A field of a local row. */
export interface RowField {
  name: string;
  /** What it is read from. For a link that the API shows only as a relation, that relation. */
  member: Member;
  selection: string;
  /** The type that it refers to. */
  target?: string;
  /** The key of that type, where the link is read through the relation. */
  targetKey?: Member;
  /** Of an object that is stored in the row. */
  inner?: RowField[];
}

export type KeyOf = (type: NamedType) => Member | undefined;

const plainFields = ({ fields }: NamedType): Member[] =>
  (fields ?? []).filter(({ args = [] }) => !args.some(isRequired));

const isLeaf = ({ kind }: NamedType): boolean =>
  kind === "SCALAR" || kind === "ENUM";

/** Undefined unless all of it can be selected, since it is written back whole. */
function objectFields(
  types: Types,
  type: NamedType,
  above: readonly NamedType[],
): RowField[] | undefined {
  if (type.kind !== "OBJECT" || above.includes(type)) return undefined;
  const fields = type.fields!.map((member) =>
    valueField(types, member, [...above, type]),
  );
  return fields.every((each) => each !== undefined) ? fields : undefined;
}

function valueField(
  types: Types,
  member: Member,
  above: readonly NamedType[],
): RowField | undefined {
  const { name, args = [] } = member;
  const type = types.of(member);
  if (isLeaf(type))
    return args.some(isRequired)
      ? undefined
      : { name, member, selection: name };
  const inner = args.length === 0 && objectFields(types, type, above);
  return inner
    ? { name, member, inner, selection: `${name} ${selectionOf(inner)}` }
    : undefined;
}

export const selectionOf = (fields: readonly RowField[]): string =>
  `{ ${fields.map(({ selection }) => selection).join(" ")} }`;

/** The field by which an input takes a relation's ids: `tagIds` for `tags`, `personIds` for `people`. */
function idsInput(
  relation: Member,
  target: NamedType,
  inputs: readonly Member[],
): Member | undefined {
  const { name } = relation;
  const wanted = isList(relation)
    ? [
        name.replace(/s$/, ""),
        name.replace(/es$/, ""),
        name.replace(/ies$/, "y"),
        name,
        target.name,
      ].map((stem) => `${stem}Ids`)
    : [`${name}Id`];
  return wanted
    .map((each) =>
      inputs.find((input) => input.name.toLowerCase() === each.toLowerCase()),
    )
    .find(Boolean);
}

const columnOf = (type: NamedType, { name }: Member): Member | undefined =>
  type.fields!.find((each) => [`${name}Id`, `${name}_id`].includes(each.name));

/** As a `@crud` API describes the side of a relation that has no foreign key. */
const saysKeyIsElsewhere = (input: Member | undefined): boolean =>
  /^Sets the foreign key in \w+\.$/.test(`${input?.description}`);

const areSidesKnown = ({ schema }: Types): boolean =>
  schema.types.some(({ inputFields }) => inputFields?.some(saysKeyIsElsewhere));

/** Only one side of a relation holds it, since a stale side that is sent back would undo what the other has linked. */
function isOtherSides(
  types: Types,
  type: NamedType,
  relation: Member,
  isModel: (type: NamedType) => boolean,
): boolean {
  const target = types.of(relation);
  const leading = (from: NamedType, to: NamedType) =>
    plainFields(from).filter(
      (each) => each !== relation && types.of(each) === to,
    );
  const [backs, siblings] = [
    leading(target, type),
    target === type ? [] : leading(type, target),
  ];
  const [back] = backs;
  if (isList(relation) && !backs.every(isList)) return true;
  if (!back || !isModel(target)) return false;
  if (isList(relation)) {
    if (!siblings.every(isList)) return false;
  } else {
    const isOneToOne =
      backs.length === 1 && siblings.length === 0 && !isList(back);
    if (!isOneToOne || relation.type.kind === "NON_NULL") return false;
    if (back.type.kind === "NON_NULL" || columnOf(target, back)) return true;
  }
  return target === type
    ? type.fields!.indexOf(back) < type.fields!.indexOf(relation)
    : types.schema.types.indexOf(target) < types.schema.types.indexOf(type);
}

/** The columns of a type, and the ids of what it links to. */
export function rowFields(
  types: Types,
  type: NamedType,
  inputs: readonly Member[],
  keyOf: KeyOf,
  isModel: (type: NamedType) => boolean,
): RowField[] {
  const members = plainFields(type);
  const relations = members.filter((member) => keyOf(types.of(member)));
  const fields = members
    .filter((member) => !relations.includes(member))
    .flatMap((member) => valueField(types, member, [type]) ?? []);
  for (const relation of relations) {
    const target = types.of(relation);
    const targetKey = keyOf(target)!;
    const column = fields.find(
      ({ member }) => member === columnOf(type, relation),
    );
    const input = idsInput(relation, target, inputs);
    const name = input?.name;
    const isDerived =
      saysKeyIsElsewhere(input) ||
      ((isList(relation) || !areSidesKnown(types)) &&
        isOtherSides(types, type, relation, isModel));
    if (column) column.target = target.name;
    else if (name && !isDerived && !fields.some((each) => each.name === name))
      fields.push({
        name,
        member: relation,
        target: target.name,
        targetKey,
        selection: `${name}: ${relation.name} { ${targetKey.name === "id" ? "" : "id: "}${targetKey.name} }`,
      });
  }
  return fields;
}
