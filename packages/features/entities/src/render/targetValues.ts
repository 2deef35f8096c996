import type { Property } from "@schemawright/emit";
import type { EntityContext } from "./context";

/** For a target whose source is not at hand: copies the plain values that each new instance starts with, and names the rest. */
export function copyInitialValues(
  members: Map<string, Property>,
  { entity, problems }: EntityContext,
): void {
  const create = (): Record<string, unknown> => {
    try {
      return { ...new (entity.targetClass as new () => object)() };
    } catch {
      return {};
    }
  };
  const [first, second] = [create(), create()];
  const lost = Object.keys(first).filter((name) => {
    const [value, property] = [first[name], members.get(name)];
    if (value === undefined) return false;
    const isPlain =
      value === second[name] && property && fitsKeyword(value, property);
    if (isPlain)
      Object.assign(property, { initializer: value, isDeclared: false });
    return !isPlain;
  });
  if (lost.length > 0)
    problems.warning(
      "inexpressible",
      [...entity.path, "target"],
      `The initial values of ${entity.targetName} are not copied: ${lost.join(", ")}.`,
      "Add them to the generated class.",
    );
}

function fitsKeyword(value: unknown, { type }: Property): boolean {
  const members =
    typeof type === "object" && type.kind === "union" ? type.members : [type];
  return members.some(
    (member) =>
      member === (value === null ? "null" : typeof value) &&
      member !== "object",
  );
}
