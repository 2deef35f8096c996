// This is a module of its own so that a schema without `@crud` does not load the code for tables.
import { clientsModel, withCrud } from "@schemawright/api";
import { asWritten, type ClassOptions } from "@schemawright/classes";
import type { Reporter } from "@schemawright/diagnostics";
import type { Model } from "@schemawright/schema";

export function expandedModel(
  model: Model,
  report: Reporter,
  options: ClassOptions = {},
): Model {
  // No table is made here, so there is no advice on their indexes.
  return clientsModel(
    asWritten(withCrud(model, { ...options, indexForeignKeys: false }, report)),
  );
}
