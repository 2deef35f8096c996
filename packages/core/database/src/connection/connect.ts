import { messageOf } from "@schemawright/diagnostics";
import type * as TypeormModule from "typeorm";
import type { DataSource, DataSourceOptions } from "typeorm";
import { dialectOfDriver } from "../dialects";
import { withoutSecrets } from "./secrets";
import { credentialsOf, type Settings } from "./settings";

export type Typeorm = typeof TypeormModule;

/** TypeORM reads MariaDB's catalogue wrongly unless it is told which of the two the server is. */
export async function connect(
  { DataSource }: Pick<Typeorm, "DataSource">,
  settings: Settings,
): Promise<DataSource> {
  const open = (type: string): Promise<DataSource> =>
    new DataSource({ ...settings, type } as DataSourceOptions).initialize();
  const source = await open(settings.type);
  if (dialectOfDriver(settings.type) !== "mysql") return source;
  let type: string | undefined;
  try {
    const [{ version }] = await source.query("SELECT VERSION() AS version");
    type = /mariadb/i.test(version) ? "mariadb" : "mysql";
  } finally {
    if (type !== settings.type) await source.destroy();
  }
  return type === settings.type ? source : open(type);
}

export function isFromDatabase(error: unknown): boolean {
  return (
    error instanceof Error &&
    (/^Query(Failed|Runner)/.test(error.name) ||
      "code" in error ||
      /not a database|malformed/.test(error.message))
  );
}

const REASONS: Readonly<Record<string, string>> = {
  ECONNREFUSED: "nothing listens there",
  ENOTFOUND: "no host has that name",
  EAI_AGAIN: "the name of the host cannot be looked up",
  ETIMEDOUT: "it does not answer",
  ENOENT: "a socket or a certificate file is missing",
};

function explain(error: unknown, settings: Settings, isOpen: boolean): string {
  const { code = "" } = error as { code?: string };
  const said = messageOf(error).split("\n")[0]!.replace(/\.$/, "");
  const reason = Object.hasOwn(REASONS, code)
    ? REASONS[code]
    : /client password must be a/.test(said)
      ? "it wants a password"
      : said;
  if (isOpen || dialectOfDriver(settings.type) === "sqlite")
    return `The database cannot be read: ${reason}.`;
  const { url, host, port } = credentialsOf(settings);
  const place =
    typeof url === "string"
      ? /\/\/(?:[^/]*@)?([^/?]*)/.exec(url)?.[1]
      : [host, port].filter(Boolean).join(":");
  return `Cannot connect to ${place || "the database"}: ${reason}.`;
}

/** What a driver threw, as one line with no secret in it. */
export const connectionProblem = (
  error: unknown,
  settings: Settings,
  isOpen: boolean,
): string => withoutSecrets(explain(error, settings, isOpen), settings);
