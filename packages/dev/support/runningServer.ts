import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as pause } from "node:timers/promises";
import { cli } from "./project";

/** Starts a program in a project, and waits until it prints its address on standard error. */
export async function startProgram(project, args) {
  const child = spawn(process.execPath, args, {
    cwd: project.root,
    stdio: ["ignore", "ignore", "pipe"],
  });
  const exit = once(child, "close");
  let [unread, isOver] = ["", false];
  child.stderr.setEncoding("utf8").on("data", (text) => (unread += text));
  void exit.then(() => (isOver = true));

  /** Gives what was printed since the last call, up to a line that matches. */
  async function printed(pattern) {
    for (let waited = 0; !pattern.test(unread); waited += 20) {
      if (isOver || waited > 120_000)
        throw new Error(`${pattern} was not printed:\n${unread.slice(-4000)}`);
      await pause(20);
    }
    const text = unread;
    unread = "";
    return text;
  }

  const stop = async () => (child.kill(), (await exit)[0]);
  const greeting = await printed(/Serving .*http.*\n/).catch(async (error) => {
    await stop();
    throw error;
  });
  const url = /Serving .*(http\S+)/.exec(greeting)[1];
  const send = async (query, variables, headers) => {
    const response = await fetch(`${url}/graphql`, {
      method: "POST",
      headers: { "content-type": "application/json", ...headers },
      body: JSON.stringify({ query, variables }),
    });
    return response.json();
  };
  return {
    url,
    greeting,
    printed,
    stop,
    send,
    /** A request to the routes under `/api`. It gives the body with the `status`. */
    async rest(method, path, body, headers) {
      const response = await fetch(`${url}/api${path}`, {
        method,
        headers: { "content-type": "application/json", ...headers },
        body: body && JSON.stringify(body),
      });
      const isJson = response.headers.get("content-type")?.includes("json");
      return {
        status: response.status,
        ...(isJson && (await response.json())),
      };
    },
    /** The data of a request that must succeed. */
    async data(...request) {
      const { data, errors } = await send(...request);
      if (errors) throw new Error(JSON.stringify(errors.slice(0, 3)));
      return data;
    },
    /** The code of its first error. */
    code: async (...request) =>
      (await send(...request)).errors?.[0].extensions?.code,
  };
}

export const startServe = (project, ...args) =>
  startProgram(project, [cli, "serve", "--port", "0", ...args]);
