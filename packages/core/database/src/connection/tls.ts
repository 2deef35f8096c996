// The TLS modes that PostgreSQL and MySQL share, under libpq's names, and what each asks of a driver.

import { createSecureContext, type SecureContextOptions } from "node:tls";
import { fail } from "@schemawright/diagnostics";
import { choose, type Parameters } from "./parameters";

/** From the weakest to the strictest. */
const MODES = [
  "disable",
  "allow",
  "prefer",
  "require",
  "verify-ca",
  "verify-full",
] as const;
export type TlsMode = (typeof MODES)[number];

/** What an address asks of TLS. */
export interface Tls {
  /** The ways to connect, in the order in which they are tried: `true` is with TLS. */
  tries: readonly boolean[];
  checksAuthority: boolean;
  /** The name or IP address that the certificate must be for, if that is checked. */
  checkedHost: string | undefined;
  /** Certificates, keys and versions. */
  options: SecureContextOptions;
  /** The name of a list of authorities that comes with mysql2. */
  profile?: string;
}

export const VERSIONS = {
  TLSv1: "TLSv1",
  "TLSv1.1": "TLSv1.1",
  "TLSv1.2": "TLSv1.2",
  "TLSv1.3": "TLSv1.3",
} as const;

export const isAtLeast = (mode: TlsMode, least: TlsMode): boolean =>
  MODES.indexOf(mode) >= MODES.indexOf(least);

/** Where several parameters of an address ask for a mode, each of them is satisfied. */
export function strictestOf(
  ...asked: (TlsMode | undefined)[]
): TlsMode | undefined {
  const mode = MODES.findLast((each) => asked.includes(each));
  if (asked.includes("disable") && mode !== "disable")
    fail(
      "invalid-option",
      "One parameter of the address turns TLS off, and another asks for it.",
    );
  return mode;
}

/** Whether Prisma's `sslaccept` asks for the certificate to be checked, if it is given. */
export const takeSslAccept = (parameters: Parameters): boolean | undefined =>
  choose(parameters.take("sslaccept"), {
    strict: true,
    accept_invalid_certs: false,
  });

export function tlsFor(
  mode: TlsMode,
  host: string,
  options: SecureContextOptions = {},
): Tls {
  try {
    createSecureContext(options);
  } catch (error) {
    // The drivers would meet this in the middle of a handshake, where not all of them catch it.
    fail(
      "invalid-option",
      `The certificates, key or ciphers of the address cannot be used: ${(error as { code: string }).code}.`,
      {
        fix: "A key must belong to its certificate, and an encrypted one needs its password.",
      },
    );
  }
  // Anyone can get a certificate from one of Node's authorities, so without a CA file only the host check proves anything.
  const checksHost =
    mode === "verify-full" || (mode === "verify-ca" && !options.ca);
  return {
    tries:
      mode === "allow"
        ? [false, true]
        : mode === "prefer"
          ? [true, false]
          : [mode !== "disable"],
    checksAuthority: isAtLeast(mode, "verify-ca") || Boolean(options.ca),
    checkedHost: checksHost ? host : undefined,
    options,
  };
}
