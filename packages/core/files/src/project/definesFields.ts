import { installedVersion } from "./installedVersion";
import type { Tsconfig } from "./tsconfig";

/** Whether the compiler gives every instance an own property for each field. */
export function definesFields(
  tsconfig: Tsconfig | undefined,
  cwd: string,
): boolean {
  if (!tsconfig) return false;
  const { useDefineForClassFields, target } = tsconfig.options;
  if (useDefineForClassFields !== undefined) return useDefineForClassFields;
  // TypeScript 6 targets a recent edition unless it is told otherwise.
  return target
    ? /^es(next|202[2-9]|20[3-9])/i.test(target)
    : Number.parseInt(installedVersion("typescript", cwd) ?? "0") >= 6;
}
