// Reads a PostgreSQL address as libpq does. pg's own reading of TLS differs from libpq's and between its versions, and even
// its libpq mode never falls back to plain text. So pg is given an address without those parameters.

import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fail } from "@schemawright/diagnostics";
import {
  choose,
  Parameters,
  readNamedFile,
  type Parameter,
} from "./parameters";
import type { ServerDriver, Settings } from "./settings";
import {
  isAtLeast,
  strictestOf,
  takeSslAccept,
  tlsFor,
  VERSIONS,
  type Tls,
  type TlsMode,
} from "./tls";

/** pg reads these itself, but for Prisma's `schema`, which the commands read. */
const PASSED_ON = [
  "host",
  "port",
  "user",
  "password",
  "options",
  "application_name",
  "fallback_application_name",
  "client_encoding",
  "statement_timeout",
  "lock_timeout",
  "query_timeout",
  "idle_in_transaction_session_timeout",
  "schema",
];

/** `no-verify` is pg's own. */
const MODES: Record<string, TlsMode> = {
  disable: "disable",
  allow: "allow",
  prefer: "prefer",
  require: "require",
  "verify-ca": "verify-ca",
  "verify-full": "verify-full",
  "no-verify": "require",
};

/** `ssl=true` keeps the meaning that it has to pg and JDBC, which is stricter than libpq's. */
const SSL: Record<string, TlsMode> = {
  true: "verify-full",
  1: "verify-full",
  false: "disable",
  0: "disable",
  "no-verify": "require",
};

export const pg: ServerDriver = {
  readAddress: postgresSettings,
  tlsOptions: pgTlsOptions,
  spelling: {
    caFile: "sslrootcert",
    verifyCa: "sslmode=verify-ca",
    disable: "sslmode=disable",
  },
};

function postgresSettings(url: URL, cwd: string, address: string): Settings {
  const parameters = new Parameters(url);
  const passed = new URLSearchParams();
  for (const name of PASSED_ON) {
    const parameter = parameters.take(name);
    if (parameter) passed.set(name, parameter.value);
  }
  // If an address has a space, pg escapes all of it once more.
  const escaped = address.replaceAll(" ", "%20");
  const [, server, path] = /^(.*?\/\/[^/?]*)([^?]*)/s.exec(escaped)!;
  const database = parameters.take("dbname")?.value;
  const host =
    passed.get("host") ||
    (!server!.endsWith("@") &&
      decodeURIComponent(url.hostname).replace(/^\[|\]$/g, "")) ||
    process.env.PGHOST ||
    "localhost";
  return {
    type: "postgres",
    url:
      server! +
      (database === undefined ? path : `/${encodeURI(database)}`) +
      (passed.size > 0 ? `?${passed}` : ""),
    connectTimeoutMS: parameters.takeMilliseconds("connect_timeout"),
    ...readTls(parameters, host, cwd),
    ignoredParameters: parameters.finish(
      "Set TLS with sslmode, sslrootcert, sslcert and sslkey.",
    ),
  };
}

function fromEnvironment(name: string): Parameter | undefined {
  const value = process.env[name];
  return value ? { name, value } : undefined;
}

/** One of the files that libpq uses when they exist. */
function fromHomeFolder(file: string): Parameter | undefined {
  const value =
    process.platform === "win32"
      ? join(process.env.APPDATA ?? "", "postgresql", file)
      : join(homedir(), ".postgresql", file);
  return existsSync(value) ? { name: `libpq's ${file}`, value } : undefined;
}

function readTls(
  parameters: Parameters,
  host: string,
  cwd: string,
): { tls: Tls; extra: object } {
  const setting = (name: string) =>
    parameters.take(name) ??
    fromEnvironment(`PG${name.replaceAll("_", "").toUpperCase()}`);

  // These are taken only with the values that change nothing here.
  choose(setting("gssencmode"), { disable: true, prefer: true });
  choose(setting("sslcompression"), { 0: true });
  choose(setting("sslsni"), { 1: true });
  choose(setting("sslcertmode"), { allow: true });
  parameters.take("uselibpqcompat");

  const isStrict = takeSslAccept(parameters);
  let [ca, cert] = [parameters.take("sslrootcert"), parameters.take("sslcert")];
  const key = setting("sslkey");
  // To Prisma, whose addresses have `sslaccept`, `sslcert` is the file of the authority.
  if (isStrict !== undefined && !ca && !key) [ca, cert] = [cert, undefined];
  ca ??= fromEnvironment("PGSSLROOTCERT") ?? fromHomeFolder("root.crt");
  cert ??= fromEnvironment("PGSSLCERT") ?? fromHomeFolder("postgresql.crt");
  const crl = setting("sslcrl") ?? fromHomeFolder("root.crl");
  const passphrase = parameters.take("sslpassword")?.value;
  const minVersion = choose(setting("ssl_min_protocol_version"), VERSIONS);
  const maxVersion = choose(setting("ssl_max_protocol_version"), VERSIONS);

  const isSystem = ca?.value === "system";
  const stated = [
    choose(parameters.take("sslmode"), MODES),
    choose(parameters.take("ssl"), SSL),
    choose<TlsMode>(parameters.take("requiressl"), {
      1: "require",
      0: "prefer",
    }),
  ];
  const binding = choose(setting("channel_binding"), {
    disable: "disable",
    prefer: "prefer",
    require: "require",
  });
  const sslnegotiation = choose(setting("sslnegotiation"), {
    postgres: "postgres",
    direct: "direct",
  });
  const mode =
    strictestOf(
      stated.find(Boolean) ?? choose(fromEnvironment("PGSSLMODE"), MODES),
      isStrict || isSystem ? "verify-full" : undefined,
      // pg cannot insist on channel binding, so the certificate has to prove who the server is.
      binding === "require" ? "verify-ca" : undefined,
      sslnegotiation === "direct" ? "require" : undefined,
    ) ?? "prefer";
  // libpq uses no TLS on a Unix socket, whatever the mode.
  if (mode === "disable" || host.startsWith("/"))
    return { tls: tlsFor("disable", host), extra: {} };

  const keyOfCert = cert && (key ?? fromHomeFolder("postgresql.key"));
  if (cert && !keyOfCert)
    fail("invalid-option", `The client certificate has no key.`, {
      fix: "Add sslkey. If the file is the certificate of an authority, give it as sslrootcert.",
    });
  const skipsCa =
    isSystem || (isStrict === false && !isAtLeast(mode, "verify-ca"));
  return {
    tls: tlsFor(mode, host, {
      ca: skipsCa ? undefined : readNamedFile(ca, cwd),
      crl: readNamedFile(crl, cwd),
      cert: readNamedFile(cert, cwd),
      key: readNamedFile(keyOfCert, cwd),
      passphrase,
      minVersion,
      maxVersion,
    }),
    extra: {
      sslnegotiation,
      enableChannelBinding: binding === "prefer" || binding === "require",
    },
  };
}

function pgTlsOptions({ tls }: Settings): object {
  const { options, checksAuthority, checkedHost } = tls!;
  return {
    ssl: {
      ...options,
      rejectUnauthorized: checksAuthority,
      // Older versions of pg leave the host out, and Node then checks an IP address as if it were `localhost`.
      ...(checkedHost ? { host: checkedHost } : { checkServerIdentity() {} }),
    },
  };
}
