// What the errors of drivers mean, and how they are told to the user.

import {
  fail,
  messageOf,
  own,
  SchemawrightError,
} from "@schemawright/diagnostics";
import { driverOfAddress } from "./address";
import { withoutSecrets } from "./secrets";
import { credentialsOf, serverOf, type Settings } from "./settings";

const codeOf = (error: unknown): string =>
  String((error as { code?: unknown }).code ?? "");

export function isFromDatabase(error: unknown): boolean {
  return (
    error instanceof Error &&
    (/^Query(Failed|Runner)/.test(error.name) ||
      "code" in error ||
      /not a database|malformed/.test(error.message))
  );
}

export const lacksTls = (error: unknown): boolean =>
  /erver does not support (SSL|secure) connection/.test(messageOf(error));

/**
 * Whether the other of TLS and plain text might succeed. That is so where the server has no TLS, and for libpq also where
 * the handshake fails or `pg_hba.conf` refuses (28000). The codes of mysql2's handshake do not match, since `mysql` gives up.
 */
export const isRefusedTransport = (error: unknown): boolean =>
  lacksTls(error) ||
  /^(28000$|EPROTO$|ERR_SSL_|UNABLE_TO_|CERT_|CRL_)|SELF_SIGNED_CERT/.test(
    codeOf(error),
  );

const REASONS: Readonly<Record<string, string>> = {
  ECONNREFUSED: "nothing listens there",
  ENOTFOUND: "no host has that name",
  EAI_AGAIN: "the name of the host cannot be looked up",
  ETIMEDOUT: "it does not answer",
  ENOENT: "a socket or a certificate file is missing",
  PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED:
    "it takes this password only over TLS, or encrypted with its public key",
};

const WRONG_HOST = /does not match certificate/;

function reasonOf(error: unknown): string {
  const said = messageOf(error).split("\n")[0]!.replace(/\.$/, "");
  if (lacksTls(error)) return "it does not offer TLS";
  if (WRONG_HOST.test(said)) return "its certificate is for another host";
  if (/client password must be a/.test(said)) return "it wants a password";
  return own(REASONS, codeOf(error)) ?? said;
}

/** The parameter of the address that would get past this failure. */
function fixOf(error: unknown, settings: Settings): string | undefined {
  const spelling = driverOfAddress(settings)?.spelling;
  if (!spelling) return undefined;
  const { caFile, verifyCa, disable } = spelling;
  const said = messageOf(error);
  if (codeOf(error) === "PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED")
    return "Use TLS, or add server-public-key-path=<file> to the address. On a network that you trust, get-server-public-key=true will do.";
  if (WRONG_HOST.test(said))
    return `Use the host that the certificate names. To check only who signed it, give ${verifyCa}&${caFile}=<file>.`;
  if (/self.signed certificate|unable to (verify|get local)/.test(said))
    return `The address needs the certificate of the authority that signed the server's, as ${caFile}=<file>. If it has a file, that is another authority's.`;
  if (lacksTls(error) || /unsupported protocol|protocol version/.test(said))
    return `Set up TLS on the server. On a network that you trust, ${disable} will do.`;
  return undefined;
}

function placeOf(settings: Settings): string {
  const { url, host, port } = credentialsOf(settings);
  const place =
    typeof url === "string"
      ? /\/\/(?:[^/]*@)?([^/?]*)/.exec(url)?.[1]
      : [host, port].filter(Boolean).join(":");
  return place || "the database";
}

/** Throws what a driver threw as a diagnostic, of one line and with no secret in it. */
export function failConnection(
  error: unknown,
  settings: Settings,
  isOpen: boolean,
): never {
  if (error instanceof SchemawrightError) throw error;
  const subject =
    isOpen || !serverOf(settings)
      ? "The database cannot be read"
      : `Cannot connect to ${placeOf(settings)}`;
  fail(
    "connection-failed",
    withoutSecrets(`${subject}: ${reasonOf(error)}.`, settings),
    { fix: fixOf(error, settings) },
  );
}
