// The certificates of the test servers, made anew at each start so that none is stored or expires.
import { execFileSync } from "node:child_process";

/**
 * Writes `<name>.pem` and `<name>.key` into the folder, for these names:
 * - `ca` signs the next two.
 * - `server` is valid for `localhost` only, so `127.0.0.1` reaches the same server as a wrong host.
 * - `client` is for the user `by_certificate`.
 * - `other-ca` signs nothing.
 */
export function makeCertificates(folder) {
  const make = (name, commonName, more = "") =>
    execFileSync(
      "openssl",
      `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout ${name}.key -out ${name}.pem -subj /CN=${commonName} ${more}`
        .trim()
        .split(" "),
      { cwd: folder, stdio: "pipe" },
    );
  const signed = "-CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE";
  make("ca", "test-authority");
  make("other-ca", "other-authority");
  make("server", "localhost", `${signed} -addext subjectAltName=DNS:localhost`);
  make("client", "by_certificate", signed);
}
