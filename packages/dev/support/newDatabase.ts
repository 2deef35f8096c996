import { randomUUID } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import mysql from "mysql2/promise";
import pg from "pg";
import initSqlJs from "sql.js";

/** Runs statements on a database, with the drivers alone. */
export async function runSql(address, sql) {
  if (address.startsWith("sqlite:")) {
    const path = address.slice("sqlite:".length);
    const { Database } = await initSqlJs();
    const database = new Database(
      existsSync(path) ? readFileSync(path) : undefined,
    );
    database.exec(sql);
    writeFileSync(path, database.export());
    return database.close();
  }
  const client = address.startsWith("postgres")
    ? new pg.Client(address)
    : await mysql.createConnection({ uri: address, multipleStatements: true });
  await client.connect();
  try {
    await client.query(sql);
  } finally {
    await client.end();
  }
}

/** The rows of a query, each as a list, with the drivers alone. */
export async function selectRows(address, sql) {
  if (address.startsWith("sqlite:")) {
    const { Database } = await initSqlJs();
    const database = new Database(
      readFileSync(address.slice("sqlite:".length)),
    );
    const [result] = database.exec(sql);
    database.close();
    return result?.values ?? [];
  }
  const isPostgres = address.startsWith("postgres");
  const client = isPostgres
    ? new pg.Client(address)
    : await mysql.createConnection({ uri: address, rowsAsArray: true });
  await client.connect();
  try {
    return isPostgres
      ? (await client.query({ text: sql, rowMode: "array" })).rows
      : (await client.query(sql))[0];
  } finally {
    await client.end();
  }
}

/** Gives its address. One of SQLite's is a file in the project; the others need the servers of `test:full`. */
export async function newDatabase(project, dialect, sql = "SELECT 1") {
  // MariaDB lets everyone into a database whose name starts with `test_`.
  const name = `made_${randomUUID().replaceAll("-", "")}`;
  let address;
  if (dialect === "sqlite") address = `sqlite:${project.path(`${name}.db`)}`;
  else {
    const server = process.env[`TEST_${dialect.toUpperCase()}_URL`];
    await runSql(server, `CREATE DATABASE ${name}`);
    address = server.replace(/\w+$/, name);
  }
  await runSql(address, sql);
  return address;
}
