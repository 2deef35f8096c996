export interface Reply {
  status: number;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
}

export const json = (status: number, value: object): Reply => ({
  status,
  headers: { "content-type": "application/json; charset=utf-8" },
  body: JSON.stringify(value),
});

/** A request that the server itself turns down. `code` is as the REST routes write theirs. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
  ) {
    super(message);
  }

  /** In the shape that clients of that path expect. */
  replyAt(path: string): Reply {
    const { status, code, message } = this;
    const extensions = {
      code:
        code === "invalid-input"
          ? "BAD_USER_INPUT"
          : code.toUpperCase().replace("-", "_"),
    };
    return json(
      status,
      path === "/graphql"
        ? { errors: [{ message, extensions }] }
        : { "@context": { error: message, code } },
    );
  }
}
