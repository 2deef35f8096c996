import type { Rejection } from "./layout";

export type StoreErrorCode =
  | "invalid"
  | "offline"
  | "rejected"
  | "storage"
  | "storage-blocked"
  | "storage-full";

export class StoreError extends Error {
  override name = "StoreError";

  constructor(
    readonly code: StoreErrorCode,
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

/** The error for a call whose write or read has been refused. */
export const refusal = (cause: Rejection): StoreError =>
  new StoreError(
    cause.code === "OFFLINE" ? "offline" : "rejected",
    cause.message,
    { cause },
  );

export function invalid(message: string): never {
  throw new StoreError("invalid", message);
}
