import { isRecord, type ObjectPath } from "@schemawright/diagnostics";
import {
  newColumn,
  type ColumnMode,
  type DeclaredType,
  type EntityColumn,
  type EnumSource,
} from "@schemawright/tables";
import {
  each,
  type OptionReader,
  type Options,
  type Problems,
  type Spec,
} from "./optionReader";
import { readForeignKey } from "./readConstraints";

/** In TypeORM's order: of several flags, the last one counts. */
const MODES: Record<string, ColumnMode> = {
  createDate: "createDate",
  updateDate: "updateDate",
  deleteDate: "deleteDate",
  version: "version",
  treeChildrenCount: "regular",
  treeLevel: "treeLevel",
  objectId: "objectId",
  virtualProperty: "virtual",
};

const COLUMN: Spec = {
  ...each(
    "a boolean",
    `primary unique index nullable update select insert readonly unsigned zerofill array ${Object.keys(MODES).join(" ")}`,
  ),
  ...each(
    "a string",
    "name comment onUpdate charset collation enumName asExpression spatialFeatureType primaryKeyConstraintName",
  ),
  ...each("a number", "width scale srid precision"),
  ...each("anything", "default enum transformer"),
  type: "a string or function",
  length: "a string or number",
  generated: [true, false, "increment", "uuid", "rowid", "identity"],
  generatedType: ["VIRTUAL", "STORED"],
  hstoreType: ["object", "string"],
  foreignKey: "an object",
  query: "a function",
  columnDefinition: "ignored",
};

export function readColumn(
  name: string,
  value: unknown,
  path: ObjectPath,
  reader: OptionReader,
): EntityColumn | undefined {
  const { problems } = reader;
  const given = reader.read(value, path, COLUMN);
  if (!given) return undefined;
  if (given.treeChildrenCount) problems.ignored([...path, "treeChildrenCount"]);
  if ((value as Options).precision === null) given.precision = null;

  let mode: ColumnMode = "regular";
  for (const flag in MODES) {
    if (given[flag]) mode = MODES[flag]!;
    given[flag] = undefined;
  }
  const { type, generated, enum: values, foreignKey, transformer } = given;
  return newColumn({ path: path.slice(0, -2) }, name, {
    ...given,
    mode,
    type: readType(type, [...path, "type"], problems),
    generated:
      generated === true
        ? "increment"
        : (generated as string | false | undefined) || undefined,
    enum: values ? readEnum(values, [...path, "enum"], problems) : undefined,
    foreignKey: foreignKey
      ? readForeignKey(foreignKey, [...path, "foreignKey"], reader, true)
      : undefined,
    transformer: transformer || undefined,
  });
}

const CONSTRUCTORS = [Number, String, Boolean, Date];

function readType(
  type: unknown,
  path: ObjectPath,
  problems: Problems,
): DeclaredType | undefined {
  if (typeof type !== "function")
    return (type as string | undefined) || undefined;
  // By name, because the schema may come from another realm.
  const known = CONSTRUCTORS.find(({ name }) => name === type.name);
  return (
    known ??
    problems.invalid(
      path,
      `${type.name || "This function"} is not a column type.`,
      'Use Number, String, Boolean, Date, or a name such as "bytea" or "json".',
    )
  );
}

function readEnum(
  given: unknown,
  path: ObjectPath,
  problems: Problems,
): EnumSource | undefined {
  const isValue = (value: unknown): value is string | number =>
    typeof value === "string" || Number.isFinite(value);
  if (typeof given === "string") return { form: "reference", name: given };
  if (typeof given === "function")
    return { form: "reference", name: given.name };
  if (Array.isArray(given) && given.every(isValue))
    return { form: "list", values: given };
  if (isRecord(given)) {
    if (
      Object.keys(given).length === 1 &&
      typeof given.name === "string" &&
      /^[A-Z][\w$]*$/.test(given.name)
    )
      return { form: "reference", name: given.name };
    // As TypeORM reads it: without the reverse keys of a numeric enum, or the functions of a namespace.
    const members = Object.entries(given).filter(
      ([key, value]) =>
        Number.isNaN(Number(key)) && typeof value !== "function",
    );
    const values = members.map(([, value]) => value);
    if (values.every(isValue))
      return {
        form: "object",
        values,
        members: members as [string, string | number][],
        object: given,
      };
  }
  return problems.invalid(
    path,
    "Expected a list or an enum of strings and numbers.",
  );
}
