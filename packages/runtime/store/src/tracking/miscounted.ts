// Finds the rows that have come or gone without a new update time, by counting ranges of keys.
import { operator } from "../filters";
import type { Data, Served } from "../model";
import type { Reader } from "./reader";

/** Each range takes a request, so with more of them it is cheaper to read everything. */
const MOST_RANGES = 10;

/** Reads the ranges whose counts differ. Gives false if the rows here are still not as many as the server's. */
export async function readMiscounted(
  table: Served,
  { ask, read, local }: Reader,
): Promise<boolean> {
  const { key, tracking } = table;
  const test = (name: string, operand: unknown) =>
    operator(table, name, operand);
  const ids = (await local())
    .map((row) => row[key] as number)
    .sort((a, b) => a - b || (a < b ? -1 : 1));
  const [ranges, size] = [[] as unknown[][], Math.sqrt(ids.length)];
  while (ids.length > 0) ranges.push(ids.splice(0, size));
  const upTo = (at: number): Data =>
    at < ranges.length - 1 ? test("lte", ranges[at]!.at(-1)) : {};
  const counts = (await ask(
    ranges.map((_, at) => [tracking!.count, { [key]: upTo(at) }]),
  )) as number[];
  const surplusIn = (at: number) =>
    counts[at]! - (counts[at - 1] ?? 0) - ranges[at]!.length;
  const wrong = [...ranges.entries()].filter(([at]) => surplusIn(at) !== 0);
  if (wrong.length > MOST_RANGES) return false;
  for (const [at, range] of wrong)
    await read(
      surplusIn(at) > 0
        ? {
            where: {
              [key]: {
                ...upTo(at),
                ...(at && test("gt", ranges[at - 1]!.at(-1))),
              },
            },
          }
        : // The database may sort keys otherwise, so a row counts as gone only if it was asked for by its key.
          {
            where: { [key]: test("in", range) },
            covers: (row) => range.includes(row[key]),
            isKeysOnly: true,
          },
    );
  return (await local()).length === counts.at(-1);
}
