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

/** The HTTP status of each code, and its name in GraphQL. */
const FORMS: Record<CrudErrorCode, [status: number, graphql: string]> = {
  "invalid-input": [400, "BAD_USER_INPUT"],
  "limit-exceeded": [400, "LIMIT_EXCEEDED"],
  forbidden: [403, "FORBIDDEN"],
  "not-found": [404, "NOT_FOUND"],
  conflict: [409, "CONFLICT"],
  "key-reused": [422, "KEY_REUSED"],
  internal: [500, "INTERNAL_SERVER_ERROR"],
  unavailable: [503, "UNAVAILABLE"],
};

/** A failure whose message is fit for the client. */
export class CrudError extends Error {
  override readonly name: string = "CrudError";
  readonly code: CrudErrorCode;
  /** The HTTP status. It follows from the code, unless the options give one, such as 401. */
  status: number;
  /** What the validators said, if they refused the input. */
  validationErrors?: EntityErrorResults;

  constructor(
    code: CrudErrorCode,
    message: string,
    options?: ErrorOptions & { status?: number },
  ) {
    super(message, options);
    this.code = code;
    this.status = options?.status ?? FORMS[code]?.[0] ?? 500;
  }

  /** Nest reads the status under this name. */
  get statusCode(): number {
    return this.status;
  }

  /** graphql copies these into its response, so the code reaches the client from any resolver. */
  get extensions(): { code: string; validationErrors?: EntityErrorResults } {
    const { status, code, validationErrors } = this;
    return {
      code: status === 401 ? "UNAUTHENTICATED" : FORMS[code]?.[1],
      ...(validationErrors && { validationErrors }),
    };
  }
}

/** Also one from the other copy of this module, where both ESM and CommonJS code have loaded it. */
export const isCrudError = (error: unknown): error is CrudError =>
  error instanceof Error && error.name === "CrudError" && "code" in error;

export class ValidationFailure extends CrudError {
  readonly errors: EntityErrorResults;

  constructor(errors: EntityErrorResults) {
    super("invalid-input", "The input is not valid.");
    this.errors = this.validationErrors = errors;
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

/** The failure that an application's error with a 4xx status stands for. */
export function failureAskedBy(error: unknown): CrudError | undefined {
  const status = statusAskedBy(error);
  if (!status) return undefined;
  const codes = Object.keys(FORMS) as CrudErrorCode[];
  const code =
    codes.find((each) => FORMS[each][0] === status && status !== 422) ??
    (status === 401 ? "forbidden" : "invalid-input");
  const message = String((error as Error).message ?? "This is not allowed.");
  return new CrudError(code, message, { status, cause: error });
}
