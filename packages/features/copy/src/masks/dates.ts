import type { Mask } from "../engine/step";
import { misfit } from "../values/value";

/** A day, and perhaps a time with its fraction and its zone. */
const MOMENT =
  /^(\d{4}-\d\d-\d\d)(?:([ T])(\d\d:\d\d(?::\d\d)?)(\.\d+)?( ?(?:Z|[+-]\d\d:?(?:\d\d)?))?)?$/;
/** These stand for no day, so they say nothing of anyone. */
const PLACEHOLDER = /^(|-?infinity|0000-00-00[ 0:.]*)$/;

const DAY_SECONDS = 86_400;

/** Takes each day of a year to the one before it in a secret order, so that none stays and no two meet. */
function shuffledYear(
  year: string,
  digest: (text: string) => Buffer,
): Map<string, { day: string; seconds: number }> {
  const start = Date.parse(`${year}-01-01`);
  const days = Array.from({ length: 366 }, (_, at) =>
    new Date(start + at * DAY_SECONDS * 1000).toJSON().slice(0, 10),
  )
    .filter((day) => day.startsWith(year))
    .map((day) => ({ day, noise: digest(day) }))
    .toSorted((a, b) => a.noise.compare(b.noise));
  return new Map(
    days.map(({ day, noise }, at) => [
      day,
      { day: days.at(at - 1)!.day, seconds: noise.readUInt32BE(28) },
    ]),
  );
}

/** Midnight stays, since a timestamp that has it is usually meant as a date. */
function shiftedTime(time: string, seconds: number): string {
  const own = Date.parse(`1970-01-01T${time}Z`) / 1000;
  if (!(own < DAY_SECONDS)) misfit("it is no time of day");
  const shifted = own && 1 + ((own + seconds) % (DAY_SECONDS - 1));
  return new Date(shifted * 1000).toJSON().slice(11, 19);
}

/** Another day of the same year, at another time, spelled as it was. A fraction could single a row out, so it stays only where it must. */
export function dateMask(
  digest: (text: string) => Buffer,
  keepsFraction: boolean,
): Mask {
  const years = new Map<string, ReturnType<typeof shuffledYear>>();
  return (value) => {
    if (typeof value === "string" && PLACEHOLDER.test(value)) return value;
    const [, day = "", gap, time, fraction = "", zone = ""] =
      (typeof value === "string" && MOMENT.exec(value)) ||
      misfit("its mask takes a date such as 2020-01-31");
    const year = day.slice(0, 4);
    if (!years.has(year)) years.set(year, shuffledYear(year, digest));
    const other =
      years.get(year)!.get(day) ?? misfit("it is no date of the calendar");
    if (!time) return other.day;
    const rest = keepsFraction ? fraction : fraction.replace(/\d/g, "0");
    return other.day + gap + shiftedTime(time, other.seconds) + rest + zone;
  };
}
