import { mapItems } from "../values/arrays";
import { decoder } from "../values/decode";
import { encoder, type Server } from "../values/encode";
import { kindOf } from "../values/kinds";
import { Misfit, type Present, type Row, type Value } from "../values/value";
import { refuseRow, type Pair, type Revision, type Step } from "./step";

function isAlike({ from, to }: Pair): boolean {
  const shape = ({ type, isArray, length, precision, scale }: typeof from) =>
    [type, isArray, length, precision, scale].join();
  return shape(from) === shape(to);
}

function conversionOf(
  pair: Pair,
  source: Server,
  target: Server,
): ((value: Present) => Value) | undefined {
  const { from, to, mask, respell = (value) => value } = pair;
  const isSameServer =
    source.dialect === target.dialect &&
    (from.type !== "json" || source.isMariaDb === target.isMariaDb);
  if (!mask && isSameServer && isAlike(pair)) return undefined;
  if (!mask && from.isArray && to.isArray) {
    const items = {
      from: { ...from, isArray: false },
      to: { ...to, isArray: false },
    };
    const convert = conversionOf(items, source, target)!;
    return (value) => mapItems(value as string, convert);
  }
  const decode = decoder(from, source.dialect);
  const encode = encoder(to, target, kindOf(from, source.dialect));
  return (value) => {
    const masked = mask ? mask(decode(value)) : decode(value);
    return masked === null ? null : respell(encode(masked));
  };
}

export type RowConverter = (rows: Row[], revision?: Revision) => Row[];

/** Masks and converts rows in place. Undefined if they go in as they come out. */
export function rowConverter(
  step: Step,
  source: Server,
  target: Server,
  isRevised: boolean = step.revise !== undefined,
): RowConverter | undefined {
  const conversions = step.columns.flatMap((pair, at) => {
    const convert = conversionOf(pair, source, target);
    return convert ? { at, pair, convert } : [];
  });
  // In these, MySQL and SQLite would make up a value for a NULL.
  const filled = step.columns.flatMap(({ from, to }, at) =>
    target.dialect !== "postgres" &&
    (from.isNullable || isRevised) &&
    (to.counter ||
      (target.dialect === "mysql" && to.type === "timestamp" && !to.isNullable))
      ? at
      : [],
  );
  if (conversions.length + filled.length === 0 && !isRevised) return undefined;

  function refuse(row: Row, failed: number, reason: string): never {
    const { to } = step.columns[failed]!;
    const hidden = row.map((value, at) =>
      step.columns[at]?.mask && at >= failed ? "(masked)" : value,
    );
    refuseRow(
      step,
      hidden,
      `${to.name} (${to.declaredType})`,
      reason,
      "Give the target a column that holds it, or change it with a mask.",
    );
  }

  return (rows, revision) => {
    rows.forEach((row, place) => {
      const changes = revision?.changes[place];
      for (const { at, convert } of conversions) {
        if (row[at] === null || changes?.has(at)) continue;
        try {
          row[at] = convert(row[at]!);
        } catch (error) {
          if (error instanceof Misfit) refuse(row, at, error.message);
          throw error;
        }
      }
      for (const [at, value] of changes ?? []) row[at] = value;
      for (const at of filled)
        if (row[at] === null) refuse(row, at, "a NULL would be given a value");
    });
    return rows;
  };
}
