import type { Database } from "../databases/database";
import { mapItems } from "../values/arrays";
import { same } from "../values/decode";
import { kindOf } from "../values/kinds";
import {
  bufferOf,
  InexactText,
  Misfit,
  misfit,
  type Present,
  type Row,
  type Value,
} from "../values/value";
import { refuseRow, type Pair, type Revision, type Step } from "./step";

function isAlike({ from, to }: Pair): boolean {
  const shape = ({ type, isArray, length, precision, scale }: typeof from) =>
    [type, isArray, length, precision, scale].join();
  return shape(from) === shape(to);
}

function conversionOf(
  pair: Pair,
  source: Database,
  target: Database,
): ((value: Present) => Value) | undefined {
  const { from, to, mask, respell = (value) => value } = pair;
  if (mask && pair.masksItems) {
    const decodeItem = source.decoder({ ...from, isArray: false });
    const convert = conversionOf({ from, to }, source, target) ?? same;
    return (value) =>
      convert(mapItems(value as string, (item) => mask(decodeItem(item))));
  }
  // MySQL's JSON may hold a decimal that its own parser would round.
  const isSameServer =
    source.dialect.family === target.dialect.family &&
    (from.type !== "json" ||
      (source.dialect === target.dialect &&
        !target.dialect.limits.roundsJsonNumbers));
  const isPassed = isSameServer && isAlike(pair);
  if (!mask && isPassed) return undefined;
  if (!mask && from.isArray && to.isArray) {
    const items = {
      from: { ...from, isArray: false },
      to: { ...to, isArray: false },
    };
    const convert = conversionOf(items, source, target)!;
    return (value) => mapItems(value as string, convert);
  }
  const decode = source.decoder(from);
  const encode = target.encoder(to, kindOf(from, source.dialect));
  return (value) => {
    const decoded = decode(value);
    const masked = mask ? mask(decoded) : decoded;
    // A value that a mask leaves, such as a zero date, may be one that only this server takes.
    if (isPassed && masked === decoded && typeof masked === "string")
      return value;
    return masked === null ? null : respell(encode(masked));
  };
}

/** Only a mask may take the text that stands in for a value. */
function exactValue(value: Present, { from, mask }: Pair): Present {
  if (!(value instanceof InexactText)) return value;
  if (mask) return bufferOf(value).toString();
  return misfit(
    from.type === "enum" && value.length === 0
      ? "it is the enum's error value, and none of its members"
      : "its bytes would not come back the same from Unicode",
  );
}

export type RowConverter = (rows: Row[], revision?: Revision) => Row[];

/** Masks and converts rows in place. Undefined if they go in as they come out. */
export function rowConverter(
  step: Step,
  source: Database,
  target: Database,
  isRevised: boolean = step.revise !== undefined,
): RowConverter | undefined {
  const conversions = step.columns.flatMap((pair, at) => {
    const convert =
      conversionOf(pair, source, target) ??
      (source.mayBeInexact(pair.from) && same);
    return convert ? { at, pair, convert } : [];
  });
  const filled = step.columns.flatMap(({ from, to }, at) =>
    (from.isNullable || isRevised) && target.replacesNull(to) ? at : [],
  );
  if (conversions.length + filled.length === 0 && !isRevised) return undefined;

  function refuse(row: Row, failed: number, reason: string): never {
    const { to, mask } = step.columns[failed]!;
    const hidden = row.map((value, at) =>
      step.columns[at]?.mask && at >= failed ? "(masked)" : value,
    );
    refuseRow(
      step,
      hidden,
      `${to.name} (${to.declaredType})`,
      reason,
      mask
        ? "Give it another mask, or the target a column that holds the result."
        : "Give the target a column that holds it, or change it with a mask.",
    );
  }

  return (rows, revision) => {
    rows.forEach((row, place) => {
      const changes = revision?.changes[place];
      for (const { at, pair, convert } of conversions) {
        if (row[at] === null || changes?.has(at)) continue;
        try {
          row[at] = convert(exactValue(row[at]!, pair));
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
