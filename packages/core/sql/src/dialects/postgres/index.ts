import type { Dialect } from "../../dialect";
import { quoteName, quoteText } from "../../quoting";
import { COLUMN_TYPES } from "./columnTypes";

export const postgres: Dialect = {
  title: "PostgreSQL",
  family: "postgres",

  quoteName,
  quoteText,
  maxNameLength: 63,

  columnType: (name) => COLUMN_TYPES.get(name),
};
