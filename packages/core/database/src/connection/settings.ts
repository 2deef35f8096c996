import { dialectOfDriver, type ServerSettings } from "@schemawright/sql";
import type { Tls } from "./tls";

/** The options of a `DataSource`. Those that come from the address of a server also have `tls` and `ignoredParameters`. */
export type Settings = Readonly<Record<string, unknown>> & {
  type: string;
  tls?: Tls;
  ignoredParameters?: readonly string[];
};

/** How an address reaches one kind of server through its driver. */
export interface ServerDriver {
  readAddress(url: URL, cwd: string, address: string): Settings;
  /** The options under which the driver does what `settings.tls` asks. */
  tlsOptions(settings: Settings): object;
  /** The parameters that the fix of an error names. */
  spelling: { caFile: string; verifyCa: string; disable: string };
}

/** How the server of these settings is reached, or undefined if the database is a file. */
export const serverOf = ({
  type,
}: {
  type: string;
}): ServerSettings | undefined => dialectOfDriver(type)?.connection.server;

/** With the credentials of the primary server, where there are several. */
export function credentialsOf(settings: Settings): Record<string, unknown> {
  const { master } = (settings.replication ?? {}) as { master?: object };
  return { ...settings, ...master, ...(settings.extra as object | undefined) };
}
