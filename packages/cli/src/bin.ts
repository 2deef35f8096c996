#!/usr/bin/env node
import { main } from "./main";

// A reader such as `head` may close the pipe early, which is not a failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = await main(process.argv);

// A user's module may have left a connection or a timer open, which must not keep a build waiting.
process.stdout.write("", () => process.stderr.write("", () => process.exit()));
