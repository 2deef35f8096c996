import { onTestFinished } from "vitest";
import { Project } from "./project";

/** A project that is removed when the running test ends. */
export function testProject(...args) {
  const project = new Project(...args);
  onTestFinished(() => project.remove());
  return project;
}
