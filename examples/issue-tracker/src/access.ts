// The scopes and rules that schema.graphql names. They hold in GraphQL, in REST and in transaction().
import { CrudError, type RuleArgs, type ScopeArgs } from "schemawright/crud";
import { IsNull } from "typeorm";
import { Role } from "./model/Role.js";

/** What `authenticate` leaves in the request's state. */
export interface Caller {
  id: number;
  role: Role;
  tenantId: number;
}

export const unauthenticated = (message: string) =>
  new CrudError("forbidden", message, { status: 401 });

function callerOf({ ctx }: ScopeArgs): Caller {
  if (!ctx.state.user) throw unauthenticated("Log in first.");
  return ctx.state.user;
}

export const currentUserId = (args: ScopeArgs) => callerOf(args).id;

export const currentTenantId = (args: ScopeArgs) => callerOf(args).tenantId;

export const isAdmin = (args: ScopeArgs) => callerOf(args).role === Role.ADMIN;

/** Admins cannot change their own role, so that they do not lock themselves out. */
export const isAdminOfAnother = (args: RuleArgs<{ id: number }>) =>
  isAdmin(args) && args.row.id !== currentUserId(args);

const isRead = ({ operation }: ScopeArgs) =>
  operation === "list" || operation === "details";

/** Every other scope builds on this one, so a viewer can write nothing. */
export function tenantScope(args: ScopeArgs) {
  if (callerOf(args).role === Role.VIEWER && !isRead(args))
    throw new CrudError("forbidden", "A viewer changes nothing.");
  return { id: currentTenantId(args) };
}

/** Everyone sees their colleagues. Admins add and change them, and a member changes only their own row. */
export function userScope(args: ScopeArgs) {
  const tenant = tenantScope(args);
  if (isRead(args) || isAdmin(args)) return { tenant };
  if (args.operation === "update") return { tenant, id: currentUserId(args) };
  throw new CrudError("forbidden", "Only an admin adds users.");
}

/** Members edit any issue of their tenant, but delete and restore only their own. */
export function issueScope(args: ScopeArgs) {
  const tenant = tenantScope(args);
  return args.operation === "delete" && !isAdmin(args)
    ? { tenant, owner: { id: currentUserId(args) } }
    : { tenant };
}

/** A comment belongs to its issue's tenant, and is hidden while its issue is. */
export const commentScope = (args: ScopeArgs) => ({
  issue: { tenant: tenantScope(args), deletedAt: IsNull() },
});
