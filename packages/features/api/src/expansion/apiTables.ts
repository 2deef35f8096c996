import {
  scalarMapping,
  sharedUses,
  type ClassOptions,
} from "@schemawright/classes";
import { own } from "@schemawright/diagnostics";
import { capitalise } from "@schemawright/emit";
import type { EntitySchemaLike, Options } from "@schemawright/mapping";
import {
  typeNamed,
  type Field,
  type Model,
  type ObjectType,
} from "@schemawright/schema";
import type { CrudArguments } from "./crudDirective";
import { isGuarded, withInterfaces } from "./guardUses";
import { inflected } from "./inflect";
import type { MadeTables } from "./makeTables";
import {
  OPERATIONS,
  type ApiColumn,
  type ApiRelation,
  type ApiTable,
} from "./plan";

export const isHidden = (
  model: Model,
  options: ClassOptions,
  type: string,
  field: string,
): boolean =>
  withInterfaces(model, type, field).some(
    ([owner]) => sharedUses(owner ?? {}, "hidden", options).length > 0,
  );

/** `URLMap` gives `urlMap`. */
export const lowerFirst = (name: string): string =>
  name.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (capitals) => capitals.toLowerCase());

function pluralOf(singular: string): string {
  const plural = /[a-z]$/.test(singular)
    ? inflected(singular, "plural")
    : `${singular}s`;
  return plural === singular ? `${singular}List` : plural;
}

const INCOMPARABLE =
  /json|simple-array|^(set|xml|hstore|cube|.*vec(tor)?|.*point|.*line(string)?|.*polygon|geo.*|lseg|box|path|circle)$/;

function isComparable(
  model: Model,
  { type, isList }: Field,
  column: Options,
  options: ClassOptions,
): boolean {
  const kind = typeNamed(model, type)?.type ?? "Scalar";
  if (isList || INCOMPARABLE.test(String(column.type))) return false;
  return (
    kind === "Enum" ||
    (kind === "Scalar" &&
      !["unknown", "void", undefined].includes(
        scalarMapping(type, options.scalars) as string,
      ))
  );
}

function columnsOf(
  model: Model,
  schema: EntitySchemaLike,
  options: ClassOptions,
): ApiColumn[] {
  const { fields } = model[schema.name] as ObjectType;
  return Object.entries(schema.columns).flatMap(([name, column]) => {
    const field = own(fields, name);
    if (!field || field.args || isHidden(model, options, schema.name, name))
      return [];
    const isAutomatic = [
      "generated",
      "createDate",
      "updateDate",
      "deleteDate",
      "version",
      "asExpression",
    ].some((key) => column[key]);
    return {
      name,
      field,
      isKey: Boolean(column.primary),
      isGuarded: isGuarded(model, options, schema.name, name),
      isComparable: isComparable(model, field, column, options),
      canCreate: !isAutomatic && column.insert !== false,
      canUpdate: !isAutomatic && column.update !== false && !column.primary,
      isRequired:
        !field.isNullable &&
        column.default === undefined &&
        column.exactSql === undefined,
    };
  });
}

/** The properties that hold a relation's foreign key; undefined for a column that has none. */
function foreignKeyOf(
  schema: EntitySchemaLike,
  name: string,
  target: EntitySchemaLike,
): (string | undefined)[] {
  const { joinColumn, type } = schema.relations[name]!;
  if (!joinColumn && type !== "many-to-one") return [];
  const keys = Object.keys(target.columns).filter(
    (key) => target.columns[key]!.primary,
  );
  const joins: Options[] = Array.isArray(joinColumn)
    ? joinColumn
    : keys.map((key) => ({ referencedColumnName: key }));
  return joins.map((join) => {
    const column =
      join.name ??
      name + capitalise(String(join.referencedColumnName ?? keys[0]));
    return Object.keys(schema.columns).find(
      (key) => (schema.columns[key]!.name ?? key) === column,
    );
  });
}

function tableOf(
  model: Model,
  schema: EntitySchemaLike,
  crud: CrudArguments | undefined,
  options: ClassOptions,
): ApiTable {
  const { name } = schema;
  const columns = columnsOf(model, schema, options);
  const stored = Object.values(schema.columns);
  const key = columns.filter(({ isKey, isGuarded }) => isKey && !isGuarded);
  const isView = schema.type === "view";
  const singular = lowerFirst(name);
  return {
    name,
    singular,
    plural: crud?.plural ?? pluralOf(singular),
    operations: new Set(
      crud
        ? (crud.operations ??
            (isView ? (["list", "details"] as const) : OPERATIONS))
        : [],
    ),
    scope: crud?.scope,
    isGuarded: isGuarded(model, options, name),
    key:
      key.length === stored.filter(({ primary }) => primary).length ? key : [],
    fillsKey: false,
    isSoftDeleting: stored.some(({ deleteDate }) => deleteDate),
    columns,
    relations: [],
    unloaded: Object.keys(schema.relationIds as object),
  };
}

/** What the API knows of each table. */
export function apiTables(
  { model, schemas }: MadeTables,
  crudOf: (name: string) => CrudArguments | undefined,
  options: ClassOptions,
): Map<string, ApiTable> {
  const byName = new Map(schemas.map((schema) => [schema.name, schema]));
  const tables = new Map(
    schemas.map((schema) => [
      schema.name,
      tableOf(model, schema, crudOf(schema.name), options),
    ]),
  );
  for (const schema of schemas) {
    const table = tables.get(schema.name)!;
    const held = new Set<string | undefined>();
    table.relations = Object.entries(schema.relations).flatMap(
      ([name, relation]): ApiRelation[] => {
        const properties = foreignKeyOf(
          schema,
          name,
          byName.get(relation.target as string)!,
        );
        for (const property of properties) held.add(property);
        const field = own((model[schema.name] as ObjectType).fields, name);
        if (!field || isHidden(model, options, schema.name, name)) return [];
        const foreignKey = table.columns.filter((column) =>
          properties.includes(column.name),
        );
        return [
          {
            name,
            field,
            target: tables.get(relation.target as string)!,
            isGuarded: isGuarded(model, options, schema.name, name),
            isOwner: properties.length > 0 || relation.joinTable !== undefined,
            isKeyInTarget:
              properties.length === 0 && relation.type !== "many-to-many",
            hasInverse: Boolean(
              relation.inverseSide ??
              relation.treeParent ??
              relation.treeChildren,
            ),
            foreignKey:
              foreignKey.length === properties.length ? foreignKey : [],
            isInKey:
              properties.length > 0 &&
              properties.every(
                (key) => own(schema.columns, key ?? "")?.primary,
              ),
            isRequired: relation.nullable === false,
            isResolved: field.args === undefined,
          },
        ];
      },
    );
    const [key, second] = table.key;
    const { type, length = 36 } = key
      ? schema.columns[key.name]!
      : ({} as Options);
    table.fillsKey =
      table.operations.has("create") &&
      !second &&
      key?.field.type === "ID" &&
      key.canCreate &&
      key.isRequired &&
      /^(varchar|text|uuid)$/.test(String(type)) &&
      Number(length) >= 36 &&
      !held.has(key.name);
  }
  return tables;
}
