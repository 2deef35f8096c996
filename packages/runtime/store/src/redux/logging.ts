/** A bundler puts the value in. Where nothing says, it counts as production. */
function isDevelopment(): boolean {
  try {
    return process.env.NODE_ENV !== "production";
  } catch {
    return false;
  }
}

export const logs = (verbose = true): boolean => verbose && isDevelopment();

export const withKey = (key: string, cause: unknown): Error =>
  new Error(
    `The action for "${key}" failed: ${cause instanceof Error ? cause.message : cause}`,
    { cause },
  );
