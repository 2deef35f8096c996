import { fail } from "@schemawright/diagnostics";
import type { CommandHost, Outcome } from "@schemawright/engine";
import type { ServeFlags } from "./flags";

/** Checks what the rest takes for granted when it loads. */
export async function start(
  inputs: string[],
  flags: ServeFlags,
  host: CommandHost,
): Promise<Outcome> {
  if (inputs.includes("-"))
    fail(
      "invalid-option",
      "serve reads its schema again when it changes, so it takes no standard input.",
    );
  if (flags.force && !flags.synchronize)
    fail("invalid-option", "--force needs --synchronize.");
  // Columns without a time zone are read in that of the process.
  process.env.TZ = "UTC";
  await import("typeorm").catch((error: { code?: string }) => {
    if (error.code !== "ERR_MODULE_NOT_FOUND") throw error;
    fail(
      "missing-package",
      "serve needs the package typeorm, installed beside schemawright.",
      {
        fix: `Run \`npm install schemawright typeorm${flags.database === undefined ? " sql.js" : ""}\`.`,
      },
    );
  });
  return (await import("./runServer")).runServer(inputs, flags, host);
}
