import { DataSource } from "typeorm";
import { describe, expect, test } from "vitest";
import { dialectOfDriver } from "../src";

describe.each(["postgres", "mysql", "mariadb", "sqljs"])("%s", (type) => {
  const dialect = dialectOfDriver(type);
  const { driver } = new DataSource({
    type,
    database: type === "sqljs" ? undefined : "none",
  });
  // TypeORM has one driver for MySQL and MariaDB, and lists the types of both.
  const names = driver.supportedDataTypes.filter(
    (name) => type !== "mysql" || !name.startsWith("inet"),
  );

  test("knows every type that TypeORM does", () => {
    expect(names.filter((name) => !dialect.columnType(name))).toEqual([]);
  });

  test("gives two names one type where TypeORM does", () => {
    const unlike = [...names, Number, String, Boolean, Date].filter((each) => {
      const name = each.name ?? each;
      const usual = driver.normalizeType({ type: each });
      return dialect.columnType(name).name !== dialect.columnType(usual).name;
    });
    // TypeORM asks MariaDB which types it has, and spells SQLite's `int` out.
    expect(unlike).toEqual(
      { mariadb: ["json", "uuid"], sqljs: ["int"] }[type] ?? [],
    );
  });

  test("takes a length where TypeORM does", () => {
    const unlike = names.filter(
      (name) =>
        driver.withLengthColumnTypes.includes(
          driver.normalizeType({ type: name }),
        ) !==
        (dialect.columnType(name).size === "length"),
    );
    expect(unlike).toEqual(type === "mariadb" ? ["uuid"] : []);
  });
});
