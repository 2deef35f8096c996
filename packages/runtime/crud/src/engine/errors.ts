export type CrudErrorCode =
  | "invalid-input"
  | "limit-exceeded"
  | "forbidden"
  | "not-found"
  | "conflict"
  | "key-reused"
  | "unavailable"
  | "internal";

export interface EntityError {
  /** Empty at the root, else a path such as `articles[0]`. */
  currentPath: string;
  property: string;
  constraints: Record<string, string>;
}

export type EntityErrorResults = Record<string, EntityError[]>;

/** A failure whose message is fit for the client. */
export class CrudError extends Error {
  override readonly name: string = "CrudError";
  readonly code: CrudErrorCode;

  constructor(code: CrudErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Also one from the other copy of this module, where both ESM and CommonJS code have loaded it. */
export const isCrudError = (error: unknown): error is CrudError =>
  error instanceof Error && error.name === "CrudError" && "code" in error;

export class ValidationFailure extends CrudError {
  readonly errors: EntityErrorResults;

  constructor(errors: EntityErrorResults) {
    super("invalid-input", "The input is not valid.");
    this.errors = errors;
  }
}

export const invalid = (message: string): CrudError =>
  new CrudError("invalid-input", message);

export const notFound = (what: string): CrudError =>
  new CrudError("not-found", `${what} was not found.`);

/** The 4xx status that an application's error asks for, in the manner of http-errors. */
export function statusAskedBy(error: unknown): number | undefined {
  const { status, statusCode } = Object(error) as Record<string, unknown>;
  return [status, statusCode].find(
    (each): each is number =>
      typeof each === "number" && each >= 400 && each < 500,
  );
}
