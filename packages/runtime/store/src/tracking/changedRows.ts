// The refresh of a table with an update time. It reads the rows that have changed, and counts the others.
import { equalTo, isComparable, operator } from "../filters";
import type { Data, Served, UpdateTime } from "../model";
import type { Parts, Tracking } from "../parts";
import { nameIn } from "../run";
import { decode } from "../values";
import { readMiscounted } from "./miscounted";
import { readerOf, type Probe } from "./reader";

/** A row has the time at which it was written, but shows only once its transaction ends. This allows for so long a one. */
const SLOW_MS = 60_000;
/** At most so much of that last minute is read again. */
const REREAD_BYTES = 8000;
/** The rest of it is counted, in spans that begin so many milliseconds before what is read. */
const SPANS = [0, 1000, 4000, 16_000, SLOW_MS];
const DAY_MINUTES = 1440;

/** What `meta` holds for such a table. */
interface Progress {
  /** The latest update time on the server when the last refresh began. */
  latest: number;
  /** When the last whole reading began. */
  wholeAt: number;
  /** The ticket that it began with. */
  ticket: number;
  /** The last key that it has read, unless it has ended. */
  after?: unknown;
}

/** Some rows, as the server filters them and as they are told here. */
type Group = [where: Data, has: (row: Data) => boolean];

/** Generated code calls this for each table with an update time, so that a client without one has none of this code. */
export function trackedBy(time: UpdateTime): UpdateTime {
  const tracking: Tracking = { ...time, refresh };
  return tracking;
}

async function refresh(
  parts: Parts,
  table: Served,
  ticket: number,
): Promise<void> {
  const reader = readerOf(parts, table, ticket);
  const { read, local } = reader;
  const { name, links, nested = [], forms, rereadAfter = DAY_MINUTES } = table;
  const { field, count } = table.tracking!;
  const [place, now] = [`list ${name}`, Date.now()];
  const save = (progress: Progress) =>
    parts.database.write(({ meta }) => meta.put(progress, place));
  const atTime = (test: string, time: number) =>
    operator(table, test, forms?.[field] === "epoch" ? time : new Date(time));
  // A row without a time is read every time.
  const timeOf = (row: Data) => Number(decode(row[field], "time") ?? Infinity);
  // One row with a time in the future would otherwise hide every change until then.
  const askLatest: Probe = [
    table.tracking!.latest,
    { [field]: atTime("lte", now) },
  ];
  const latestIn = ([rows]: unknown[]) => (rows as Data[]).map(timeOf)[0] ?? 0;

  async function readWhole(resumed?: Progress): Promise<void> {
    const progress = (answers: unknown[], after?: unknown): Progress => ({
      ...(resumed ?? { latest: latestIn(answers), wholeAt: now, ticket }),
      after,
    });
    const answers = await read(
      { covers: () => true, resumed },
      [askLatest],
      (...page) => save(progress(...page)),
    );
    await save(progress(answers));
  }

  const progress = (await parts.database.read(({ meta }) =>
    meta.get(place),
  )) as Progress | undefined;
  if (!progress || Math.abs(now - progress.wholeAt) >= rereadAfter * 60_000)
    return readWhole();
  if (progress.after !== undefined) await readWhole(progress);
  let rows = await local();
  // The application has gained a field.
  if (
    table
      .selections!.map(nameIn)
      .some((each) => rows.some((row) => !(each in row)))
  )
    return readWhole();

  const { latest } = progress;
  let bytes = 0;
  const [cut] =
    rows
      .map((row) => [timeOf(row), row] as const)
      .filter(([time]) => time <= latest && time >= latest - SLOW_MS)
      .sort(([a], [b]) => b - a)
      .find(
        ([, row]) => (bytes += JSON.stringify(row).length) > REREAD_BYTES,
      ) ?? [];
  const since = cut ? cut + 1 : latest - SLOW_MS;
  const groups = (cut ? SPANS.slice(1) : []).map((span, at): Group => {
    const [start, end] = [since - span, since - SPANS[at]!];
    return [
      { [field]: { ...atTime("gte", start), ...atTime("lt", end) } },
      (row) => timeOf(row) >= start && timeOf(row) < end,
    ];
  });
  // The database clears a link to a deleted row without a new time.
  for (const link of new Set([...Object.keys(links ?? {}), ...nested]))
    if (isComparable(table, link))
      groups.push([equalTo(table, link, null), (row) => row[link] === null]);

  const answers = await read(
    {
      where: operator(table, "or", [
        { [field]: atTime("gte", since) },
        equalTo(table, field, null),
      ]),
      covers: (row) => timeOf(row) >= since,
    },
    [askLatest, [count, {}], ...groups.map(([where]): Probe => [count, where])],
  );
  const [, total, ...counts] = answers as number[];
  rows = await local();
  if (total !== rows.length) {
    if (!(await readMiscounted(table, reader))) return readWhole();
    rows = await local();
  }
  for (const [at, [where, has]] of groups.entries())
    if (counts[at]! > rows.filter(has).length) await read({ where });
  await save({ ...progress, latest: latestIn(answers), after: undefined });
}
