import { explained } from "../../engine/databaseErrors";
import {
  CrudError,
  statusAskedBy,
  ValidationFailure,
  type CrudErrorCode,
  type EntityErrorResults,
} from "../../engine/errors";

const STATUSES: Record<CrudErrorCode, number> = {
  "invalid-input": 400,
  "limit-exceeded": 400,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  "key-reused": 422,
  internal: 500,
  unavailable: 503,
};

export interface Failure {
  status: number;
  context: {
    error: string;
    code: CrudErrorCode;
    validationErrors?: EntityErrorResults;
  };
}

/** What the client is told. Only our own errors, and those that ask for a 4xx status, give their message. */
export function failureOf(error: unknown): Failure {
  const status = statusAskedBy(error);
  if (status) {
    const codes = Object.keys(STATUSES) as CrudErrorCode[];
    const code =
      codes.find((each) => STATUSES[each] === status && status !== 422) ??
      (status === 401 ? "forbidden" : "invalid-input");
    return {
      status,
      context: {
        error: String((error as Error).message ?? "This is not allowed."),
        code,
      },
    };
  }
  const { code, message } =
    explained(error) ??
    new CrudError("internal", "The server failed to answer.");
  const context = { error: message, code };
  return {
    status: STATUSES[code],
    context:
      error instanceof ValidationFailure
        ? { ...context, validationErrors: error.errors }
        : context,
  };
}
