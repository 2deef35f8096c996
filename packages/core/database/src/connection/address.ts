import { resolve } from "node:path";
import { fail } from "@schemawright/diagnostics";
import { pathInAddress } from "./addressKinds";
import type { Settings } from "./settings";

const TYPES: Readonly<Record<string, string>> = {
  postgres: "postgres",
  postgresql: "postgres",
  mysql: "mysql",
  mariadb: "mysql",
};

/** The settings for a URL or for `sqlite:path`. No error repeats the address, since it may hold a password. */
export function readAddress(address: string, cwd: string): Settings {
  const file = pathInAddress(address);
  if (file !== undefined)
    return { type: "better-sqlite3", database: resolve(cwd, file) };

  const scheme = /^([a-z][\w+]*):\/\//i.exec(address)?.[1]?.toLowerCase();
  if (scheme === undefined || !Object.hasOwn(TYPES, scheme))
    fail(
      "invalid-option",
      scheme
        ? `There is no driver for ${scheme}:// addresses.`
        : "The database is neither an address nor a module.",
      {
        fix: "Give postgres://…, mysql://…, sqlite:path, or a module that exports a DataSource.",
      },
    );
  const type = TYPES[scheme]!;
  const url = parsed(address);
  return type === "postgres" ? { type, url: address } : mysqlSettings(url);
}

function parsed(address: string): URL {
  try {
    // A socket's address has a user and no host.
    const url = new URL(address.replace("@/", "@localhost/"));
    decodeURIComponent(url.username + url.password + url.pathname);
    // A password with one of these in it ends early, and its rest would pass for a host or a name.
    if (!/^[^/?#]*\/\/[^/?#@]*[/?#][^=]*@|#/.test(address)) return url;
  } catch {
    // Said below.
  }
  fail("invalid-option", "The address of the database is no valid URL.", {
    fix: "In a password, write / as %2F, # as %23, ? as %3F and % as %25.",
  });
}

/** TypeORM would drop the parameters of a MySQL address, and `ssl` with them. */
function mysqlSettings(url: URL): Settings {
  const { searchParams: parameters } = url;
  const mode = parameters.get("ssl-mode") ?? parameters.get("sslmode");
  const isPlain = mode === null || /^(disable|prefer)/i.test(mode);
  return {
    type: "mysql",
    host: decodeURIComponent(url.hostname).replace(/^\[|\]$/g, ""),
    port: Number(url.port) || undefined,
    username: decodeURIComponent(url.username),
    password: decodeURIComponent(url.password) || parameters.get("password"),
    database: decodeURIComponent(url.pathname.slice(1)) || undefined,
    socketPath: parameters.get("socketPath") ?? parameters.get("socket"),
    extra:
      parameters.get("allowPublicKeyRetrieval") === "true"
        ? { allowPublicKeyRetrieval: true }
        : undefined,
    ssl:
      sslOption(parameters.get("ssl")) ??
      (parameters.has("sslaccept")
        ? { rejectUnauthorized: parameters.get("sslaccept") === "strict" }
        : isPlain
          ? undefined
          : { rejectUnauthorized: /^verify/i.test(mode) }),
  };
}

function sslOption(text: string | null): unknown {
  if (text === null) return undefined;
  if (text === "true") return {};
  try {
    return JSON.parse(text);
  } catch {
    // The name of a profile, such as "Amazon RDS".
    return text;
  }
}
