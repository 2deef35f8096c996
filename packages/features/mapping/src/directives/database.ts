// For a schema that describes a database which exists already, as one from `pull` does.

import {
  checkedArguments,
  sharedUses,
  signatureSdl,
  type Args,
  type DirectiveLedger,
  type Signature,
} from "@schemawright/classes";
import { didYouMean, fail, type ObjectPath } from "@schemawright/diagnostics";
import {
  locate,
  plainArguments,
  type Arguments,
  type Model,
} from "@schemawright/schema";
import { DIALECTS, type DialectName } from "@schemawright/sql";
import type { Options, Table, TableOptions, Tables } from "../tables";
import { FOREIGN_KEY } from "./exactSignatures";

const DATABASE: Signature = {
  on: "type",
  parameters: { dialect: DIALECTS, comments: "Boolean" },
};

export const DATABASE_DIRECTIVES = `
${signatureSdl("database", DATABASE, { locations: "SCHEMA" })}
${signatureSdl("ForeignKey", FOREIGN_KEY, { isRepeatable: true })}
`;

/** The arguments of `@database`. */
export interface Database {
  dialect?: DialectName;
  /** Descriptions are the comments of tables and columns. */
  comments?: boolean;
}

function checked(
  use: Arguments,
  signature: Signature,
  model: Model,
  path: ObjectPath,
): Args {
  return checkedArguments(plainArguments(use), signature, {
    field: undefined,
    reject: (problem, fix) =>
      fail("invalid-directive", `@${path.at(-1)} ${problem}.`, {
        location: locate(model, path),
        fix,
      }),
  });
}

export function databaseOf(
  model: Model,
  options: TableOptions,
  ledger: DirectiveLedger,
): Database | undefined {
  const [use] = sharedUses(model.__schemaDefinition ?? {}, "database", options);
  if (!use) return undefined;
  const path = ["__schemaDefinition", "directives", "database"];
  const database = checked(use, DATABASE, model, path) as Database;
  const { dialect = database.dialect } = options;
  ledger.markUsed(
    use,
    database.dialect === dialect
      ? {}
      : { dialect: `gives way to the option, which says ${dialect}` },
  );
  return { ...database, dialect };
}

/** The constraints that `@ForeignKey` makes without a relation. */
export function foreignKeysOf(table: Table, tables: Tables): Options[] {
  const { model, options, ledger, report } = tables;
  const path = [table.name, "directives", "ForeignKey"];
  const known = (names: unknown, { name, fields }: Table): boolean => {
    const all = fields.flatMap((each) =>
      tables.byName.has(each.field.type) ? [] : each.name,
    );
    const stranger = (names as string[]).find((each) => !all.includes(each));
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
      const args = report.attempt(() => checked(use, FOREIGN_KEY, model, path));
      if (!args) return [];
      const { fields, references, ...rest } = args;
      const target = tables.byName.get(args.target as string);
      if (!target)
        tables.error(
          "invalid-reference",
          path,
          `${args.target} is not a table.`,
          didYouMean(args.target as string, tables.byName.keys()),
        );
      return target && known(fields, table) && known(references, target)
        ? { ...rest, columnNames: fields, referencedColumnNames: references }
        : [];
    },
  );
}
