import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { newDatabase, runSql } from "./newDatabase";

/** Dumps use the commands of the servers' own clients. One that makes a database for itself is kept to ours. */
export async function loadDump(project, dialect, path) {
  const text = [path, path.replace(/\.sql$/, ".data.sql")]
    .filter(existsSync)
    .map((each) => readFileSync(each, "utf8"))
    .join("\n");
  if (dialect === "sqlite") return newDatabase(project, dialect, text);
  const address = await newDatabase(project, dialect);
  const { hostname, port, username, password, pathname } = new URL(address);
  const own = /^(?:USE|\\c) `?(\w+)/im.exec(text)?.[1];
  const input = text
    .replace(/^((DROP|CREATE) DATABASE |USE |\\c ).*/gim, "")
    .replace(dialect === "mysql" ? /^(DROP|CREATE) SCHEMA .*/gim : /^$/, "")
    .replaceAll(` ${own}.`, " ");
  const [client, ...args] =
    dialect === "postgres"
      ? ["psql", "-q", "-v", "ON_ERROR_STOP=1", address]
      : [
          "mariadb",
          "-h",
          hostname,
          "-P",
          port,
          "-u",
          username,
          `--password=${password}`,
          pathname.slice(1),
        ];
  const { status, stderr } = spawnSync(client, args, {
    input,
    encoding: "utf8",
    stdio: ["pipe", "ignore", "pipe"],
  });
  if (status === 0) return address;
  const [, role] = /role ("\w+") does not exist/.exec(stderr) ?? [];
  if (!role) throw new Error(stderr);
  await runSql(address, `CREATE ROLE ${role}`);
  return loadDump(project, dialect, path);
}
