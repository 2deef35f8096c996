import { failureOf, sender } from "./client";
import { openDatabase, type Database } from "./database";
import { invalid, StoreError } from "./errors";
import { crud } from "./integrations";
import type { Integration, Model, StoreOptions } from "./model";
import { assemble, DEFAULT_NAME, RESERVED_NAMES } from "./openStore";
import { describeTables } from "./schema/describeTables";
import { INTROSPECTION, type Schema } from "./schema/introspection";
import { trackedBy } from "./tracking/changedRows";
import type { OnConflict, Store, Untyped } from "./types";

export interface CreateOptions extends StoreOptions {
  /** By default, `crud`. */
  integration?: Integration;
  /** The `__schema` of an introspection. Without it, the server is asked. */
  schema?: { types: readonly object[] };
  /** Decides when someone else has changed what a write changes. Without it, the last to arrive wins. */
  onConflict?: OnConflict;
}

/** The last answer is kept, so that the store also opens offline. */
async function introspect(
  database: Database,
  options: StoreOptions,
): Promise<Schema> {
  const reply = await sender(options)(INTROSPECTION);
  const schema = reply.data?.result;
  if (schema && reply.errors.length === 0) {
    await database.write(({ meta }) => meta.put(schema, "schema"));
    return schema as Schema;
  }
  const kept = await database.read(({ meta }) => meta.get("schema"));
  if (kept) return kept as Schema;
  const { kind, rejection } = failureOf(reply);
  throw new StoreError(
    kind === "offline" ? "offline" : "rejected",
    `The schema cannot be read, and none was given. ${kind === "paused" ? "The server wants a login." : rejection.message}`,
  );
}

export async function create<Name extends string = string>(
  models: readonly (Model & { name: Name | (string & {}) })[],
  options: CreateOptions,
): Promise<Store<Record<Name, Untyped>>> {
  for (const { name } of models)
    if (RESERVED_NAMES.includes(name))
      invalid(`A model cannot be called ${name}.`);
  const database = await openDatabase(options.name ?? DEFAULT_NAME);
  try {
    const whole = models.map((model) => ({
      ...model,
      integration: {
        ...(options.integration ?? (model.integration ? {} : crud)),
        ...model.integration,
      },
    }));
    const schema =
      (options.schema as Schema | undefined) ??
      (await introspect(database, options));
    const served = describeTables(schema, whole).map(
      ({ table, updateTime, problem }, at) => ({
        ...whole[at]!,
        ...table,
        tracking: problem
          ? invalid(problem)
          : updateTime && trackedBy(updateTime),
      }),
    );
    return assemble(database, served, options) as Store<Record<Name, Untyped>>;
  } catch (error) {
    database.close();
    throw error;
  }
}
