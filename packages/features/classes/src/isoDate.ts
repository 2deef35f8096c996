const FORM =
  /^(\d{4}-\d\d-\d\d)(?:[T ]((?:[01]\d|2[0-3]):\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

/** A date of the calendar, or a moment on one. A time without a zone is in UTC. */
export function parseIsoDate(text: string): Date | undefined {
  const [, day, time = "00:00", zone = "Z"] = FORM.exec(text) ?? [];
  const moment = new Date(`${day}T${time}${zone}`);
  // JavaScript takes 30 February for a day in March.
  return moment.toJSON() && new Date(day!).toJSON().startsWith(day!)
    ? moment
    : undefined;
}
