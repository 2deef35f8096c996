import type { Paging } from "../../paging";

export const paging: Paging = {
  // MySQL 8 has it, but a DataSource of the type "mysql" may be talking to MariaDB.
  hasLateral: false,
  sortsTiesApart: false,
  pinsByRange: false,
  unionMember: (select) => `(${select})`,
  indexPartsSql: (table, namespace, bind) =>
    `SELECT INDEX_NAME AS name, COLUMN_NAME AS part FROM information_schema.STATISTICS
      WHERE TABLE_SCHEMA = ${namespace ? bind(namespace) : "DATABASE()"} AND TABLE_NAME = ${bind(table)}
      AND INDEX_TYPE = 'BTREE' ORDER BY SEQ_IN_INDEX`,
};
