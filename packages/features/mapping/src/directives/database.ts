// For a schema that describes a database which exists already, as one from `pull` does.

import {
  checkedArguments,
  sharedUses,
  signatureSdl,
  type Args,
  type DirectiveLedger,
  type Signature,
} from "@schemawright/classes";
import { fail, type ObjectPath } from "@schemawright/diagnostics";
import {
  locate,
  plainArguments,
  type Arguments,
  type Model,
} from "@schemawright/schema";
import { DIALECTS, type DialectName } from "@schemawright/sql";
import type { MappingOptions } from "../options";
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

/** The arguments of a directive on the schema or on a type, which `path` leads to. */
export function checkedUse(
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
  options: MappingOptions,
  ledger: DirectiveLedger,
): Database | undefined {
  const [use] = sharedUses(model.__schemaDefinition ?? {}, "database", options);
  if (!use) return undefined;
  const path = ["__schemaDefinition", "directives", "database"];
  const database = checkedUse(use, DATABASE, model, path) as Database;
  const { dialect = database.dialect } = options;
  ledger.markUsed(
    use,
    database.dialect === dialect
      ? {}
      : { dialect: `gives way to the option, which says ${dialect}` },
  );
  return { ...database, dialect };
}
