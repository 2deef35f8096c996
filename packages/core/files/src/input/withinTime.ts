import { limits } from "@schemawright/diagnostics";

/** Waits for what a user's module promises, but not for ever. */
export async function withinTime<T>(value: T): Promise<Awaited<T>> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(
      reject,
      limits.waitSeconds * 1000,
      new Error("it took too long"),
    );
  });
  try {
    return await Promise.race([value, late]);
  } finally {
    clearTimeout(timer);
  }
}
