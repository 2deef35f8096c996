import type { ClassOptions } from "@schemawright/classes";
import { setOwn, type Reporter } from "@schemawright/diagnostics";
import { capitalise } from "@schemawright/emit";
import {
  inheritOrigins,
  locate,
  rootTypesOf,
  setDirectiveUses,
  typeNamed,
  type Field,
  type Model,
  type ObjectType,
} from "@schemawright/schema";
import { freeName, listOf, optional, required } from "./addedTypes";
import { guardUses, isGuarded } from "./guardUses";
import {
  ALL_OPERATIONS,
  type ApiTable,
  type CrudOperation,
  type CrudPlan,
  type RootField,
} from "./plan";
import type { ReadArguments } from "./readArguments";
import type { WriteInputs } from "./writeInputs";

type Root = "query" | "mutation";

const rootOf = (operation: CrudOperation): Root =>
  operation === "list" || operation === "details" ? "query" : "mutation";

const nameOf = (
  { singular, plural }: ApiTable,
  operation: CrudOperation,
): string =>
  ({ list: plural, details: singular })[operation as string] ??
  operation + capitalise(singular);

/** Adds the fields of `Query` and `Mutation`. */
export class RootFields {
  readonly #given: Partial<Record<Root, ObjectType>> = {};
  readonly #names: Partial<Record<Root, string>>;

  constructor(
    readonly model: Model,
    readonly plan: CrudPlan,
    readonly options: ClassOptions,
    readonly report: Reporter,
  ) {
    this.#names = rootTypesOf(model);
    for (const root of ["query", "mutation"] as const) {
      const name = this.#names[root];
      const type = name === undefined ? undefined : typeNamed(model, name);
      if (type?.type !== "Object") continue;
      this.#given[root] = type;
      inheritOrigins((model[name!] = { ...type, fields: { ...type.fields } }), [
        type,
      ]);
      if (isGuarded(model, options, name!))
        for (const operation of ALL_OPERATIONS)
          if (root === "query" || rootOf(operation) === root)
            plan.guardedOperations.add(operation);
    }
  }

  /** Takes from a table the operations that it cannot have, or that the schema has written itself. It comes before any input is made. */
  settle(table: ApiTable, asked: readonly CrudOperation[] = []): void {
    for (const operation of asked.filter((each) =>
      /^(restore|purge)$/.test(each),
    )) {
      const needed = table.isSoftDeleting
        ? !asked.includes("delete") && '"delete"'
        : "a @DeleteDateColumn";
      if (needed)
        this.report.error(
          "invalid-directive",
          `${table.name} needs ${needed} to have "${operation}".`,
          { location: locate(this.model, [table.name, "directives", "crud"]) },
        );
    }
    // A delete that is written by hand may do more than hide the row, which a restore would not undo.
    if (this.#isWritten("mutation", nameOf(table, "delete")))
      table.operations.delete("restore");
    for (const operation of table.operations) {
      const lacksKey =
        table.key.length === 0 &&
        operation !== "list" &&
        operation !== "create";
      if (lacksKey && asked.includes(operation))
        this.report.error(
          "invalid-directive",
          `${table.name} shows no key to everyone, so it cannot have "${operation}".`,
          {
            location: locate(this.model, [table.name]),
          },
        );
      if (
        lacksKey ||
        this.#isWritten(rootOf(operation), nameOf(table, operation))
      )
        table.operations.delete(operation);
    }
  }

  add(
    table: ApiTable,
    wasListed: boolean,
    reading: ReadArguments,
    inputs: WriteInputs,
  ): void {
    const { name, operations, key } = table;
    const add = (
      operation: CrudOperation,
      resolver: RootField["resolver"],
      field: Field,
      args: Record<string, Field>,
      suffix = "",
    ) =>
      this.#add(
        rootOf(operation),
        nameOf(table, operation) + suffix,
        { ...field, ...(Object.keys(args).length > 0 && { args }) },
        { resolver, table },
      );
    const id = () => required(reading.keyOf(table));
    if (operations.has("details"))
      add("details", "findRow", optional(name), { id: id() });
    if (operations.has("list"))
      add("list", "listRows", listOf(required(name)), {
        ...reading.listing(table),
        ...(key.length > 0 && { after: optional(reading.keyOf(table)) }),
      });
    if (wasListed)
      add(
        "list",
        "countRows",
        required("Int"),
        reading.filtering(table),
        "Count",
      );
    if (operations.has("create")) {
      const input = inputs.of(table, "create");
      add(
        "create",
        "createRow",
        required(name),
        input ? { input: required(input) } : {},
      );
    }
    const changes = operations.has("update") && inputs.of(table, "update");
    const expecting = () => ({ expect: reading.filtering(table).where! });
    if (changes)
      add("update", "updateRow", required(name), {
        id: id(),
        input: required(changes),
        ...expecting(),
      });
    const removedId = () =>
      required(key.length === 1 ? reading.keyOf(table) : "ID");
    // A filter tells a row's values, so it is only for a type whose rows some field shows anyway.
    const showsRows =
      changes ||
      (["list", "details"] as const).some(
        (each) =>
          operations.has(each) && !this.plan.guardedOperations.has(each),
      );
    if (operations.has("delete"))
      add("delete", "deleteRow", removedId(), {
        id: id(),
        ...(showsRows && expecting()),
      });
    if (operations.has("restore"))
      add("restore", "restoreRow", required(name), { id: id() });
    if (operations.has("purge"))
      add("purge", "purgeRow", removedId(), { id: id() });
  }

  #isWritten(root: Root, name: string): boolean {
    return Object.hasOwn(this.#given[root]?.fields ?? {}, name);
  }

  #add(root: Root, wanted: string, field: Field, resolved: RootField): void {
    if (this.#isWritten(root, wanted)) return;
    const { model, options, plan } = this;
    const { table } = resolved;
    const owner = (this.#names[root] ??= this.#newRoot(root));
    const { fields } = model[owner] as ObjectType;
    const name = freeName(wanted, (each) => Object.hasOwn(fields, each));
    if (name !== wanted)
      this.report.warning(
        "reserved-name",
        `Another type has ${owner}.${wanted}, so that of ${table.name} is ${name}.`,
        {
          location: locate(model, [table.name]),
          fix: 'Give one of them another name, or @crud(plural: "…").',
        },
      );
    // The resolver runs the type's guards in any case. On a guarded root, a copy could displace the root's own.
    if (!isGuarded(model, options, owner))
      setDirectiveUses(
        field,
        structuredClone(
          guardUses(model[table.name], table.name, {
            importsMap: options.importsMap,
          }),
        ),
      );
    inheritOrigins(field, [model[table.name]!]);
    setOwn(fields, name, field);
    plan.rootFields.set(`${owner}.${name}`, resolved);
  }

  #newRoot(root: Root): string {
    const { model } = this;
    const name = freeName(capitalise(root), (each) =>
      Object.hasOwn(model, each),
    );
    const block = model.__schemaDefinition;
    model[name] = { type: "Object", fields: {}, directives: {} };
    if (block && !block.isExtension)
      inheritOrigins(
        (model.__schemaDefinition = {
          ...block,
          operations: { ...block.operations, [root]: { type: name } },
        }),
        [block],
      );
    return name;
  }
}
