import type { Diagnostic } from "./diagnostic";
import { messageOf } from "./schemawrightError";

/** Explains a failed import of graphql, which Yarn and `--legacy-peer-deps` do not install by themselves. */
export function missingPeer(error: unknown): Diagnostic | undefined {
  if (!/^Cannot find (package|module) 'graphql['/]/.test(messageOf(error)))
    return undefined;
  return {
    severity: "error",
    code: "missing-package",
    message:
      "Schemawright needs its peer dependency graphql, which is not installed.",
    fix: "Run `npm install graphql@16`.",
  };
}
