// Builds the page, and serves it beside the API of the schema.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { build, preview } from "vite";

const command = "node_modules/schemawright/dist/cli.mjs";
const api = spawn(process.execPath, [
  command,
  "serve",
  "schema.graphql",
  "--port",
  "0",
]);
process.on("exit", () => api.kill());

let target;
for await (const line of createInterface({ input: api.stderr }))
  if ((target = /^Serving .* (http\S+)/.exec(line)?.[1])) break;
  else console.error(line);
if (!target) process.exit(1);
api.stderr.pipe(process.stderr);

await build({ logLevel: "warn" });
const { resolvedUrls } = await preview({
  preview: {
    host: "127.0.0.1",
    port: Number(process.env.PORT ?? 4000),
    proxy: { "/graphql": { target } },
  },
});
console.error(`Serving the page at ${resolvedUrls.local[0].slice(0, -1)}`);
