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

export function invalid(message: string): never {
  throw new StoreError("invalid", message);
}
