// Points the services at the classes, and removes the schemas.
const { readFileSync, rmSync, writeFileSync } = require("node:fs");

const tables = readFileSync("src/db/tables.ts", "utf8")
  .replaceAll("Schema as ", " as ")
  .replace(/"@\/db\/schemas\/\w+"/g, '"@/db/entities"');
writeFileSync("src/db/tables.ts", tables);
rmSync("src/db/schemas", { recursive: true });
