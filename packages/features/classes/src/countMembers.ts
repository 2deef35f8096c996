import {
  fieldMap,
  locate,
  MemberCount,
  weighName,
  type Model,
} from "@schemawright/schema";

/** Counts what the given types declare. What inheritance and defaults copy is added as it is made. */
export function countMembers(
  model: Model,
  names: Iterable<string>,
): MemberCount {
  const count = new MemberCount(
    "The types, with their fields, arguments, values and all that they inherit,",
    'Generate a part of the schema at a time, with "only".',
  );
  for (const name of names) {
    const type = model[name]!;
    let members = 1;
    if (type.type === "Enum") members += type.fields.length;
    if (type.type === "Union") members += type.types.length;
    // Names made for a field, such as that of its arguments class, repeat the type's name.
    const each = weighName(name.length);
    const fields = fieldMap(type);
    for (const key in fields) {
      const { args } = fields[key]!;
      members += each;
      if (args)
        members +=
          Object.keys(args).length * weighName(name.length + key.length);
    }
    count.add(members, () => locate(model, [name]));
  }
  return count;
}
