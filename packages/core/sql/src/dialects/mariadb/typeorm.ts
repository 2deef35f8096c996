import type { TypeormDriver } from "../../typeormDriver";
import { typeorm as mysql } from "../mysql/typeorm";

/** MariaDB still prints a display width for each integer, with room for the sign. */
const WIDTHS = new Map([
  ["tinyint", 4],
  ["smallint", 6],
  ["mediumint", 9],
  ["int", 11],
  ["bigint", 20],
]);

/** For a DataSource whose `type` is `mariadb`. */
export const typeorm: TypeormDriver = {
  ...mysql,
  storedType: (type) => (type === "uuid" ? type : mysql.storedType(type)),
  impliedSize(type, isUnsigned = false) {
    const width = WIDTHS.get(type);
    if (width)
      return { width: width - Number(isUnsigned && type !== "bigint") };
    return type === "uuid" ? {} : mysql.impliedSize(type);
  },
};
