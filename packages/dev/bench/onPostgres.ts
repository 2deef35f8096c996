import { Project } from "../support/project";
import { startOwnServer } from "../support/servers";

/** Runs `work` with a project, and with a PostgreSQL that nothing else uses. */
export async function onPostgres(work) {
  Object.assign(process.env, { NODE_ENV: "production", TZ: "UTC" });
  const { url, stop } = await startOwnServer("postgres");
  process.env.TEST_POSTGRES_URL = url;
  const project = new Project();
  try {
    await work(project);
  } finally {
    await stop();
    project.remove();
  }
}

export const get = (path) => ({ path });
export const post = (path, body) => ({
  path,
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify(body),
});
export const graphql = (query, variables) =>
  post("/graphql", { query, variables });
