import type { Paging } from "../../paging";

export const paging: Paging = {
  hasLateral: false,
  sortsTiesApart: true,
  pinsByRange: false,
  unionMember: (select) => `SELECT * FROM (${select})`,
  indexPartsSql: (table, _, bind) =>
    `SELECT l.name AS name, i.name AS part FROM pragma_index_list(${bind(table)}) l, pragma_index_info(l.name) i
      WHERE NOT l.partial ORDER BY i.seqno`,
};
