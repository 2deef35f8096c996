import { isUtf8 } from "node:buffer";
import { mysql } from "@schemawright/sql";

const QUOTED = /`(?:[^`]|``)*`|(?:_(\w+))?'(?:[^'\\]|''|\\[^])*'/g;

/** A name or a literal in which each character stands for a byte of `charset`. */
function decode(token: string, charset = "utf8"): string {
  if (!/[\x80-\xFF]/.test(token) || /[\u0100-\uFFFF]/.test(token)) return token;
  if (charset.startsWith("utf8")) {
    const bytes = Buffer.from(token, "latin1");
    return isUtf8(bytes) ? bytes.toString() : token;
  }
  // The expression will be sent as UTF-8, so a literal cannot keep another character set before it.
  if (charset === "latin1" && !/[\x80-\x9F]/.test(token))
    return token.replace("_latin1", "_utf8mb4");
  const hex = Buffer.from(mysql.readText(token)!, "latin1").toString("hex");
  return `convert(0x${hex} using ${charset})`;
}

/**
 * An expression of MySQL's information_schema as SQL that can be run. The server escapes it once more than is needed,
 * and gives each byte of its names and texts as a character. MariaDB does neither.
 */
export const mysqlExpression = (given: string): string =>
  given.replace(/\\(['\\])/g, "$1").replace(QUOTED, decode);
