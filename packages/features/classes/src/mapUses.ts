import { setOwn, type ObjectPath } from "@schemawright/diagnostics";
import {
  directiveUses,
  inheritOrigins,
  setDirectiveUses,
  typesOf,
  type Annotated,
  type Arguments,
  type DirectiveUse,
  type Model,
  type TypeKind,
} from "@schemawright/schema";

export interface UseSite {
  /** Of the definition or member that has the use. */
  path: ObjectPath;
  /** In GraphQL's words. A use that is given as JSON, in a `decorators` key or option, has none. */
  location?: string;
  /** How many uses of the same directive stand before it there. */
  repeat: number;
}

const LOCATIONS: Record<TypeKind, string> = {
  Object: "OBJECT",
  Interface: "INTERFACE",
  Input: "INPUT_OBJECT",
  Enum: "ENUM",
  Union: "UNION",
  Scalar: "SCALAR",
};

type Change = (use: DirectiveUse, site: UseSite) => Arguments;
type Members = Record<string, Annotated>;

/** The key of a piece's members, and their location. */
function membersOf(location: string): [key: string, location: string] | [] {
  switch (location) {
    case "OBJECT":
    case "INTERFACE":
      return ["fields", "FIELD_DEFINITION"];
    case "INPUT_OBJECT":
      return ["fields", "INPUT_FIELD_DEFINITION"];
    case "ENUM":
      return ["values", "ENUM_VALUE"];
    case "FIELD_DEFINITION":
      return ["args", "ARGUMENT_DEFINITION"];
    default:
      return [];
  }
}

/** A copy of a model in which each use has the arguments that `change` gives. It shares all that stays the same. */
export function mapUses(model: Model, change: Change): Model {
  const copy = { ...model };
  if (model.__schemaDefinition)
    copy.__schemaDefinition = mapPiece(
      model.__schemaDefinition,
      ["__schemaDefinition"],
      "SCHEMA",
      change,
    );
  for (const [name, type] of typesOf(model))
    copy[name] = mapPiece(type, [name], LOCATIONS[type.type], change);
  return copy;
}

function mapPiece<Piece extends Annotated>(
  piece: Piece,
  path: ObjectPath,
  location: string,
  change: Change,
): Piece {
  let copy = piece;
  function editable(): Piece {
    if (copy === piece) inheritOrigins((copy = { ...piece }), [piece]);
    return copy;
  }

  const uses = changedUses(piece, path, location, change);
  if (uses) setDirectiveUses(editable(), uses);
  const added =
    piece.decorators &&
    changedUses({ directives: piece.decorators }, path, undefined, change);
  if (added)
    editable().decorators = Object.fromEntries(
      added.map(({ name, args }) => [name, args]),
    );

  const [key, inner] = membersOf(location);
  const members = key && (Reflect.get(piece, key) as Members | undefined);
  if (!members) return copy;
  let changed: Members | undefined;
  for (const name in members) {
    const member = mapPiece(
      members[name]!,
      [...path, key, name],
      inner!,
      change,
    );
    if (member !== members[name])
      setOwn((changed ??= { ...members }), name, member);
  }
  if (changed) Reflect.set(editable(), key, changed);
  return copy;
}

/** Undefined if none changes. */
function changedUses(
  owner: Annotated,
  path: ObjectPath,
  location: string | undefined,
  change: Change,
): DirectiveUse[] | undefined {
  const uses = directiveUses(owner);
  if (uses.length === 0) return undefined;
  const counts = new Map<string, number>();
  const changed = uses.map((use) => {
    const repeat = counts.get(use.name) ?? 0;
    counts.set(use.name, repeat + 1);
    return { name: use.name, args: change(use, { path, location, repeat }) };
  });
  return changed.some(({ args }, index) => args !== uses[index]!.args)
    ? changed
    : undefined;
}
