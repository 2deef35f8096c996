import { spawn } from "node:child_process";
import { once } from "node:events";
import { cli } from "../../../../dev/support/project";

/** The path of the migration whose name ends so. */
export const migrationPath = (project, name, folder = "migrations") =>
  `${folder}/${project.list(folder).find((path) => path.endsWith(`-${name}.ts`))}`;

export function editMigration(project, name, from, to) {
  const path = migrationPath(project, name);
  const text = project.read(path);
  if (text.search(from) < 0) throw new Error(`${from} is not in ${text}`);
  project.write({ [path]: text.replace(from, to) });
}

/** Runs the command beside the test, and gives its status and all that it printed. */
export async function runInBackground(project, ...args) {
  const child = spawn(process.execPath, [cli, ...args], {
    cwd: project.path(),
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr])
    stream.on("data", (chunk) => (output += chunk));
  const [status] = await once(child, "close");
  return { status, output };
}
