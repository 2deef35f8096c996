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

/** The name under which an input takes a relation's ids: `tagIds` for `tags`, `personIds` for `people`. */
function idsName(
  relation: Member,
  target: NamedType,
  inputs: readonly Member[],
): string | undefined {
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
    .map(
      (each) =>
        inputs.find((input) => input.name.toLowerCase() === each.toLowerCase())
          ?.name,
    )
    .find(Boolean);
}

/** Only one side of a relation holds it, since a stale list that is sent back would undo what the other side has linked. */
function isOthersList(
  types: Types,
  type: NamedType,
  list: Member,
  isModel: (type: NamedType) => boolean,
): boolean {
  const target = types.of(list);
  const leading = (from: NamedType, to: NamedType) =>
    plainFields(from).filter((each) => each !== list && types.of(each) === to);
  const backs = leading(target, type);
  if (!backs.every(isList)) return true;
  if (
    backs.length === 0 ||
    !isModel(target) ||
    !leading(type, target).every(isList)
  )
    return false;
  const order: readonly object[] =
    target === type ? type.fields! : types.schema.types;
  return target === type
    ? order.indexOf(backs[0]!) < order.indexOf(list)
    : order.indexOf(target) < order.indexOf(type);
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
    const column = fields.find(({ name }) =>
      [`${relation.name}Id`, `${relation.name}_id`].includes(name),
    );
    const name = idsName(relation, target, inputs);
    const isDerived =
      isList(relation) && isOthersList(types, type, relation, isModel);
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
