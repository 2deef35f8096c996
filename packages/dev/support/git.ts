import { execFileSync } from "node:child_process";
import { testProject } from "./testProject";

export function git(project, ...args) {
  const settings = [
    "user.name=test",
    "user.email=test@example.com",
    "commit.gpgSign=false",
  ].flatMap((each) => ["-c", each]);
  return execFileSync("git", [...settings, ...args], {
    cwd: project.root,
    encoding: "utf8",
    stdio: "pipe",
  });
}

export function commit(project, files = {}) {
  project.write(files);
  git(project, "add", ".");
  git(project, "commit", "--quiet", "--message", "Change the files");
}

/** A test's project that is a git repository, with the files in its one commit. */
export function committedProject(files) {
  const project = testProject({ ".gitignore": "node_modules\n" });
  git(project, "init", "--quiet");
  commit(project, files);
  return project;
}
