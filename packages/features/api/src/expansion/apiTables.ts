import {
  scalarMapping,
  sharedUses,
  usesOf,
  type ClassOptions,
} from "@schemawright/classes";
import { own } from "@schemawright/diagnostics";
import { isJsonColumn, typesInside } from "@schemawright/mapping";
import {
  typeNamed,
  type Field,
  type Model,
  type ObjectType,
} from "@schemawright/schema";
import { hasEquality } from "@schemawright/sql";
import {
  byName,
  keyColumnsOf,
  relationJoinsOf,
  type Entity,
  type EntityColumn,
  type RelationJoin,
} from "@schemawright/tables";
import type { CrudArguments } from "./crudDirective";
import { isGuarded, withInterfaces } from "./guardUses";
import { inflected } from "./inflect";
import type { MadeTables } from "./makeTables";
import {
  OPERATIONS,
  type ApiColumn,
  type ApiRelation,
  type ApiTable,
  type CrudOperation,
  type CrudPlan,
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

function isComparable(
  model: Model,
  { type, isList }: Field,
  column: EntityColumn,
  options: ClassOptions,
): boolean {
  const kind = typeNamed(model, type)?.type ?? "Scalar";
  if (isList || !hasEquality(String(column.type))) return false;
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
  entity: Entity,
  options: ClassOptions,
): ApiColumn[] {
  const { schemaName } = entity;
  const { fields } = model[schemaName] as ObjectType;
  return entity.columns.flatMap((column) => {
    const { name, isPrimary, generated, mode, options: stored } = column;
    const field = own(fields, name);
    if (!field || field.args || isHidden(model, options, schemaName, name))
      return [];
    const isAutomatic =
      Boolean(generated || stored.asExpression) || mode !== "regular";
    return {
      name,
      field,
      isKey: isPrimary,
      isGuarded: isGuarded(model, options, schemaName, name),
      isWithheld: false,
      holdsWithheld: false,
      isComparable: isComparable(model, field, column, options),
      isJson: isJsonColumn({ ...stored, type: column.type }),
      isUpdateTime:
        mode === "updateDate" &&
        stored.update !== false &&
        column.type !== "date",
      canCreate: !isAutomatic && stored.insert !== false,
      canUpdate: !isAutomatic && stored.update !== false && !isPrimary,
      isRequired:
        !field.isNullable &&
        stored.default === undefined &&
        stored.exactSql === undefined,
    };
  });
}

function tableOf(
  model: Model,
  entity: Entity,
  crud: CrudArguments | undefined,
  options: ClassOptions,
): ApiTable {
  const { schemaName: name } = entity;
  const columns = columnsOf(model, entity, options);
  const key = columns.filter(({ isKey, isGuarded }) => isKey && !isGuarded);
  const usual =
    entity.kind === "view" ? (["list", "details"] as const) : OPERATIONS;
  const singular = lowerFirst(name);
  const isSoftDeleting = entity.columns.some(
    ({ mode }) => mode === "deleteDate",
  );
  const operations = new Set<CrudOperation>(
    crud ? (crud.operations ?? usual) : [],
  );
  if (isSoftDeleting && operations.has("delete")) operations.add("restore");
  const routes = usesOf(model[name]!).filter(
    (use) => use.name === "EntityRoute",
  );
  return {
    name,
    singular,
    plural: crud?.plural ?? pluralOf(singular),
    operations,
    hasCrud: crud !== undefined,
    scope: crud?.scope,
    isGuarded: isGuarded(model, options, name),
    key: key.length === keyColumnsOf(entity).length ? key : [],
    fillsKey: false,
    isSoftDeleting,
    canHideRows:
      isSoftDeleting ||
      crud?.scope !== undefined ||
      routes.some(({ args }) => args.scope ?? args.options),
    columns,
    relations: [],
    unloaded: entity.relationIds.map((each) => each.name),
  };
}

/** Whether the server can make a UUID for the key of a row that comes without one. */
function canFillKey(
  table: ApiTable,
  entity: Entity,
  joins: readonly RelationJoin[],
): boolean {
  const [key, second] = table.key;
  const [column] = keyColumnsOf(entity);
  return (
    table.operations.has("create") &&
    !second &&
    key?.field.type === "ID" &&
    key.canCreate &&
    key.isRequired &&
    /^(varchar|text|uuid)$/.test(String(column!.type)) &&
    Number(column!.options.length ?? 36) >= 36 &&
    !joins.some(({ shared }) => shared === column)
  );
}

/** The fields that rules withhold, and those that the server sets. A relation and the column of its foreign key share their rules. */
function ruledFields(
  { schemaName, columns, relations }: Entity,
  joins: readonly RelationJoin[],
  rules: CrudPlan["rules"],
): { withheld: Set<string>; setByServer: Set<string> } {
  const having = (kind: "read" | "set") =>
    new Set(
      [...columns, ...relations]
        .map(({ name }) => name)
        .filter((name) =>
          rules.get(`${schemaName}.${name}`)?.some((use) => use[kind]),
        ),
    );
  const [withheld, setByServer] = [having("read"), having("set")];
  const keyOf = (relation: unknown) =>
    joins
      .filter((join) => join.relation === relation)
      .map(({ shared }) => shared);
  for (const { relation, shared } of joins) {
    // A key's or a tenant's column is there for more than one relation, and is not withheld with it.
    const isCommon =
      shared?.isPrimary ||
      relations
        .map(keyOf)
        .some(
          (key) =>
            key.includes(shared) &&
            !keyOf(relation).every((each) => key.includes(each)),
        );
    if (shared && !isCommon && withheld.has(relation.name))
      withheld.add(shared.name);
    if (shared && setByServer.has(relation.name)) setByServer.add(shared.name);
  }
  for (const relation of relations) {
    const held = keyOf(relation);
    if (held.some((shared) => shared && withheld.has(shared.name)))
      withheld.add(relation.name);
    if (
      held.length > 0 &&
      held.every((shared) => shared && setByServer.has(shared.name))
    )
      setByServer.add(relation.name);
  }
  return { withheld, setByServer };
}

/** What the API knows of each table. */
export function apiTables(
  { model, entities }: MadeTables,
  crudOf: (name: string) => CrudArguments | undefined,
  rules: CrudPlan["rules"],
  options: ClassOptions,
): Map<string, ApiTable> {
  const named = byName(entities);
  const tables = new Map(
    [...named].map(([name, entity]) => [
      name,
      tableOf(model, entity, crudOf(name), options),
    ]),
  );
  const typesWithReadRules = new Set(
    [...rules].flatMap(([place, uses]) =>
      uses.some(({ read }) => read) ? place.split(".")[0]! : [],
    ),
  );
  const ruled = new Map(
    [...named].map(([name, entity]) => [
      name,
      ruledFields(entity, relationJoinsOf(entity, named), rules),
    ]),
  );
  for (const [owner, entity] of named) {
    const table = tables.get(owner)!;
    const joins = relationJoinsOf(entity, named);
    const { withheld, setByServer } = ruled.get(owner)!;
    for (const column of table.columns) {
      column.isWithheld = withheld.has(column.name);
      column.holdsWithheld = [...typesInside(column.field.type, model)].some(
        (type) => typesWithReadRules.has(type),
      );
      if (setByServer.has(column.name))
        column.canCreate = column.canUpdate = false;
    }
    table.fillsKey = canFillKey(table, entity, joins);
    table.relations = entity.relations.flatMap((relation): ApiRelation[] => {
      const { name, kind, target, joinTable, inverseSide, tree } = relation;
      const field = own((model[owner] as ObjectType).fields, name);
      if (!field || isHidden(model, options, owner, name)) return [];
      const held = joins.filter((join) => join.relation === relation);
      const foreignKey = table.columns.filter((column) =>
        held.some(({ shared }) => shared?.name === column.name),
      );
      return [
        {
          name,
          field,
          target: tables.get(target.name)!,
          isGuarded: isGuarded(model, options, owner, name),
          isWithheld: withheld.has(name),
          isSetByServer: setByServer.has(name),
          isSetFromTarget: ruled
            .get(target.name)!
            .setByServer.has(inverseSide ?? ""),
          isOneToOne: kind === "one-to-one",
          isOwner: held.length > 0 || joinTable !== undefined,
          isKeyInTarget: held.length === 0 && kind !== "many-to-many",
          hasInverse: Boolean(inverseSide ?? tree),
          foreignKey: foreignKey.length === held.length ? foreignKey : [],
          isInKey:
            held.length > 0 && held.every(({ shared }) => shared?.isPrimary),
          isRequired: relation.options.nullable === false,
          isResolved: field.args === undefined,
        },
      ];
    });
  }
  for (const [owner, entity] of named)
    for (const relation of tables.get(owner)!.relations) {
      const { inverseSide } = entity.relations.find(
        ({ name }) => name === relation.name,
      )!;
      relation.inverse = relation.target.relations.find(
        ({ name }) => name === inverseSide,
      );
    }
  return tables;
}
