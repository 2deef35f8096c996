import { alike, columnTypes } from "../../columnType";
import type { Dialect } from "../../dialect";
import { mysql } from "../mysql";
import { MysqlAlterations } from "../mysql/alterations";
import { ROWS } from "../mysql/columnTypes";
import { MariadbDdl } from "./ddl";
import { typeorm } from "./typeorm";

const COLUMN_TYPES = columnTypes({
  ...ROWS,
  uuid: { kind: "uuid" },
  ...alike("inet4 inet6", { kind: "other" }),
});

const ddl = new MariadbDdl();

/** MariaDB is MySQL in all that is not named here. */
export const mariadb: Dialect = {
  ...mysql,
  title: "MariaDB",

  columnType: (name) => COLUMN_TYPES.get(name),
  abilities: { ...mysql.abilities, isLargeObject: () => false },
  typeorm,
  limits: { ...mysql.limits, roundsJsonNumbers: false },
  ddl,
  alterations: new MysqlAlterations(ddl, mysql),
};
