import {
  getNamedType,
  type GraphQLIsTypeOfFn,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
} from "graphql";
import {
  connectionArgs,
  connectionDefinitions,
  connectionFromArray,
  fromGlobalId,
  globalIdField,
  nodeDefinitions,
  type ConnectionArguments,
} from "graphql-relay";
import type { Resolver } from "../shapes";
import {
  plainUse,
  type Config,
  type FieldSpec,
  type SchemaSpec,
  type TypeSpec,
} from "../spec";
import { BEFORE_BUILD, type Extension } from "./graysQL";

/** Adds Relay's `Node` interface, `node` query and global ids, and makes `@Type` and `@>Type` connections. */
export const Graylay: Extension = () => ({ [BEFORE_BUILD]: addRelay });

function addRelay(spec: SchemaSpec): void {
  // What a `nodeId` returned is known to be of that type, so `isTypeOf` is optional there.
  const typeNames = new WeakMap<object, string>();
  const { nodeInterface, nodeField } = nodeDefinitions(
    async (globalId, context) => {
      const { type, id } = fromGlobalId(globalId);
      const fetch = spec.types.find(({ name }) => name === type)?.config
        .nodeId as ((id: string, context: unknown) => unknown) | undefined;
      const node = (await fetch?.(id, context)) ?? null;
      if (typeof node === "object" && node !== null) typeNames.set(node, type);
      return node;
    },
    (value, context, info) =>
      typeNames.get(value) ??
      spec.types.find(({ config }) =>
        (config.isTypeOf as GraphQLIsTypeOfFn<unknown, unknown> | undefined)?.(
          value,
          context,
          info,
        ),
      )?.name,
  );
  spec.known = { ...spec.known, Node: nodeInterface };

  const connections = new Map<GraphQLNamedType, GraphQLObjectType>();
  const connectionOf = (nodeType: GraphQLNamedType): GraphQLObjectType => {
    if (!connections.has(nodeType))
      connections.set(
        nodeType,
        connectionDefinitions({
          nodeType: getNamedType(nodeType) as GraphQLObjectType,
        }).connectionType,
      );
    return connections.get(nodeType)!;
  };
  for (const type of spec.types) {
    if (
      type.kind === "Object" &&
      type.related?.some(({ named }) => named === "Node")
    )
      addGlobalId(type);
    for (const field of type.fields ?? []) {
      if (
        typeof field.type.named === "string" &&
        field.type.named.startsWith("@")
      )
        makeConnection(field, connectionOf);
    }
  }
  const { type, ...config } = nodeField;
  const query = spec.types.find(({ name }) => name === spec.roots.query)!;
  if (!query.fields!.some(({ name }) => name === "node"))
    query.fields!.push({
      name: "node",
      type: plainUse(type, ["node"]),
      config,
    });
}

function addGlobalId(type: TypeSpec): void {
  const own = type.fields!.find(({ name }) => name === "id")?.config.resolve as
    Resolver | undefined;
  const { type: idType, ...config } = globalIdField(
    type.name,
    own &&
      ((source, context, info) => own(source, {}, context, info) as string),
  );
  type.fields = [
    { name: "id", type: plainUse(idType, [type.name, "id"]), config },
    ...type.fields!.filter(({ name }) => name !== "id"),
  ];
}

/** A list, or a promise of one, is paged; a resolver that builds its own connection is left to it. */
function makeConnection(
  field: FieldSpec,
  derive: (type: GraphQLNamedType) => GraphQLObjectType,
): void {
  const own = field.config.resolve as Resolver | undefined;
  const resolve = async (
    source: Config,
    args: ConnectionArguments & Config,
    context: unknown,
    info: GraphQLResolveInfo,
  ): Promise<unknown> => {
    const value = await (own
      ? own(source, args, context, info)
      : source[field.name]);
    return Array.isArray(value) ? connectionFromArray(value, args) : value;
  };
  field.type = {
    ...field.type,
    named: (field.type.named as string).replace(/^@>?/, ""),
    derive,
  };
  field.config = { ...field.config, args: connectionArgs, resolve };
}
