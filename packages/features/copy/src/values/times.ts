import { misfit, type Present } from "./value";

const TIMESTAMP =
  /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d)(:\d\d)?(?:\.(\d+))? ?(?:Z|([+-]\d\d):?(\d\d)?)?)?$/;

export function fractionOf(
  digits: string | undefined,
  precision: number,
): string {
  const needed = digits?.replace(/0+$/, "") ?? "";
  if (needed.length > precision)
    misfit("the fraction of its second would be rounded");
  return needed && `.${needed}`;
}

/** In UTC if it names a zone, and else as it is written. */
export function toTimestamp(value: Present, precision: number): string {
  const [, day, time = "00:00", seconds = ":00", fraction, hours, minutes] =
    (typeof value === "string" && TIMESTAMP.exec(value)) ||
    misfit("it is no date that the column can hold");
  const written = `${day}T${time}${seconds}`;
  // Date would take 30 February for a day in March.
  if (!new Date(`${written}Z`).toJSON()?.startsWith(written))
    misfit("it is no date of the calendar");
  const utc = hours
    ? new Date(`${written}${hours}:${minutes ?? "00"}`).toJSON().slice(0, -5)
    : written;
  return utc.replace("T", " ") + fractionOf(fraction, precision);
}

export function toDate(value: Present): string {
  const [day, time] = toTimestamp(value, Infinity).split(" ");
  return time === "00:00:00" ? day! : misfit("it has a time of day");
}

export function toTime(value: Present, precision: number): string {
  const [, time, seconds = ":00", fraction] =
    (typeof value === "string" &&
      /^(-?\d{2,3}:[0-5]\d)(:[0-5]\d)?(?:\.(\d+))?$/.exec(value)) ||
    misfit("it is no time without a zone");
  return time! + seconds + fractionOf(fraction, precision);
}
