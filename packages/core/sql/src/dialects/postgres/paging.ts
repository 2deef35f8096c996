import type { Paging } from "../../paging";
import { quoteName } from "../../quoting";

export const paging: Paging = {
  hasLateral: true,
  sortsTiesApart: true,
  pinsByRange: true,
  unionMember: (select) => `(${select})`,
  indexPartsSql(table, namespace, bind) {
    const path = [namespace ?? [], table].flat().map(quoteName).join(".");
    return `SELECT c.relname AS name, a.attname AS part FROM pg_index i
      JOIN pg_class c ON c.oid = i.indexrelid
      JOIN pg_am m ON m.oid = c.relam AND m.amname = 'btree'
      JOIN unnest(i.indkey::int2[]) WITH ORDINALITY k (attnum, place) ON k.place <= i.indnkeyatts
      LEFT JOIN pg_attribute a ON a.attrelid = i.indrelid AND a.attnum = k.attnum
      WHERE i.indrelid = to_regclass(${bind(path)}) AND i.indisvalid AND i.indpred IS NULL ORDER BY k.place`;
  },
};
