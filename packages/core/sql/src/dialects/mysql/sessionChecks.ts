import { SEASONS, type SessionChecks } from "../../sessionChecks";
import { valueChecks } from "./valueChecks";

const OFFSETS = SEASONS.map(
  (moment, index) =>
    `TIMESTAMPDIFF(MINUTE, '1970-01-01', FROM_UNIXTIME(${moment})) - ${moment / 60} AS offset${index}`,
);

const RISKY_MODES = {
  NO_BACKSLASH_ESCAPES:
    "the driver's escaping is wrong: text is changed, and a client's text can run as SQL",
  EMPTY_STRING_IS_NULL: "empty text is stored as NULL",
  PAD_CHAR_TO_FULL_LENGTH: "a char column is read with spaces added",
};

export const sessionChecks: SessionChecks = {
  settingsSql: `SELECT @@sql_mode AS modes, @@character_set_connection AS charset, @@sql_auto_is_null AS findsLastRow, ${OFFSETS.join(", ")}`,
  findRisks: ({ modes, charset, findsLastRow }) =>
    [
      !String(modes).includes("STRICT_") &&
        "The database's sql_mode is not strict, so it cuts values that do not fit, such as those that a listener sets. Add STRICT_ALL_TABLES to it.",
      ...Object.entries(RISKY_MODES).map(
        ([mode, effect]) =>
          String(modes).includes(mode) &&
          `The database's sql_mode has ${mode}, so ${effect}. Take it out.`,
      ),
      charset !== "utf8mb4" &&
        `The connection's character set is ${charset}, so some characters are lost. Give the DataSource \`charset: "utf8mb4"\`.`,
      Number(findsLastRow) === 1 &&
        "The database has sql_auto_is_null on, so a test for NULL can find the last new row. Turn it off.",
    ].filter((risk) => risk !== false),
  zoneCure:
    "Set the server's time_zone to '+00:00', and give the DataSource `timezone: \"Z\"`.",
  values: valueChecks,
};
