// The rules on the fields of a table, as every front and the engine itself look them up.
import type { ObjectLiteral } from "typeorm";
import { crudOf } from "../../declare/crudOptions";
import { lineage, type RuleDeclaration } from "../../declare/declarations";
import { linksIn } from "../model/joinColumns";
import {
  classesInside,
  hasHiddenMembers,
  jsonTypeOf,
  type JsonClass,
} from "../model/jsonTypes";
import {
  fieldsBelow,
  isSettable,
  remembered,
  type Field,
  type Link,
  type Table,
} from "../model/tables";

export interface FieldRule extends RuleDeclaration {
  /** The property of the entity, dotted within an embedded object. */
  name: string;
  /** The rule holds for rows of this class. In single-table inheritance, that may be a subclass of the table's. */
  owner: object;
  /** The relation, if the property is one. */
  link?: Link;
  /** The columns that store the property. A computed one has none, and neither has a relation whose key is elsewhere. */
  fields: readonly Field[];
  /** Set for a rule inside a JSON column: the class whose `member` it is about. */
  holder?: JsonClass;
  /** The rule stands for a framework's guard, which only a GraphQL request can run. */
  isGuard?: boolean;
}

const declaredOn = (target: unknown): RuleDeclaration[] =>
  lineage(target).flatMap(({ rules }) => rules);

function ruleOn(
  table: Table,
  name: string,
  owner: unknown,
  declared: RuleDeclaration,
): FieldRule {
  const [field, link] = [table.fields.get(name), table.links.get(name)];
  const columns = field ? [field] : fieldsBelow(table, name);
  const fields = link ? (link.holdsKey ? link.own : []) : columns;
  return { ...declared, name, owner: owner as object, link, fields };
}

export const fieldRulesOf: (table: Table) => readonly FieldRule[] = remembered(
  (table) => {
    const { target, childEntityMetadatas, allEmbeddeds } = table.metadata;
    const own = declaredOn(target);
    return [
      ...own.map((each) => ruleOn(table, each.member, target, each)),
      ...childEntityMetadatas.flatMap((child) =>
        declaredOn(child.target)
          .filter((each) => !own.includes(each))
          .map((each) => ruleOn(table, each.member, child.target, each)),
      ),
      ...allEmbeddeds.flatMap(({ type, propertyPath }) =>
        declaredOn(type).map((each) =>
          ruleOn(table, `${propertyPath}.${each.member}`, target, each),
        ),
      ),
      ...[...table.fields.values()].flatMap((field) => {
        const type = jsonTypeOf(field);
        return (type ? classesInside(type) : []).flatMap((holder) =>
          declaredOn(holder)
            .filter(({ set }) => !set)
            .map((each) => ({
              ...ruleOn(table, field.name, target, each),
              holder,
            })),
        );
      }),
      ...(crudOf(target)?.guarded ?? []).map((member) => ({
        ...ruleOn(table, member, target, { member }),
        isGuard: true,
      })),
    ];
  },
);

export const readRulesOf: (table: Table) => readonly FieldRule[] = remembered(
  (table) => fieldRulesOf(table).filter(({ read }) => read),
);

export const holdsFor = (
  { owner }: FieldRule,
  entity: ObjectLiteral,
): boolean =>
  Object.prototype.isPrototypeOf.call(Reflect.get(owner, "prototype"), entity);

/** Whether a rule is about a property. A relation and the column of its foreign key are two names for one value. */
export function covers(rule: FieldRule, table: Table, name: string): boolean {
  if (name === rule.name) return true;
  const [field, link] = [table.fields.get(name), table.links.get(name)];
  return (link?.holdsKey ? link.own : field ? [field] : []).some(
    (each) => rule.fields.includes(each) && !isCommon(each, rule, table),
  );
}

/** Whether a column of a ruled relation is there for more than that relation, as a key's or a tenant's is. */
export const isCommon = (
  field: Field,
  { link }: FieldRule,
  table: Table,
): boolean =>
  field.column.isPrimary ||
  (link !== undefined &&
    linksIn(table, field).some(
      ({ own }) => !link.own.every((each) => own.includes(each)),
    ));

/** Whether some caller may not see all of a property. */
export const isWithheldFromSome = (table: Table, name: string): boolean =>
  readRulesOf(table).some((rule) => covers(rule, table, name));

/** Whether a filter or an order may name a property. One on a value that is withheld would give it away. */
export function isAskable(table: Table, name: string): boolean {
  const field = table.fields.get(name);
  return (
    !isWithheldFromSome(table, name) && !(field && hasHiddenMembers(field))
  );
}

/** Whether the server sets all columns of a property, so that no input has it. */
export function isSetByServer(table: Table, name: string): boolean {
  const { fields } = ruleOn(table, name, table, { member: name });
  const isSet = (field: Field) =>
    fieldRulesOf(table).some((rule) => rule.set && rule.fields.includes(field));
  return fields.length > 0 && fields.every(isSet);
}

/** Throws for a rule that could not be kept. */
export function checkFieldRules(table: Table): void {
  for (const { name, link, fields, read, write, set } of fieldRulesOf(table)) {
    const fail = (problem: string): never => {
      throw new Error(`${table.name}.${name}: ${problem}`);
    };
    const isKey =
      fields.length > 0 && fields.every(({ column }) => column.isPrimary);
    if (read && isKey)
      fail("@Access cannot withhold a key, which every id shows.");
    if (set && !(link ? link.holdsKey : table.fields.has(name)))
      fail(
        "@SetByServer belongs on a column, or on a relation that holds a foreign key.",
      );
    const isAutomatic = (field: Field) =>
      !isSettable(field, "create") && !isSettable(field, "update");
    if ((write || set) && fields.length > 0 && fields.every(isAutomatic))
      fail(
        "TypeORM or the database fills it in, so a rule for writing has no effect. A scope says who may delete a row.",
      );
    if (set?.on.includes("update") && isKey)
      fail("@SetByServer cannot change a key on an update.");
  }
}
