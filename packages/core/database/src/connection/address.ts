import { resolve } from "node:path";
import { fail, type Reporter } from "@schemawright/diagnostics";
import { pathInAddress } from "./addressKinds";
import { mysql2 } from "./mysqlAddress";
import { pg } from "./postgresAddress";
import type { ServerDriver, Settings } from "./settings";

const DRIVERS: Readonly<Record<string, ServerDriver>> = {
  postgres: pg,
  postgresql: pg,
  mysql: mysql2,
  mariadb: mysql2,
};

/** The driver for settings that came from an address. Those of a user's DataSource are passed on as they are. */
export const driverOfAddress = ({
  tls,
  type,
}: Settings): ServerDriver | undefined => tls && DRIVERS[type];

/** The settings for a URL or for `sqlite:path`. No error repeats the address, since it may hold a password. */
export function readAddress(address: string, cwd: string): Settings {
  const file = pathInAddress(address);
  if (file !== undefined)
    return { type: "better-sqlite3", database: resolve(cwd, file) };

  const scheme = /^([a-z][\w+]*):\/\//i.exec(address)?.[1]?.toLowerCase();
  if (scheme === undefined || !Object.hasOwn(DRIVERS, scheme))
    fail(
      "invalid-option",
      scheme
        ? `There is no driver for ${scheme}:// addresses.`
        : "The database is neither an address nor a module.",
      {
        fix: "Give postgres://…, mysql://…, sqlite:path, or a module that exports a DataSource.",
      },
    );
  return DRIVERS[scheme]!.readAddress(parsed(address), cwd, address);
}

export function warnOfIgnoredParameters(
  { ignoredParameters = [] }: Settings,
  report: Reporter,
): void {
  for (const name of ignoredParameters)
    report.warning(
      "ignored-option",
      `The parameter ${name} of the address has no effect.`,
    );
}

function parsed(address: string): URL {
  try {
    // A socket's address has a user and no host.
    const url = new URL(address.replace("@/", "@localhost/"));
    decodeURIComponent(
      [url.username, url.password, url.hostname, url.pathname].join(),
    );
    // A password with one of these in it ends early, and its rest would pass for a host or a name.
    if (!/^[^/?#]*\/\/[^/?#@]*[/?#][^=]*@|#/.test(address)) return url;
  } catch {
    // Said below.
  }
  fail("invalid-option", "The address of the database is no valid URL.", {
    fix: "In a password, write / as %2F, # as %23, ? as %3F and % as %25.",
  });
}
