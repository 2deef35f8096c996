import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, relative } from "node:path";
import {
  DIALECTS,
  TYPEORM_VERSIONS,
  withTypeorm,
} from "../support/equivalence";
import { newDatabase, runSql } from "../support/newDatabase";
import { provePull, pullInto } from "../support/pulled";
import { filesBelow } from "./findSchemas";

/** Dumps use the commands of the servers' own clients. One that makes a database for itself is kept to ours. */
async function load(project, dialect, path) {
  const text = [path, path.replace(/\.sql$/, ".data.sql")]
    .filter(existsSync)
    .map((each) => readFileSync(each, "utf8"))
    .join("\n");
  if (dialect === "sqlite") return newDatabase(project, dialect, text);
  const address = await newDatabase(project, dialect);
  const { hostname, port, username, pathname } = new URL(address);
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
  return load(project, dialect, path);
}

/** Each dump in a folder named after its dialect, as entities and by way of SDL, under both versions of TypeORM. */
export function pullCases(folder) {
  const dumps = filesBelow(folder).filter(
    (path) =>
      /(?<!\.data)\.sql$/.test(path) &&
      DIALECTS.includes(basename(dirname(path))),
  );
  return dumps.flatMap((path) =>
    Object.keys(TYPEORM_VERSIONS).flatMap((version) =>
      ["entities", "sdl"].map((to) => ({
        name: `${relative(folder, path)} as ${to} on ${version}`,
        packages: withTypeorm(version),
        async run(project) {
          const address = await load(project, basename(dirname(path)), path);
          const warnings = pullInto(project, address, to);
          const proof = provePull(project, address, warnings);
          const faults = [
            ...proof.pending,
            ...proof.unreadable,
            ...proof.unwarned,
          ];
          if (faults.length > 0) throw new Error(faults.slice(0, 5).join("\n"));
          return {
            note: `${proof.tables - proof.exempt.length} of ${proof.tables} tables synchronized, ${proof.rows} rows read`,
          };
        },
      })),
    ),
  );
}
