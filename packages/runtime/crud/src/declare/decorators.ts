import type { EntityRouteConfig, RouteDefaultOperation } from "../rest/options";
import {
  ownDeclarations,
  type GroupsDecoratorArg,
  type GroupsOperationOrShortcuts,
  type SubresourceOptions,
} from "./declarations";

/** For a property, a getter or a method. */
export type MemberDecorator = (
  prototype: object,
  member: string | symbol,
  descriptor?: PropertyDescriptor,
) => void;

/** For a class or one of its properties. */
export type ClassOrMemberDecorator = (
  target: object,
  member?: string | symbol,
) => void;

export interface EntityRouteArgs {
  path?: string;
  operations?: readonly RouteDefaultOperation[];
}

export const CRUD_OPERATIONS: RouteDefaultOperation[] = [
  "create",
  "list",
  "details",
  "update",
  "delete",
];

export function EntityRoute(
  { path, operations = [] }: EntityRouteArgs = {},
  options: EntityRouteConfig = {},
): ClassDecorator {
  return (target) => {
    const trimmed = (path || target.name.toLowerCase()).replace(/^\/|\/$/g, "");
    ownDeclarations(target).hasImpliedPath = !path;
    ownDeclarations(target).route = {
      path: `/${trimmed}`,
      operations,
      options,
    };
  };
}

/** Exposes a member to operations. On a method or a getter, `alias` is its key in responses. */
export function Groups(
  groups: GroupsOperationOrShortcuts | GroupsDecoratorArg,
  alias?: string,
): MemberDecorator {
  return (prototype, name, descriptor) => {
    const member = String(name);
    const isMethod = typeof descriptor?.value === "function";
    const key =
      alias ?? (isMethod ? keyOfMethod(prototype, member) : undefined);
    ownDeclarations(prototype.constructor).groups.push({
      member,
      groups,
      alias: key,
      isMethod,
      isSettable:
        !isMethod && (!descriptor?.get || descriptor.set !== undefined),
    });
  };
}

function keyOfMethod(prototype: object, method: string): string {
  const [, first, rest] = /^(?:get|is|has)(.)(.*)/.exec(method) ?? [];
  if (!first)
    throw new Error(
      `${prototype.constructor.name}.${method}: the name of a computed method starts with get, is or has. Or give @Groups an alias.`,
    );
  return first.toLowerCase() + rest;
}

/** Names what a computed member reads, so that it is loaded even where it is not shown. */
export function DependsOn(paths: readonly string[]): MemberDecorator {
  return (prototype, member) =>
    void ownDeclarations(prototype.constructor).inputs.set(
      String(member),
      paths,
    );
}

/** How often an entity may occur on a path. At the last, only its key is shown. */
export function MaxDepth(depth = 2): ClassOrMemberDecorator {
  return (target, member) => {
    if (member === undefined) ownDeclarations(target).maxDepth = depth;
    else
      ownDeclarations(target.constructor).memberDepths.set(
        String(member),
        depth,
      );
  };
}

/** Gives a relation routes of its own, below those of its row. */
export function Subresource(
  target: () => unknown,
  options: SubresourceOptions = {},
): MemberDecorator {
  return (prototype, member) =>
    void ownDeclarations(prototype.constructor).subresources.set(
      String(member),
      { ...options, target },
    );
}
