// The page for trying queries. It is one file, and its policy lets it load nothing else.
import { createHash } from "node:crypto";
import type { Reply } from "./reply";

const STYLE = `
:root { color-scheme: light dark; font: 15px system-ui, sans-serif }
* { box-sizing: border-box }
body { margin: 0; padding: 1rem; height: 100vh; display: grid; gap: 1rem; grid-template: auto minmax(0, 1fr) / 15rem 1fr 1fr }
header { grid-column: 1 / -1; display: flex; gap: 1rem; align-items: baseline }
h1 { font-size: 1.2rem; margin: 0 } h2, label { font-size: 0.9rem; font-weight: 600; margin: 0.5rem 0 0.2rem }
nav { overflow: auto } nav button { display: block; border: 0; background: none; font: inherit; padding: 0.15rem 0; cursor: pointer }
nav button:hover { text-decoration: underline }
form, main { display: flex; flex-direction: column; min-width: 0 }
textarea, pre { font: 14px ui-monospace, monospace; margin: 0; padding: 0.5rem; border: 1px solid GrayText; overflow: auto; resize: none }
#query, pre { flex: 1 } form button { font: inherit; margin-top: 0.5rem; padding: 0.4rem }
@media (max-width: 50rem) { body { display: block; height: auto } nav { max-height: 10rem } #query { flex: auto; height: 14rem } }`;

const SCRIPT = String.raw`
const byId = (id) => document.getElementById(id);
const read = (id) => {
  try { return JSON.parse(byId(id).value.trim() || "{}"); }
  catch { throw new Error("The " + id + " are not valid JSON."); }
};
const send = (body, headers) =>
  fetch("graphql", { method: "POST", headers: { "content-type": "application/json", ...headers }, body: JSON.stringify(body) });

async function run(event) {
  event.preventDefault();
  try {
    const start = performance.now();
    const response = await send({ query: byId("query").value, variables: read("variables") }, read("headers"));
    byId("result").textContent = JSON.stringify(await response.json(), null, 2);
    byId("status").textContent = "Result: " + response.status + " in " + Math.round(performance.now() - start) + " ms";
  } catch (error) {
    byId("status").textContent = "No result";
    byId("result").textContent = error.message;
  }
}

const named = (type) => (type.name ? type : named(type.ofType));
const isRequired = ({ type }) => type.kind === "NON_NULL";
const SAMPLES = { Int: "1", Float: "1.5", Boolean: "true", ID: '"1"', BigInt: '"1"', Decimal: '"1.5"', Date: '"2000-01-01"', DateTime: '"2000-01-01T00:00:00Z"' };

function example(types, kind, field) {
  const pairs = (list) => list.filter(isRequired).map(({ name, type }) => name + ": " + value(types.get(named(type).name))).join(", ");
  const value = ({ name, inputFields, enumValues }) =>
    inputFields ? "{ " + pairs(inputFields) + " }" : enumValues ? enumValues[0].name : SAMPLES[name] ?? '""';
  const args = field.args.some(({ name }) => name === "take") ? "take: 10" : pairs(field.args);
  const leaves = types.get(named(field.type).name).fields?.filter(({ type, args }) => /SCALAR|ENUM/.test(named(type).kind) && args.length === 0);
  const selection = leaves ? " {\n" + leaves.map(({ name }) => "    " + name + "\n").join("") + "  }" : "";
  return kind + " {\n  " + field.name + (args && "(" + args + ")") + selection + "\n}\n";
}

async function listFields() {
  const query = "{ __schema { query: queryType { name } mutation: mutationType { name } types { name enumValues { name } inputFields { ...Input } fields { name description type { ...Type } args { ...Input } } } } }" +
    " fragment Input on __InputValue { name type { ...Type } } fragment Type on __Type { kind name " + "ofType { kind name ".repeat(7) + "}".repeat(8);
  const schema = (await (await send({ query })).json()).data.__schema;
  const types = new Map(schema.types.map((type) => [type.name, type]));
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const show = (kind, field) => () => {
    // Unlike setting the value, this can be undone.
    byId("query").select();
    if (!document.execCommand("insertText", false, example(types, kind, field))) byId("query").value = example(types, kind, field);
  };
  byId("fields").replaceChildren(
    ...["query", "mutation"].filter((kind) => schema[kind]).flatMap((kind) => [
      element("h2", { textContent: schema[kind].name }),
      ...types.get(schema[kind].name).fields.map((field) => element("button", { textContent: field.name, title: field.description ?? "", onclick: show(kind, field) })),
    ]),
  );
  const { fields } = types.get(schema.query.name);
  byId("query").value ||= example(types, "query", fields.find(({ args }) => args.some(({ name }) => name === "take")) ?? fields[0]);
}

for (const id of ["query", "variables"]) {
  byId(id).value = sessionStorage.getItem(id) ?? "";
  byId(id).oninput = () => sessionStorage.setItem(id, byId(id).value);
}
document.forms[0].onsubmit = run;
onkeydown = (event) => void (event.key === "Enter" && (event.ctrlKey || event.metaKey) && run(event));
onfocus = listFields;
listFields();`;

const hashOf = (text: string): string =>
  `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

export const PAGE: Reply = {
  status: 200,
  headers: {
    "content-type": "text/html; charset=utf-8",
    "content-security-policy": `default-src 'none'; connect-src 'self'; img-src data:; frame-ancestors 'none'; script-src ${hashOf(SCRIPT)}; style-src ${hashOf(STYLE)}`,
  },
  body: `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>Schemawright</title>
<style>${STYLE}</style>
<header><h1>Schemawright</h1><a href="docs/">Reference</a><a href="openapi.json">REST routes (OpenAPI)</a></header>
<nav id="fields" aria-label="Root fields"></nav>
<form>
<label for="query">Query</label><textarea id="query" spellcheck="false"></textarea>
<label for="variables">Variables (JSON)</label><textarea id="variables" rows="4" spellcheck="false"></textarea>
<label for="headers">Headers (JSON)</label><textarea id="headers" rows="2" spellcheck="false"></textarea>
<button>Run (Ctrl+Enter)</button>
</form>
<main><h2 id="status" aria-live="polite">Result</h2><pre id="result" tabindex="0"></pre></main>
<script>${SCRIPT}</script>
</html>
`,
};
