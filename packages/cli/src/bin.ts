#!/usr/bin/env node
import { main } from "./main";

// A reader such as `head` may close the pipe early, which is not a failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

// A user's module may end the process, and `--check` must not pass for that.
function failEarlyExit(status: number): void {
  process.stderr.write(
    "error invalid-input: The process ended before the command was done. A module that it ran may have called process.exit.\n",
  );
  process.exitCode = status || 1;
}

process.on("exit", failEarlyExit);
process.exitCode = await main(process.argv).finally(() =>
  process.off("exit", failEarlyExit),
);

// A user's module may have left a connection or a timer open, which must not keep a build waiting.
process.stdout.write("", () => process.stderr.write("", () => process.exit()));
