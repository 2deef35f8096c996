// A filter or a write reaches a type without resolving any of its fields, so the framework would run no guard.
// So we resolve a field ourselves, and see whether the guard lets its value through.
import { isDeepStrictEqual } from "node:util";
import type { GraphQLObjectType, GraphQLResolveInfo } from "graphql";
import type { ObjectLiteral } from "typeorm";
import { crudOf } from "../declare/crudOptions";
import { CrudError } from "../engine/errors";
import type { Table } from "../engine/model/tables";
import type { Guards } from "../engine/session";

/** What a resolver is called with, after its parent. */
export type Request = [
  args: object,
  context: unknown,
  info: GraphQLResolveInfo,
];

/** Holds what the framework threw, which is what the client gets. */
export class GuardRefusal extends CrudError {
  constructor(cause?: unknown) {
    super("forbidden", "This is not allowed.", { cause });
  }
}

export const isGuardedField = ({ metadata }: Table, name: string): boolean =>
  crudOf(metadata.target)?.guarded?.includes(name) ?? false;

const probes = new WeakSet<object>();

/** Whether a field of this parent is resolved only to run its guard. */
export const isProbe = (parent: object): boolean => probes.has(parent);

/** How one resolution of a field went. */
interface Trial {
  result?: unknown;
  refusal?: GuardRefusal;
  /** How often the field itself was read: by its resolver, and perhaps by a guard. */
  reads: number;
  hasReadOthers: boolean;
}

/** The guards of one resolver's call. They get its arguments. */
export class FrameworkGuards implements Guards {
  readonly #request: Request;
  /** For each guarded type, whether its guard reads the row. It rejects if the guard refuses without one. */
  readonly #needsRow = new Map<Table, Promise<boolean>>();

  constructor(request: Request) {
    this.#request = request;
  }

  async enter(table: Table, operation: string): Promise<void> {
    // A list, a count, a filter and an order speak of rows that are never loaded.
    if ((await this.#readsRow(table)) && operation === "list")
      throw new CrudError(
        "forbidden",
        `The guard of ${table.name} reads the row, and a list, a filter or an order has none to show it.`,
      );
  }

  async admit(
    table: Table,
    rows: () => Promise<ObjectLiteral[]>,
  ): Promise<void> {
    if (!(await this.#readsRow(table))) return;
    for (const row of await rows())
      await this.pass(table, this.#plainField(table), row);
  }

  async pass(table: Table, field: string, row: ObjectLiteral): Promise<void> {
    const trial = await this.#resolve(table, field, row);
    if (!(await this.#hasPassed(table, field, row, trial)))
      throw trial.refusal ?? new GuardRefusal();
  }

  #readsRow(table: Table): Promise<boolean> | false {
    const target = table.metadata.target as { prototype: object };
    if (!crudOf(target)?.isGuarded) return false;
    const tryWithoutRow = async () => {
      const field = this.#plainField(table);
      const standIn = Object.create(target.prototype, {
        [field]: { value: [], writable: true, configurable: true },
      });
      const trial = await this.#resolve(table, field, standIn);
      if (trial.reads === 0 && !trial.hasReadOthers)
        throw trial.refusal ?? new GuardRefusal();
      return (
        trial.hasReadOthers ||
        trial.reads > 1 ||
        !(await this.#hasPassed(table, field, standIn, trial))
      );
    };
    if (!this.#needsRow.has(table)) this.#needsRow.set(table, tryWithoutRow());
    return this.#needsRow.get(table)!;
  }

  /** A guard can refuse without throwing: TypeGraphQL's by giving null, and a middleware by giving something of its own. */
  async #hasPassed(
    table: Table,
    field: string,
    row: ObjectLiteral,
    { result, refusal, reads }: Trial,
  ): Promise<boolean> {
    if (refusal || reads === 0) return false;
    if (result != null && result === row[field]) return true;
    // The value is null or was changed on its way. It has come through if another value gives another result.
    const again = await this.#resolve(table, field, row, reads);
    return (
      !again.refusal &&
      again.reads === reads &&
      again.result != null &&
      !isDeepStrictEqual(again.result, result)
    );
  }

  #typeOf(table: Table): GraphQLObjectType | undefined {
    const { type } = crudOf(table.metadata.target)!;
    return this.#request[2].schema.getType(type) as GraphQLObjectType;
  }

  /** A stored field that has the type's guards and, if there is such a one, no others. */
  #plainField(table: Table): string {
    const { guarded = [] } = crudOf(table.metadata.target)!;
    const fields = this.#typeOf(table)?.getFields() ?? {};
    const stored = [...table.fields.keys(), ...table.links.keys()].filter(
      (name) => fields[name],
    );
    return stored.find((name) => !guarded.includes(name)) ?? stored[0]!;
  }

  /** The read of the field with the number `markedRead` gives a marker in place of the value. */
  async #resolve(
    table: Table,
    field: string,
    row: ObjectLiteral,
    markedRead?: number,
  ): Promise<Trial> {
    const [args, context, info] = this.#request;
    const parentType = this.#typeOf(table);
    const definition = parentType?.getFields()[field];
    const trial: Trial = { reads: 0, hasReadOthers: false };
    const note = (name: string | symbol) => {
      trial.hasReadOthers ||=
        table.fields.has(String(name)) || table.links.has(String(name));
    };
    const parent = new Proxy(row, {
      get(target, name, receiver) {
        if (name !== field) note(name);
        else if (++trial.reads === markedRead) return ["marker"];
        return Reflect.get(target, name, receiver);
      },
      has: (target, name) => (note(name), Reflect.has(target, name)),
      ownKeys: (target) => (note(field), Reflect.ownKeys(target)),
    });
    probes.add(parent);
    try {
      trial.result = await (definition?.resolve ?? (() => parent[field]))(
        parent,
        definition?.args.length ? unlisted(args) : args,
        context,
        {
          ...info,
          parentType: parentType!,
          fieldName: field,
          returnType: definition?.type ?? info.returnType,
        },
      );
    } catch (error) {
      trial.refusal = new GuardRefusal(error);
    }
    return trial;
  }
}

/** A guard can read these arguments, but a pipe that checks those of the field itself does not find them. */
const unlisted = (args: object): object =>
  Object.create(
    Object.prototype,
    Object.fromEntries(
      Object.entries(args).map(([name, value]) => [name, { value }]),
    ),
  );
