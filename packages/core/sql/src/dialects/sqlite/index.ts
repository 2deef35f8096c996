import type { Dialect } from "../../dialect";
import { quoteName, quoteText } from "../../quoting";
import { columnType } from "./columnTypes";

export const sqlite: Dialect = {
  title: "SQLite",
  family: "sqlite",

  quoteName,
  quoteText,
  maxNameLength: Infinity,

  columnType,
};
