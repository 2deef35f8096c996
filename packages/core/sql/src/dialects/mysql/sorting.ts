// A DataSource of the type "mysql" may be talking to either server, so each gets its settings in a comment that the
// other passes over. They last for one statement.
import type { QueriedColumn, Queries } from "../../queries";

/** No index holds more characters of a column, so to cut a longer one loses no index that could give its order. */
const SORTED_LENGTH = 3072;

/** The servers sort by only so many bytes of a value. Their default of 1,024 is enough for a `varchar(255)`. */
const SORT_BYTES = "max_sort_length = 16384";

/** MySQL's default has no room to merge rows with such keys. */
const SORT_MEMORY = "sort_buffer_size = 4194304";

/** Under `NO_ZERO_DATE` and its like, a stored date with zeros becomes NULL in a subquery, or another date in a union. */
const ANY_DATE = "sql_mode = 'ALLOW_INVALID_DATES'";

function lengthOf({ type, length = 0 }: QueriedColumn): number {
  if (/^(medium|long)?(text|blob)$/.test(type.name)) return Infinity;
  return type.kind === "text" || type.kind === "bytes" ? length : 0;
}

export const isDated = ({ type }: QueriedColumn): boolean =>
  type.kind === "date" || type.kind === "timestamp";

export const sorting: Queries["sorting"] = {
  part: (sql, column) =>
    lengthOf(column) > SORTED_LENGTH ? `LEFT(${sql}, ${SORTED_LENGTH})` : sql,
  withSettings(select, columns) {
    const settings = [
      ...(columns.some((column) => lengthOf(column) > 255)
        ? [SORT_BYTES, SORT_MEMORY]
        : []),
      ...(columns.some(isDated) ? [ANY_DATE] : []),
    ];
    if (settings.length === 0) return select;
    const hints = settings.map((setting) => `SET_VAR(${setting})`);
    return select.replace(
      /^SELECT /,
      `/*M! SET STATEMENT ${settings.join(", ")} FOR */ SELECT /*+ ${hints.join(" ")} */ `,
    );
  },
};
