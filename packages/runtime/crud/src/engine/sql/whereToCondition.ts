import type { FindOperator, ObjectLiteral } from "typeorm";
import { isRecord } from "../model/entities";
import type { Field, Link, Table } from "../model/tables";
import {
  allOf,
  anyOf,
  compare,
  equalsAny,
  isNull,
  not,
  through,
  type Comparison,
  type Condition,
} from "./conditions";
import type { Statement } from "./statement";

type Operator = FindOperator<unknown>;
type ToStored = (field: Field, value: unknown) => unknown;

const COMPARISONS: Partial<Record<string, Comparison>> = {
  equal: "=",
  lessThan: "<",
  lessThanOrEqual: "<=",
  moreThan: ">",
  moreThanOrEqual: ">=",
};

const INFIXES: Partial<Record<string, string>> = {
  like: "LIKE",
  arrayContains: "@>",
  arrayContainedBy: "<@",
  arrayOverlap: "&&",
};

const isOperator = (value: unknown): value is Operator =>
  isRecord(value) && value["@instanceof"] === Symbol.for("FindOperator");

/**
 * Reads a TypeORM `where`. TypeORM 0.3 skips `undefined`, `null` and an empty list, which would
 * open a scope to everyone. Here the first two are errors, and the last matches nothing.
 */
export function whereToCondition(
  root: Table,
  where: ObjectLiteral,
  toStored: ToStored,
  subject = "The scope of",
): Condition {
  function fail(problem: string): never {
    throw new Error(`${subject} ${root.name} ${problem}`);
  }

  function given<T>(name: string, value: T): T {
    if (value == null)
      fail(`has ${value} for "${name}". Throw to refuse, or use IsNull().`);
    return value;
  }

  function ofObject(table: Table, object: unknown, prefix = ""): Condition {
    if (Array.isArray(object))
      return anyOf(...object.map((each) => ofObject(table, each, prefix)));
    if (!isRecord(object) || isOperator(object))
      fail(`needs an object for ${table.name}${prefix && `.${prefix}`}.`);
    return allOf(
      ...Object.entries(object).map(([property, value]) => {
        const name = prefix + property;
        const [field, link] = [table.fields.get(name), table.links.get(name)];
        given(name, value);
        if (field) return ofField(field, value);
        if (link) return ofLink(link, value);
        if (!table.metadata.findEmbeddedWithPropertyPath(name))
          fail(`names "${name}", which ${table.name} does not have.`);
        return ofObject(table, value, `${name}.`);
      }),
    );
  }

  function ofLink(link: Link, value: unknown): Condition {
    if (Array.isArray(value) || (isRecord(value) && !isOperator(value))) {
      // An instance stands for its row, and not for whatever else is loaded in it.
      const { target } = link.target.metadata;
      const isInstance =
        typeof target === "function" && value instanceof target;
      const inner = isInstance
        ? given(link.name, link.target.metadata.getEntityIdMap(value))
        : value;
      return through(link, ofObject(link.target, inner));
    }
    if (!link.holdsKey || link.own.length > 1)
      fail(
        `needs an object of conditions for the relation "${link.name}", such as { ${link.target.key[0]?.name}: IsNull() } for one that is empty.`,
      );
    return ofField(link.own[0]!, value);
  }

  function ofField(field: Field, operator: unknown): Condition {
    const stored = (value: unknown) =>
      toStored(field, given(field.name, value));
    const sql = (
      write: (column: string, statement: Statement) => string,
    ): Condition => ({
      kind: "sql",
      field,
      write: (statement, alias) =>
        write(statement.column(alias, field), statement),
    });
    if (!isOperator(operator)) return compare(field, "=", stored(operator));
    const { type, value } = operator;
    const values = value as unknown[];
    const [comparison, infix] = [COMPARISONS[type], INFIXES[type]];
    if (comparison) return compare(field, comparison, stored(value));
    if (infix)
      return sql(
        (column, statement) =>
          `${column} ${infix} ${statement.value(given(field.name, value))}`,
      );
    switch (type) {
      case "isNull":
        return isNull(field);
      case "not":
        return not(ofField(field, operator.child ?? value));
      case "and":
        return allOf(...values.map((each) => ofField(field, each)));
      case "or":
        return anyOf(...values.map((each) => ofField(field, each)));
      case "in":
      case "any":
        return equalsAny(field, given(field.name, values).map(stored));
      case "between":
        return allOf(
          compare(field, ">=", stored(values[0])),
          compare(field, "<=", stored(values[1])),
        );
      case "ilike":
        return sql(
          (column, statement) =>
            `UPPER(${column}) LIKE UPPER(${statement.value(given(field.name, value))})`,
        );
      case "jsonContains":
        return sql(
          (column, statement) =>
            `${column}::jsonb @> ${statement.value(JSON.stringify(value, (name, part) => (part === null ? part : given(name, part))))}`,
        );
      case "raw":
        return sql((column, statement) =>
          statement.embed(
            operator.getSql?.(column) ?? `${column} = ${value}`,
            operator.objectLiteralParameters ?? {},
          ),
        );
      default:
        return fail(`uses the operator "${type}", which is not supported.`);
    }
  }

  return ofObject(root, where);
}
