import type { Diagnostic } from "@schemawright/diagnostics";

export const EXIT = { done: 0, badInput: 1, badUsage: 2 } as const;

/** How a command hands back its exit status. */
export type Finish = (status: number) => void;

export function exitStatusOf(diagnostics: readonly Diagnostic[]): number {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.some(({ code }) => code === "invalid-option"))
    return EXIT.badUsage;
  return errors.length > 0 ? EXIT.badInput : EXIT.done;
}
