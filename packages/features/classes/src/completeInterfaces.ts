import { own, setOwn, type Reporter } from "@schemawright/diagnostics";
import {
  inheritOrigins,
  interfacesOf,
  locate,
  nullability,
  typeNamed,
  typeText,
  weighName,
  type Field,
  type InterfaceType,
  type MemberCount,
  type Model,
} from "@schemawright/schema";

/**
 * Checks that each type fits its interfaces, since `implements` would not compile otherwise.
 * Gives a model in which a type also has the interface fields that it left out, as Dgraph allows.
 */
export function completeInterfaces(
  model: Model,
  names: Iterable<string>,
  members: MemberCount,
  report: Reporter,
): Model {
  const ancestors = new Map<string, Set<string>>();
  function ancestorsOf(name: string): Set<string> {
    if (!ancestors.has(name)) {
      const parents = (each: string): string[] => {
        const type = typeNamed(model, each);
        return type
          ? interfacesOf(type).filter(
              (parent) => typeNamed(model, parent)?.type === "Interface",
            )
          : [];
      };
      const found = new Set(parents(name));
      for (const parent of found)
        for (const next of parents(parent)) found.add(next);
      let weight = 0;
      for (const parent of found) weight += members.weigh(parent);
      members.add(weight, () => locate(model, [name]));
      ancestors.set(name, found);
    }
    return ancestors.get(name)!;
  }

  function fits(field: Field, expected: Field): boolean {
    const [levels, allowed] = [nullability(field), nullability(expected)];
    if (
      levels.length !== allowed.length ||
      levels.some((isNullable, index) => isNullable && !allowed[index])
    )
      return false;
    if (field.type === expected.type) return true;
    const wider = typeNamed(model, expected.type);
    return wider?.type === "Union"
      ? wider.types.includes(field.type)
      : ancestorsOf(field.type).has(expected.type);
  }

  const completed: Model = { ...model };
  for (const name of names) {
    const type = model[name]!;
    if (
      (type.type !== "Object" && type.type !== "Interface") ||
      !type.implements?.length
    )
      continue;
    const parents = ancestorsOf(name);
    const here = (): ReturnType<typeof locate> => locate(model, [name]);
    if (parents.has(name)) {
      report.error(
        "invalid-reference",
        `${name} implements itself, directly or through other interfaces.`,
        { location: here() },
      );
      continue;
    }
    let { fields } = type;
    for (const parent of parents) {
      const missing: string[] = [];
      for (const [key, expected] of Object.entries(
        (model[parent] as InterfaceType).fields,
      )) {
        const field = own(fields, key);
        if (!field) {
          members.add(
            members.weigh(expected) * weighName(name.length + key.length),
            here,
          );
          if (fields === type.fields) fields = { ...fields };
          setOwn(fields, key, expected);
          missing.push(key);
        } else if (!fits(field, expected)) {
          report.error(
            "conflicting-definition",
            `${name}.${key} is ${typeText(field)}, which does not fit ${typeText(expected)} in ${parent}.`,
            {
              location: locate(model, [name, "fields", key]),
              related: {
                message: "The interface declares it here.",
                location: locate(model, [parent, "fields", key]),
              },
            },
          );
        }
      }
      if (missing.length === 0) continue;
      report.warning(
        "inherited-field",
        `${name} does not declare ${missing.join(", ")}, and takes ${missing.length > 1 ? "them" : "it"} from ${parent}.`,
        { location: here() },
      );
    }
    const implemented = [...new Set([...type.implements, ...parents])];
    if (fields === type.fields && implemented.length === type.implements.length)
      continue;
    completed[name] = { ...type, fields, implements: implemented };
    inheritOrigins(completed[name], [type]);
  }
  return completed;
}
