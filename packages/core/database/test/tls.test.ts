// Connects to real servers, and holds each result against that of the server's own client.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { runSql, selectRows } from "../../../dev/support/newDatabase";
import { SERVER_KINDS } from "../../../dev/support/serverKinds";
import { SERVERS } from "../../../dev/support/suite";
import { testProject } from "../../../dev/support/testProject";
import { Connection, readAddress } from "../src";

const cwd = process.env.TEST_CERTIFICATES;
const serverNamed = (name) => SERVERS.find((each) => each.name === name);
const certificate = (name) => readFileSync(join(cwd, name), "utf8");

const USES_TLS = {
  postgres:
    "SELECT ssl::int AS n FROM pg_stat_ssl WHERE pid = pg_backend_pid()",
  mysql: "SHOW SESSION STATUS LIKE 'Ssl_version'",
};
const transportIn = (answer) => (/^1|TLS/.test(answer) ? "TLS" : "plain");

/** "TLS", "plain", or the text of the refusal. */
async function ours(dialect, address) {
  const [row] = await Connection.use(
    readAddress(address, cwd),
    { folder: import.meta.dirname, cwd },
    (connection) => connection.query(USES_TLS[dialect]),
  ).catch(({ diagnostics: [{ message, fix }] }) => [`${message} ${fix}`]);
  return typeof row === "string" ? row : transportIn(row.n ?? row.Value);
}

function theirs(dialect, address) {
  const url = new URL(address);
  const [program, ...args] =
    dialect === "postgres"
      ? [
          join(SERVER_KINDS.strictPostgres.find(), "psql"),
          "-XAtw",
          address,
          "-c",
        ]
      : [
          join(SERVER_KINDS.strictMysql.find(), "mysql"),
          "--no-defaults",
          "--protocol=TCP",
          `--host=${url.hostname}`,
          `--port=${url.port}`,
          `--user=${url.username}`,
          `--password=${url.password}`,
          ...[...url.searchParams].map(([name, value]) => `--${name}=${value}`),
          "-e",
        ];
  const { status, stdout, error } = spawnSync(
    program,
    [...args, USES_TLS[dialect]],
    {
      cwd,
      encoding: "utf8",
    },
  );
  if (error) throw error;
  return status === 0 ? transportIn(stdout) : "refused";
}

/** `place` is `user@host`, either of which may be left out. The certificate is for `localhost`, which is the default. */
function addressOn({ url }, place, query) {
  const address = new URL(url);
  const [user, host] = place.split("@");
  if (user) address.username = user;
  address.hostname = host || "localhost";
  address.search = query;
  return address.href;
}

async function assertOurs(server, place, query, expected) {
  const address = addressOn(server, place, query);
  const result = await ours(server.dialect, address);
  if (expected instanceof RegExp) expect(result).toMatch(expected);
  else expect(result).toBe(expected);
  expect(result).not.toContain("kept-secret");
  return address;
}

async function assertLikeClient(server, place, query, expected) {
  const address = await assertOurs(server, place, query, expected);
  expect(theirs(server.dialect, address)).toBe(
    expected instanceof RegExp ? "refused" : expected,
  );
}

const WRONG_HOST = /for another host\. Use the host/;
const NO_TLS = /does not offer TLS\. .*(disable|DISABLED)/;

afterEach(() => vi.unstubAllEnvs());

const postgres = serverNamed("newest PostgreSQL");
describe.runIf(postgres)("PostgreSQL", () => {
  const UNTRUSTED = /certificate.*sslrootcert=<file>/;
  beforeAll(async () => {
    for (const role of ["tls_only", "plain_only", "by_certificate"])
      await runSql(
        postgres.url,
        `DROP ROLE IF EXISTS ${role}; CREATE ROLE ${role} LOGIN PASSWORD 'kept-secret'`,
      );
  });

  test.each([
    ["", "", "TLS"],
    ["", "sslmode=disable", "plain"],
    ["", "sslmode=allow", "plain"],
    ["", "sslmode=prefer", "TLS"],
    ["", "sslmode=require", "TLS"],
    ["", "sslmode=disable&sslmode=require", "TLS"],
    ["tls_only", "sslmode=allow", "TLS"],
    ["tls_only", "sslmode=disable", /pg_hba/],
    ["plain_only", "", "plain"],
    ["plain_only", "sslmode=require", /pg_hba/],
    ["nobody", "", /password authentication failed/],
    ["", "sslrootcert=other-ca.pem", "plain"],
    ["", "sslmode=require&sslrootcert=other-ca.pem", UNTRUSTED],
    ["@127.0.0.1", "sslmode=require&sslrootcert=ca.pem", "TLS"],
    ["", "sslmode=verify-ca", UNTRUSTED],
    ["", "sslmode=verify-ca&sslrootcert=other-ca.pem", UNTRUSTED],
    ["@127.0.0.1", "sslmode=verify-ca&sslrootcert=ca.pem", "TLS"],
    ["", "sslmode=verify-full", UNTRUSTED],
    ["", "sslmode=verify-full&sslrootcert=ca.pem", "TLS"],
    ["@127.0.0.1", "sslmode=verify-full&sslrootcert=ca.pem", WRONG_HOST],
    ["", "host=127.0.0.1&sslmode=verify-full&sslrootcert=ca.pem", WRONG_HOST],
    ["", "sslrootcert=system", UNTRUSTED],
    ["by_certificate", "sslcert=client.pem&sslkey=client.key", "TLS"],
    ["by_certificate", "", /requires a valid client certificate/],
    ["", "sslmode=require&sslnegotiation=direct", "TLS"],
    ["", "sslmode=require&channel_binding=require&sslrootcert=ca.pem", "TLS"],
    ["", "sslmode=require&ssl_max_protocol_version=TLSv1.2", "TLS"],
  ])("takes %s?%s as psql does", (...row) =>
    assertLikeClient(postgres, ...row),
  );

  test.each([
    ["", "", "plain"],
    ["", "sslmode=allow", "plain"],
    ["", "sslmode=prefer", "plain"],
    ["", "sslmode=require", NO_TLS],
    ["nobody", "", /role "nobody" does not exist/],
  ])("without TLS takes %s?%s as psql does", (...row) =>
    assertLikeClient(serverNamed("PostgreSQL"), ...row),
  );

  test("takes libpq's variables and default files", async () => {
    vi.stubEnv("PGSSLMODE", "disable");
    await assertLikeClient(postgres, "", "", "plain");
    vi.stubEnv(
      "HOME",
      testProject({ ".postgresql/root.crt": certificate("other-ca.pem") }).root,
    );
    await assertLikeClient(postgres, "", "sslmode=require", UNTRUSTED);
    vi.stubEnv("PGSSLROOTCERT", "ca.pem");
    await assertLikeClient(postgres, "", "sslmode=verify-full", "TLS");
  });

  test.each([
    ["", "sslmode=no-verify", "TLS"],
    ["", "ssl=true", UNTRUSTED],
    ["", "sslmode=require&channel_binding=require", UNTRUSTED],
    ["", "sslmode=require&sslaccept=strict&sslcert=ca.pem", "TLS"],
    ["@127.0.0.1", "sslaccept=strict&sslcert=ca.pem", WRONG_HOST],
  ])("takes %s?%s in its own way", (...row) => assertOurs(postgres, ...row));
});

