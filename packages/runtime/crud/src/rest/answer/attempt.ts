import type { ObjectLiteral } from "typeorm";
import { isRecord } from "../../engine/model/entities";
import type { Attempt } from "../../engine/write/idempotency";
import type { ContextWithState } from "../context";
import type { Settings } from "../settings";

/** Where koa-jwt, Passport and their like leave the user. */
function usualCaller({ state, req }: ContextWithState): unknown {
  const user: unknown = state.user ?? (req as ObjectLiteral | undefined)?.user;
  return (isRecord(user) ? (user.id ?? user.sub) : user) ?? state.userId;
}

/** Undefined without an `Idempotency-Key`. `request` is all that makes two requests the same. */
export function attemptOf(
  ctx: ContextWithState,
  { idempotency: { seconds, caller = usualCaller } }: Settings,
  request: unknown,
): Attempt | undefined {
  const key = ctx.headers["idempotency-key"];
  return key === undefined
    ? undefined
    : { key: String(key), caller: caller(ctx) ?? undefined, request, seconds };
}
