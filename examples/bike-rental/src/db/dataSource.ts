import "reflect-metadata";
import { DataSource } from "typeorm";
import * as tables from "@/db/tables";

const url = process.env.DATABASE_URL ?? "postgres://localhost/rental";

export const dataSource = new DataSource({
  type: url.startsWith("mysql") ? "mariadb" : "postgres",
  url,
  entities: Object.values(tables),
});
