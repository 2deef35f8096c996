// Reads a MySQL address, whose parameters mean what the options of the `mysql` client do. TypeORM would drop them all.

import { connect } from "node:net";
import type { SecureContextOptions } from "node:tls";
import { fail, isRecord } from "@schemawright/diagnostics";
import {
  BOOLEANS,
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

/** MySQL's names, and then libpq's. */
const MODES: Record<string, TlsMode> = {
  DISABLED: "disable",
  PREFERRED: "prefer",
  REQUIRED: "require",
  VERIFY_CA: "verify-ca",
  VERIFY_IDENTITY: "verify-full",
  disable: "disable",
  prefer: "prefer",
  require: "require",
  "verify-full": "verify-full",
};

export const mysql2: ServerDriver = {
  readAddress: mysqlSettings,
  tlsOptions: mysql2TlsOptions,
  spelling: {
    caFile: "ssl-ca",
    verifyCa: "ssl-mode=VERIFY_CA",
    disable: "ssl-mode=DISABLED",
  },
};

function mysqlSettings(url: URL, cwd: string): Settings {
  const parameters = new Parameters(url);
  const host = decodeURIComponent(url.hostname).replace(/^\[|\]$/g, "");
  const password = parameters.take("password")?.value;
  const socketPath = parameters.take("socketPath", "socket")?.value;
  const asksForKey = choose(
    parameters.take("get-server-public-key", "allowPublicKeyRetrieval"),
    BOOLEANS,
  );
  const serverPublicKey = readNamedFile(
    parameters.take("server-public-key-path"),
    cwd,
  );
  return {
    type: "mysql",
    host,
    port: Number(url.port) || undefined,
    username: decodeURIComponent(url.username),
    password: decodeURIComponent(url.password) || password,
    database: decodeURIComponent(url.pathname.slice(1)) || undefined,
    socketPath,
    connectTimeout: parameters.takeMilliseconds("connect-timeout"),
    // Older versions of mysql2 warn of these options even when they are undefined.
    extra: {
      ...(asksForKey && { allowPublicKeyRetrieval: true }),
      ...(serverPublicKey && { serverPublicKey }),
    },
    tls: readTls(parameters, host || "localhost", Boolean(socketPath), cwd),
    ignoredParameters: parameters.finish(
      "Set TLS with ssl-mode, ssl-ca, ssl-cert and ssl-key.",
    ),
  };
}

function readTls(
  parameters: Parameters,
  host: string,
  isSocket: boolean,
  cwd: string,
): Tls {
  let [ca, cert] = [
    parameters.take("ssl-ca", "sslrootcert"),
    parameters.take("ssl-cert"),
  ];
  const key = parameters.take("ssl-key");
  // To Prisma, `sslcert` is the file of the authority.
  if (cert?.name === "sslcert" && !ca && !key) [ca, cert] = [cert, undefined];
  const ciphers = parameters.take("ssl-cipher")?.value;
  const listed = parameters.take("tls-version");
  const versions = listed?.value
    .split(",")
    .map((value) => choose({ ...listed, value }, VERSIONS)!)
    .sort();

  const ssl = readSslOption(parameters.take("ssl"));
  const isStrict = takeSslAccept(parameters);
  const mode =
    strictestOf(
      choose(parameters.take("ssl-mode"), MODES),
      ssl.mode,
      isStrict === undefined ? undefined : isStrict ? "verify-full" : "require",
    ) ?? (ca ? "verify-ca" : "prefer");
  // The client takes a socket to be safe enough, unless it is told to use TLS.
  if (mode === "disable" || (mode === "prefer" && isSocket))
    return tlsFor("disable", host);

  const { ca: inlineCa, ...inline } = ssl.options ?? {};
  const authority = readNamedFile(ca, cwd) ?? inlineCa;
  const tls = tlsFor(mode, host, {
    // Unlike libpq, the client checks nothing in a weaker mode, even if it has a CA file.
    ca: isAtLeast(mode, "verify-ca") ? authority : undefined,
    cert: readNamedFile(cert, cwd),
    // One file may hold both the certificate and its key.
    key: readNamedFile(key ?? cert, cwd),
    ciphers,
    minVersion: versions?.[0],
    maxVersion: versions?.at(-1),
    ...inline,
  });
  return { ...tls, profile: ssl.profile };
}

const INLINE_OPTION = /^(ca|cert|key|passphrase|ciphers|m(in|ax)Version)$/;

/** mysql2's own `ssl`: a boolean, its options as JSON, or the name of a profile such as "Amazon RDS". */
function readSslOption(parameter: Parameter | undefined): {
  mode?: TlsMode;
  options?: SecureContextOptions;
  profile?: string;
} {
  if (!parameter) return {};
  let json: unknown;
  try {
    json = JSON.parse(parameter.value);
  } catch {
    if (parameter.value === "Amazon RDS")
      return { mode: "verify-full", profile: parameter.value };
  }
  if (!isRecord(json))
    return { mode: choose(parameter, BOOLEANS) ? "verify-full" : "disable" };
  const { rejectUnauthorized, verifyIdentity, ...options } = json;
  if (!Object.keys(options).every((name) => INLINE_OPTION.test(name)))
    fail("invalid-option", "The JSON of ssl has an unsupported option.", {
      fix: "Give only rejectUnauthorized, verifyIdentity, ca, cert, key, passphrase, ciphers, minVersion and maxVersion.",
    });
  const mode =
    rejectUnauthorized === false
      ? "require"
      : verifyIdentity === false
        ? "verify-ca"
        : "verify-full";
  return { mode, options };
}

interface Mysql2 {
  ConnectionConfig?: { getSSLProfile(name: string): object };
}

function mysql2TlsOptions(settings: Settings): object {
  const { options, checksAuthority, checkedHost, profile } = settings.tls!;
  // This export and the host check both came with version 3.
  const { ConnectionConfig } = settings.driver as Mysql2;
  if (checkedHost && !ConnectionConfig)
    fail(
      "missing-package",
      "This version of mysql2 cannot check the host of a certificate.",
      { fix: "Run `npm install mysql2@3`." },
    );
  const ssl = {
    ...options,
    ...(profile && ConnectionConfig!.getSSLProfile(profile)),
    rejectUnauthorized: checksAuthority,
    verifyIdentity: Boolean(checkedHost),
  };
  if (!checkedHost || settings.socketPath) return { ssl };
  // mysql2 does not tell Node an IP address, which Node then checks as if it were `localhost` unless the socket names it.
  const stream = () =>
    Object.assign(
      connect({
        host: checkedHost,
        port: Number(settings.port ?? 3306),
        noDelay: true,
        keepAlive: true,
      }),
      { _host: checkedHost },
    );
  return { ssl, extra: { ...(settings.extra as object), stream } };
}
