import { main } from "../../cli/src/main";
import { succeeded } from "./project";

/**
 * Runs a command in this process, which saves starting Node. It has no standard input, and runs each of a project's
 * modules only once.
 */
export async function runIn(project, ...args) {
  const printed = { stdout: "", stderr: "" };
  const [cwd, stdout, stderr] = [
    process.cwd(),
    process.stdout.write,
    process.stderr.write,
  ];
  for (const name of ["stdout", "stderr"])
    process[name].write = (text) => ((printed[name] += text), true);
  process.chdir(project.root);
  try {
    const status = await main(["node", "schemawright", ...args]);
    return { status, ...printed };
  } finally {
    process.chdir(cwd);
    [process.stdout.write, process.stderr.write] = [stdout, stderr];
  }
}

export async function mustRunIn(project, ...args) {
  return succeeded(await runIn(project, ...args));
}