const mysql = serverNamed("MySQL");
describe.runIf(mysql)("MySQL", () => {
  const UNTRUSTED = /certificate.*ssl-ca=<file>/;
  /** The server has not cached the password of a new user. */
  const makeUser = (name, more = "") =>
    runSql(
      mysql.url,
      `DROP USER IF EXISTS ${name}; CREATE USER ${name} IDENTIFIED BY 'kept-secret' ${more}; GRANT SELECT ON test.* TO ${name}`,
    );
  beforeAll(() => makeUser("by_certificate", "REQUIRE X509"));

  test.each([
    ["", "", "TLS"],
    ["", "ssl-mode=DISABLED", "plain"],
    ["", "ssl-mode=PREFERRED", "TLS"],
    ["", "ssl_mode=REQUIRED", "TLS"],
    ["", "ssl-mode=REQUIRED&ssl-ca=other-ca.pem", "TLS"],
    ["", "ssl-ca=other-ca.pem", UNTRUSTED],
    ["@127.0.0.1", "ssl-ca=ca.pem", "TLS"],
    ["", "ssl-mode=VERIFY_CA", UNTRUSTED],
    ["", "ssl-mode=VERIFY_CA&ssl-ca=other-ca.pem", UNTRUSTED],
    ["@127.0.0.1", "ssl-mode=VERIFY_CA&ssl-ca=ca.pem", "TLS"],
    ["", "ssl-mode=VERIFY_IDENTITY&ssl-ca=ca.pem", "TLS"],
    ["@127.0.0.1", "ssl-mode=VERIFY_IDENTITY&ssl-ca=ca.pem", WRONG_HOST],
    ["by_certificate", "ssl-cert=client.pem&ssl-key=client.key", "TLS"],
    ["by_certificate", "", /Access denied/],
    ["", "tls-version=TLSv1.2", "TLS"],
  ])("takes %s?%s as mysql does", (...row) => assertLikeClient(mysql, ...row));

  test.each([
    ["", "", "plain"],
    ["", "ssl-mode=REQUIRED", NO_TLS],
    ["", "ssl-ca=ca.pem", NO_TLS],
  ])("without TLS takes %s?%s as mysql does", (...row) =>
    assertLikeClient(serverNamed("MariaDB"), ...row),
  );

  test.each([
    ["", "TLS"],
    ["ssl-mode=DISABLED", /public key\. .*get-server-public-key=true/],
    ["ssl-mode=DISABLED&get-server-public-key=true", "plain"],
    ["ssl-mode=DISABLED&server-public-key-path=public.pem", "plain"],
  ])(
    "takes the first password of a user with ?%s as mysql does",
    async (query, expected) => {
      const [[, key]] = await selectRows(
        mysql.url,
        "SHOW STATUS LIKE 'Caching_sha2_password_rsa_public_key'",
      );
      writeFileSync(join(cwd, "public.pem"), key);
      await makeUser("newcomer");
      await assertLikeClient(mysql, "newcomer", query, expected);
    },
  );

  test.each([
    ["", "sslaccept=strict&sslcert=ca.pem", "TLS"],
    ["@127.0.0.1", "sslaccept=strict&sslcert=ca.pem", WRONG_HOST],
    ["", "sslaccept=accept_invalid_certs", "TLS"],
    ["", "ssl-mode=VERIFY_IDENTITY&sslaccept=STRICT", UNTRUSTED],
    ["", "sslMode=VERIFY_IDENTITY&sslaccept=accept_invalid_certs", UNTRUSTED],
    ["@127.0.0.1", "sslmode=verify-full&ssl-ca=ca.pem", WRONG_HOST],
    ["@127.0.0.1", "ssl=true&ssl-ca=ca.pem", WRONG_HOST],
    ["", 'ssl={"rejectUnauthorized":false}', "TLS"],
    ["", "ssl=Amazon RDS", UNTRUSTED],
  ])("takes %s?%s in the spelling of Prisma or mysql2", (...row) =>
    assertOurs(mysql, ...row),
  );
});
