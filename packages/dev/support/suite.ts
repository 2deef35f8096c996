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
