import { usesOf } from "@schemawright/classes";
import {
  inheritOrigins,
  setDirectiveUses,
  type Field,
  type Model,
  type ObjectType,
} from "@schemawright/schema";
import { clientsModel } from "./clientsView";
import { planOf } from "./plan";

/** A copy of a field whose directive for its column or relation says that the column is required. */
function required(field: Field, directive: string): Field {
  const uses = usesOf(field);
  const use = uses.find(({ name }) =>
    /^(?!Join)\w*Column$|^(Many|One)ToOne$/.test(name),
  );
  const all = [
    ...uses.filter((each) => each !== use),
    { name: use?.name ?? directive, args: { nullable: false, ...use?.args } },
  ];
  const copy = { ...field };
  inheritOrigins(copy, [field]);
  if (copy.decorators)
    copy.decorators = Object.fromEntries(
      all.map(({ name, args }) => [name, args]),
    );
  else setDirectiveUses(copy, all);
  return copy;
}

/** The model as clients get it, written so that it still makes the same tables. */
export function clientsModelWithSameTables(model: Model): Model {
  const shown = clientsModel(model);
  for (const { name: type, columns, relations } of planOf(
    model,
  )?.tables.values() ?? []) {
    const { fields } = shown[type] as ObjectType;
    const stored = [
      ...columns.map((each) => ({ ...each, directive: "Column" })),
      ...relations
        .filter(({ isRequired }) => isRequired)
        .map((each) => ({
          ...each,
          directive: each.isOneToOne ? "OneToOne" : "ManyToOne",
        })),
    ];
    for (const { name, field, directive } of stored)
      if (!field.isNullable && fields[name]!.isNullable)
        fields[name] = required(fields[name]!, directive);
  }
  return shown;
}
