import { CrudError, type ScopeArgs } from "schemawright/crud";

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
