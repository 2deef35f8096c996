import { newDatabase } from "../support/newDatabase";
import { cli, Project } from "../support/project";
import { startServers } from "../support/servers";
import { tables } from "./inputs";
import { printTable, race } from "./measure";
import { installPeers } from "./installPeers";

export async function racePull(rounds) {
  // Its driver for SQLite would have to be compiled, and is not used.
  const installed = installPeers("modelGenerator", "--ignore-scripts");
  const project = new Project();
  const stop = await startServers();
  try {
    for (const dialect of ["postgres", "mysql"]) {
      const address = await newDatabase(project, dialect, tables(500, dialect));
      const { hostname, port, username, pathname } = new URL(address);
      const engine = dialect === "mysql" ? "mariadb" : dialect;
      const contenders = {
        Schemawright: { args: [cli, "pull", address, "--out", "out"] },
        "typeorm-model-generator": {
          args: [
            installed("typeorm-model-generator/bin/typeorm-model-generator"),
            ...["-h", hostname, "-p", port, "-u", username, "-x", ""],
            ...[
              "-d",
              pathname.slice(1),
              "-e",
              engine,
              "-o",
              "out",
              "--noConfig",
            ],
          ],
        },
      };
      const rows = race(project, contenders, rounds);
      // The peer exits with 0 when it fails.
      if (project.list("out").length < 500)
        throw new Error("Files are missing.");
      printTable(`Pulling 500 tables from ${engine}`, rows);
    }
  } finally {
    await stop();
    project.remove();
  }
}
