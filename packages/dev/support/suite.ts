/** Whether this is `test:full`, which has database servers and time for the largest cases. */
export const isFull = process.env.TEST_POSTGRES_URL !== undefined;

/** Each dialect with each version of TypeORM. Without servers, PGlite and sql.js stand in, and nothing for MySQL. */
export const DATABASES = isFull
  ? ["postgres", "mysql", "sqlite"].flatMap((dialect) =>
      ["1.x", "0.3"].map((version) => [dialect, version]),
    )
  : [
      ["postgres", "1.x"],
      ["sqlite", "0.3"],
    ];

/**
 * Every server that is up, for tests that are about dialects; the quick tests have none. `DATABASES` reaches only the
 * first two. The strict ones run 3:30 hours behind UTC in winter, want a password, and offer TLS (see `certificates.ts`).
 *
 * `select` makes a server the one that `newDatabase` and the other helpers use for its dialect, and returns its undoing:
 *
 *     describe.each(SERVERS)("on $name", ({ dialect, select }) => {
 *       beforeAll(select);
 *       it("…", async () => { const address = await newDatabase(project, dialect, sql); … });
 *     });
 */
export const SERVERS = [
  server("PostgreSQL", "postgres", "TEST_POSTGRES_URL"),
  server("MariaDB", "mysql", "TEST_MYSQL_URL"),
  server("newest PostgreSQL", "postgres", "TEST_STRICT_POSTGRES_URL"),
  server("MySQL", "mysql", "TEST_STRICT_MYSQL_URL"),
].filter(({ url }) => url !== undefined);

function server(name, dialect, variable) {
  const url = process.env[variable];
  const selected = `TEST_${dialect.toUpperCase()}_URL`;
  function select() {
    const before = process.env[selected];
    process.env[selected] = url;
    return () => void (process.env[selected] = before);
  }
  return { name, dialect, url, isStrict: variable.includes("STRICT"), select };
}
