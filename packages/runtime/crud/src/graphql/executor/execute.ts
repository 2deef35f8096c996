import type { ExecutionArgs, ExecutionResult } from "graphql";

// An application with only REST routes loads neither graphql nor graphql-jit.
let loading: Promise<typeof import("./runOperation")> | undefined;

/** Stands in for graphql's `execute`, which spends more on the rows of an answer than the database and the engine together. */
export async function execute(args: ExecutionArgs): Promise<ExecutionResult> {
  const { runOperation } = await (loading ??= import("./runOperation"));
  return runOperation(args);
}
