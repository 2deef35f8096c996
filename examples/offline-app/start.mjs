// This serves the built page beside the API of the schema: node start.mjs [port] [SQLite file]
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { preview } from "vite";

const [port = process.env.PORT ?? 4000, file = "tasks.sqlite"] =
  process.argv.slice(2);

const api = spawn(process.execPath, [
  "node_modules/schemawright/dist/cli.mjs",
  "serve",
  "schema.graphql",
  "--port=0",
  `--database=sqlite:${file}`,
  "--synchronize",
]);
process.on("exit", () => api.kill());

let target;
for await (const line of createInterface({ input: api.stderr }))
  if ((target = /^Serving .* (http\S+)/.exec(line)?.[1])) break;
  else console.error(line);
if (!target) process.exit(1);
api.stderr.pipe(process.stderr);

const { resolvedUrls } = await preview({
  preview: {
    host: "127.0.0.1",
    port: Number(port),
    // A browser keeps waiting changes by origin, so another port would not have them.
    strictPort: true,
    proxy: { "/graphql": { target } },
  },
});
console.error(`Serving the page at ${resolvedUrls.local[0].slice(0, -1)}`);
