import { CrudError, type RuleArgs, type ScopeArgs } from "schemawright/crud";

/** Without the header, everything is in scope. */
export function own({ ctx }: ScopeArgs) {
  const user = ctx.headers["x-user"];
  if (user === "banned") throw new CrudError("forbidden", "You are banned.");
  return user === undefined ? undefined : { owner: Number(user) };
}

export function ownOrPublic(args: ScopeArgs) {
  const mine = own(args);
  return mine && [mine, { isPublic: true }];
}

export function currentTenant({ ctx }: ScopeArgs): string {
  const tenant = ctx.headers["x-tenant"];
  if (typeof tenant === "string") return tenant;
  throw new CrudError("forbidden", "Log in.", { status: 401 });
}

export const ownTenant = (args: ScopeArgs) => ({ tenant: currentTenant(args) });

export const currentUser = ({ ctx }: ScopeArgs) =>
  Number(ctx.headers["x-user"]);

export const isAdmin = ({ ctx }: ScopeArgs) =>
  ctx.headers["x-role"] === "admin";

export const isAuthor = async (args: RuleArgs) =>
  args.row.author.id === currentUser(args);

/** No input can hold a hidden member, so this is how a test stores one. */
export const payeeInHeader = ({ ctx }: ScopeArgs) => ({
  bank: "Central",
  account: ctx.headers["x-account"] ?? null,
});

export const ofClubsThatILead = (args: ScopeArgs) =>
  /^(list|details)$/.test(args.operation)
    ? {}
    : { club: { roles: { user: currentUser(args), isLead: true } } };
