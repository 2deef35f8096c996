import { sharedUses } from "@schemawright/classes";
import { didYouMean } from "@schemawright/diagnostics";
import type { EntityForeignKey } from "@schemawright/tables";
import { checkedUse } from "./directives/database";
import { FOREIGN_KEY } from "./directives/exactSignatures";
import type { Tables, TableType } from "./tables";

/** The constraints that `@ForeignKey` makes without a relation. */
export function foreignKeysOf(
  table: TableType,
  tables: Tables,
): EntityForeignKey[] {
  const { model, options, ledger, report } = tables;
  const path = [table.name, "directives", "ForeignKey"];
  const known = (names: string[], { name, fields }: TableType): boolean => {
    const all = fields.flatMap((each) =>
      tables.byName.has(each.field.type) ? [] : each.name,
    );
    const stranger = names.find((each) => !all.includes(each));
    if (stranger !== undefined)
      tables.error(
        "invalid-reference",
        path,
        `${name} has no column "${stranger}".`,
        didYouMean(stranger, all),
      );
    return stranger === undefined;
  };
  return sharedUses(model[table.name]!, "ForeignKey", options).flatMap(
    (use) => {
      if (!tables.database) {
        ledger.explain(use, "takes effect only in a schema with @database");
        return [];
      }
      ledger.markUsed(use);
      const args = report.attempt(() =>
        checkedUse(use, FOREIGN_KEY, model, path),
      );
      if (!args) return [];
      const {
        target: name,
        fields,
        references,
        ...rest
      } = args as {
        target: string;
        fields: string[];
        references: string[];
      };
      const target = tables.byName.get(name);
      if (!target)
        tables.error(
          "invalid-reference",
          path,
          `${name} is not a table.`,
          didYouMean(name, tables.byName.keys()),
        );
      if (!target || !known(fields, table) || !known(references, target))
        return [];
      if (fields.length !== references.length)
        tables.error(
          "invalid-entity",
          path,
          '"fields" and "references" need as many names.',
        );
      return {
        path: [table.name],
        target: { name, path: [table.name] },
        columnNames: fields,
        referencedColumnNames: references,
        options: rest,
      };
    },
  );
}
