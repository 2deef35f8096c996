// What a catalogue holds, and TypeORM has no option for.
import type { Index, Other, Table } from "@schemawright/sql";

/** What makes an index more than a list of columns. */
export function extraOf({ parts = [], ...index }: Index): string | undefined {
  if (parts.some((part) => part.expression)) return "an expression";
  if (index.include) return "included columns";
  if (parts.some((part) => part.operatorClass)) return "an operator class";
  if (parts.some((part) => part.collation)) return "a collation";
  if (parts.some((part) => part.prefix)) return "a prefix of a column";
  if (index.nullsNotDistinct) return "NULLS NOT DISTINCT";
  if (index.parameters) return "storage parameters";
  return index.isHidden ? "a mark that hides it" : undefined;
}

/** The members of a constraint that the output has. Any other is reported. */
const EXPRESSED =
  /^(name|columns|deferrable|target|targetColumns|onDelete|onUpdate|expression)$/;

const CLAUSES: Readonly<Record<string, string>> = {
  parts: "prefixes, collations and directions",
  include: "INCLUDE",
  nullsNotDistinct: "NULLS NOT DISTINCT",
  parameters: "storage parameters",
  hasPeriod: "WITHOUT OVERLAPS and PERIOD",
  onDeleteColumns: "SET NULL on some columns",
  matchesFully: "MATCH FULL",
  isUnchecked: "NOT VALID",
  isUnenforced: "NOT ENFORCED",
  noInherit: "NO INHERIT",
};

/** All but its indexes, in the order of their names. */
export function leftOutOf(table: Table): Other[] {
  const {
    primaryKey = [],
    uniques,
    foreignKeys,
    checks,
    triggers = [],
  } = table;
  const clauses = [primaryKey, uniques, foreignKeys, checks]
    .flat()
    .flatMap((constraint) =>
      Object.entries(constraint)
        .filter(([member, value]) => value && !EXPRESSED.test(member))
        .map(([member]) => ({
          kind: `${CLAUSES[member] ?? member} of constraints`,
          name:
            constraint.name ??
            ("columns" in constraint ? constraint.columns.join() : ""),
        })),
    );
  return [
    ...(table.collation
      ? [{ kind: "default collations of tables", name: "" }]
      : []),
    ...table.others,
    ...clauses,
    ...triggers.map(({ name }) => ({ kind: "triggers", name })),
  ].sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
}
