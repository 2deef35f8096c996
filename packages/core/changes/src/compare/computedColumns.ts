import { mentions } from "../mentions";
import { unpair, type TablePair } from "./changes";

/** A computed column is made anew whenever it, or what it is computed from, changes. */
export function renewComputed(table: TablePair): void {
  const changed = [
    ...table.dropped,
    ...table.columns
      .filter(
        ({ before, after, conversion, replacement }) =>
          before.name !== after.name ||
          conversion.kind !== "same" ||
          replacement,
      )
      .map(({ before }) => before),
  ];
  for (const pair of table.columns) {
    const { before, after } = pair;
    if (!before.computed && !after.computed) continue;
    const isSame =
      before.computed?.sql === after.computed?.sql &&
      before.computed!.isStored === after.computed!.isStored &&
      before.isNullable === after.isNullable &&
      !changed.some(
        (each) => each === before || mentions(before.computed!.sql, each.name),
      );
    if (isSame) continue;
    unpair(table, pair);
    if (!after.computed) table.added.at(-1)!.source = before;
  }
}
