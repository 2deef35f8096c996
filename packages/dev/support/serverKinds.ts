// How each of the four test servers is found, set up and started.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import mysql from "mysql2/promise";
import pg from "pg";

const PASSWORD = "kept-secret";
const DEBIAN = "/usr/lib/postgresql";
const DEBIAN_FOLDERS = (existsSync(DEBIAN) ? readdirSync(DEBIAN) : []).map(
  (version) => `${DEBIAN}/${version}/bin`,
);
const FOLDERS = [...process.env.PATH.split(delimiter), "/usr/sbin"];

/** The folders that have this program, each with what it prints for `--version`. */
const installs = (program, folders) =>
  folders
    .filter((folder) => existsSync(join(folder, program)))
    .map((folder) => ({
      folder,
      version: execFileSync(join(folder, program), ["--version"], {
        encoding: "utf8",
      }),
    }));

const postgresOldestFirst = () =>
  installs("postgres", [...DEBIAN_FOLDERS, ...FOLDERS]).sort((a, b) =>
    a.version.localeCompare(b.version, "en", { numeric: true }),
  );

const words = (text) => text.trim().split(/\s+/);

const POSTGRES = {
  async connect(url) {
    const client = new pg.Client(url);
    return (await client.connect(), client);
  },
  signal: "SIGINT",
};
const INITDB = "initdb -D data -U test -E UTF8 --no-locale --no-sync";
const postgresAt = (port) => [
  ...words(`postgres -D data -h 127.0.0.1 -p ${port} -F -k`),
  "",
];

const MYSQL = {
  // MySQL takes a password without TLS only once it has cached it, which this first connection brings about.
  connect: (uri) =>
    mysql.createConnection({ uri, allowPublicKeyRetrieval: true }),
  signal: "SIGTERM",
};
const mysqld = (home) => [
  "mysqld",
  "--no-defaults",
  `--datadir=${home}/data`,
  ...words(`
    --skip-log-bin --performance-schema=OFF --innodb-buffer-pool-size=64M --innodb-redo-log-capacity=32M
    --innodb-doublewrite=OFF --innodb-flush-method=nosync --innodb-flush-log-at-trx-commit=0`),
];

/**
 * `find` gives the folder of the programs. They run in `home`, where `files` are written first.
 * The two strict servers are optional. They run outside UTC, want a password and offer TLS.
 */
export const SERVER_KINDS = {
  postgres: {
    ...POSTGRES,
    variable: "TEST_POSTGRES_URL",
    needs: "Debian's postgresql",
    find: () => postgresOldestFirst()[0]?.folder,
    setUp: () => words(`${INITDB} -A trust`),
    start: ({ port }) => postgresAt(port),
    url: (port) => `postgres://test@127.0.0.1:${port}/postgres`,
  },
  mysql: {
    ...MYSQL,
    variable: "TEST_MYSQL_URL",
    needs: "Debian's mariadb-server",
    find: () => installs("mariadbd", FOLDERS)[0]?.folder,
    setUp: ({ home }) => [
      "mariadb-install-db",
      "--no-defaults",
      `--datadir=${home}/data`,
      "--auth-root-authentication-method=normal",
    ],
    start: ({ home, port }) => [
      "mariadbd",
      "--no-defaults",
      `--datadir=${home}/data`,
      `--socket=${home}/socket`,
      ...words(`
        --bind-address=127.0.0.1 --port=${port} --character-set-server=utf8mb4
        --innodb-flush-log-at-trx-commit=0 --debug-no-sync`),
    ],
    url: (port) => `mysql://root@127.0.0.1:${port}/test`,
  },
  strictPostgres: {
    ...POSTGRES,
    variable: "TEST_STRICT_POSTGRES_URL",
    needs: "a second, newer PostgreSQL",
    isStrict: true,
    find() {
      const all = postgresOldestFirst();
      if (all.at(-1)?.version !== all[0]?.version) return all.at(-1).folder;
    },
    files: {
      password: PASSWORD,
      // A test that creates one of these roles gets a server that treats it so.
      "hba.conf": `
        hostssl   all by_certificate all cert
        hostnossl all by_certificate,tls_only all reject
        hostssl   all plain_only all reject
        host      all all all scram-sha-256
      `,
    },
    setUp: () => words(`${INITDB} -A scram-sha-256 --pwfile=password`),
    start: ({ home, port, certificates }) => [
      ...postgresAt(port),
      "--timezone=America/St_Johns",
      "--shared_buffers=32MB",
      `--hba_file=${home}/hba.conf`,
      "--ssl=on",
      `--ssl_ca_file=${certificates}/ca.pem`,
      `--ssl_cert_file=${certificates}/server.pem`,
      `--ssl_key_file=${certificates}/server.key`,
    ],
    url: (port) => `postgres://test:${PASSWORD}@127.0.0.1:${port}/postgres`,
  },
  strictMysql: {
    ...MYSQL,
    variable: "TEST_STRICT_MYSQL_URL",
    needs: "MySQL 8.4",
    isStrict: true,
    // MariaDB also installs a `mysqld`.
    find: () =>
      installs("mysqld", FOLDERS).find(({ version }) => !/maria/i.test(version))
        ?.folder,
    files: {
      "init.sql": `
        ALTER USER root@localhost IDENTIFIED BY '${PASSWORD}';
        CREATE DATABASE IF NOT EXISTS test;
      `,
    },
    setUp: ({ home }) => [
      ...mysqld(home),
      "--initialize-insecure",
      "--auto-generate-certs=OFF",
    ],
    start: ({ home, port, certificates }) => [
      ...mysqld(home),
      `--socket=${home}/socket`,
      `--init-file=${home}/init.sql`,
      ...words(`--bind-address=127.0.0.1 --port=${port} --mysqlx=OFF`),
      "--default-time-zone=-03:30",
      // conda-forge's build defaults to utf8mb3, unlike MySQL's own.
      "--character-set-server=utf8mb4",
      "--collation-server=utf8mb4_0900_ai_ci",
      `--ssl-ca=${certificates}/ca.pem`,
      `--ssl-cert=${certificates}/server.pem`,
      `--ssl-key=${certificates}/server.key`,
    ],
    url: (port) => `mysql://root:${PASSWORD}@127.0.0.1:${port}/test`,
  },
};

/** PgBouncer in transaction mode, before the database at this address. It has fewer connections than a client's pool. */
export function poolerFor(address) {
  const { port, pathname, username } = new URL(address);
  return {
    ...POSTGRES,
    signal: "SIGQUIT",
    needs: "Debian's pgbouncer",
    find: () => installs("pgbouncer", FOLDERS)[0]?.folder,
    setUp: () => ["true"],
    start({ home, port: own }) {
      const settings = `[databases]
pooled = host=127.0.0.1 port=${port} dbname=${pathname.slice(1)} user=${username}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${own}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 9
`;
      writeFileSync(join(home, "pgbouncer.ini"), settings);
      return ["pgbouncer", "pgbouncer.ini"];
    },
    url: (own) => `postgres://${username}@127.0.0.1:${own}/pooled`,
  };
}
