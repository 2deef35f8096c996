/// <reference lib="dom" />
import { NAVIGATION_FILE, type NavigationRoot } from "./tree";

export interface LoadOptions {
  /** The path under which the site is served, such as `/docs`. */
  prefix?: string;
  /** Gets the error of the last attempt. By default it is logged. */
  onError?: (error: Error) => void;
}

const WAITS_MS = [300, 1500];
const requests = new Map<string, Promise<NavigationRoot[]>>();

export const withPrefix = (prefix: string | undefined, path: string): string =>
  (prefix ?? "").replace(/^(?!\/|\w+:|$)/, "/").replace(/\/+$/, "") + path;

async function request(url: string, attempt = 0): Promise<NavigationRoot[]> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the status is ${response.status}`);
    const roots: unknown = await response.json();
    if (!Array.isArray(roots)) throw new Error("it is no list");
    return roots as NavigationRoot[];
  } catch (cause) {
    if (attempt === WAITS_MS.length)
      throw new Error(`${url} cannot be loaded: ${(cause as Error).message}`, {
        cause,
      });
    await new Promise((resolve) => setTimeout(resolve, WAITS_MS[attempt]));
    return request(url, attempt + 1);
  }
}

/** Fetches the tree once for all callers. After a failure, the next call asks again. It does nothing on a server. */
export function loadNavigation(
  callback: (navigation: NavigationRoot[]) => void,
  { prefix, onError = console.error }: LoadOptions = {},
): void {
  if (typeof window === "undefined") return;
  const url = withPrefix(prefix, `/${NAVIGATION_FILE}`);
  if (!requests.has(url)) {
    const made = request(url);
    requests.set(url, made);
    made.catch(() => requests.delete(url));
  }
  void requests.get(url)!.then(callback, onError);
}
