import { SEASONS, type SessionChecks } from "../../sessionChecks";

const OFFSETS = SEASONS.map(
  (moment, index) =>
    `EXTRACT(TIMEZONE FROM to_timestamp(${moment})) / 60 AS offset${index}`,
);

export const sessionChecks: SessionChecks = {
  settingsSql: `SELECT current_setting('DateStyle') AS dates, current_setting('IntervalStyle') AS intervals, current_setting('extra_float_digits') AS digits, ${OFFSETS.join(", ")}`,
  findRisks: ({ dates, intervals, digits }) =>
    [
      !String(dates).startsWith("ISO") &&
        "The database's DateStyle is not ISO, so the driver misreads dates and times. Set DateStyle to ISO.",
      intervals !== "postgres" &&
        "The database's IntervalStyle is not postgres, so the driver misreads intervals. Set IntervalStyle to postgres.",
      Number(digits) < 1 &&
        "The database's extra_float_digits is below 1, so floats are read rounded. Set it to 1.",
    ].filter((risk) => risk !== false),
  zoneCure:
    'Run with TZ=UTC and give the DataSource `extra: { options: "-c TimeZone=UTC" }`, or use timestamptz.',
};
