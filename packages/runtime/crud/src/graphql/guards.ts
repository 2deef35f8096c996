// A filter or a nested write reaches a type without resolving any of its fields, so the framework would run no guard.
// So we resolve one of its fields on a stand-in row, and see whether the guard lets that through.
import type { GraphQLObjectType, GraphQLResolveInfo } from "graphql";
import { crudOf } from "../declare/crudOptions";
import { CrudError } from "../engine/errors";
import type { Table } from "../engine/model/tables";

/** Holds what the framework threw, which is what the client gets. */
export class GuardRefusal extends CrudError {
  constructor(cause?: unknown) {
    super("forbidden", "This is not allowed.", { cause });
  }
}

const standIns = new WeakSet<object>();

export const isStandIn = (parent: object): boolean => standIns.has(parent);

/** Without a field, the type's own guards. */
export async function passGuards(
  table: Table,
  field: string | undefined,
  context: unknown,
  info: GraphQLResolveInfo,
): Promise<void> {
  const target = table.metadata.target as { prototype: object };
  const { type, guarded = [] } = crudOf(target)!;
  const parentType = info.schema.getType(type) as GraphQLObjectType | undefined;
  const fields = parentType?.getFields() ?? {};
  const stored = [...table.fields.keys(), ...table.links.keys()].filter(
    (name) => fields[name],
  );
  const name =
    field ?? stored.find((each) => !guarded.includes(each)) ?? stored[0]!;
  const { resolve, type: returnType } = fields[name] ?? {};
  let wasReached = false;
  const parent = Object.create(target.prototype, {
    [name]: { get: () => ((wasReached = true), []) },
  });
  standIns.add(parent);
  let result: unknown;
  try {
    result = await (resolve ?? (() => parent[name]))(parent, {}, context, {
      ...info,
      parentType: parentType!,
      fieldName: name,
      returnType: returnType!,
    });
  } catch (error) {
    throw new GuardRefusal(error);
  }
  // TypeGraphQL can refuse by giving null, and a middleware by giving something of its own.
  if (!wasReached || result == null) throw new GuardRefusal();
}
