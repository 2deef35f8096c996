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
const DAY_MINUTES = 1440;
/** The rest is counted, in spans that begin so many milliseconds before what is read. */
const [BURST_SPANS, DAY_SPAN] = [
  [1000, 4000, 16_000, SLOW_MS],
  DAY_MINUTES * 60_000,
];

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
  const spans = [...(cut ? BURST_SPANS : []), DAY_SPAN].map(
    (span, at, all): Group => {
      const [start, end] = [since - span, since - (all[at - 1] ?? 0)];
      return [
        { [field]: { ...atTime("gte", start), ...atTime("lt", end) } },
        (row) => timeOf(row) >= start && timeOf(row) < end,
      ];
    },
  );
  // A link changes without a new time when its row is deleted, or leaves or enters the user's scope.
  const unlinked = [...new Set([...Object.keys(links ?? {}), ...nested])]
    .filter((link) => isComparable(table, link))
    .map((link): Group => [
      equalTo(table, link, null),
      (row) => row[link] === null,
    ]);

  const answers = await read(
    {
      where: operator(table, "or", [
        { [field]: atTime("gte", since) },
        equalTo(table, field, null),
      ]),
      covers: (row) => timeOf(row) >= since,
    },
    [
      askLatest,
      [count, {}],
      ...[...spans, ...unlinked].map(([where]): Probe => [count, where]),
    ],
  );
  const [, total, ...counts] = answers as number[];
  async function isComplete(): Promise<boolean> {
    rows = await local();
    if (total === rows.length) return true;
    const isFound = await readMiscounted(table, reader);
    rows = await local();
    return isFound;
  }
  if (!(await isComplete())) return readWhole();
  for (const [where, has] of spans) {
    if (counts.shift()! <= rows.filter(has).length) continue;
    await read({ where });
    // A late row may have hidden a removal.
    if (!(await isComplete())) return readWhole();
  }
  for (const [where, has] of unlinked) {
    if (counts.shift() === rows.filter(has).length) continue;
    // A write during the refresh may be all that the counts differ by.
    const [again] = (await reader.ask([[count, where]])) as [number];
    const surplus = again - (await local()).filter(has).length;
    if (surplus < 0) return readWhole();
    if (surplus > 0) await read({ where });
  }
  await save({ ...progress, latest: latestIn(answers), after: undefined });
}
