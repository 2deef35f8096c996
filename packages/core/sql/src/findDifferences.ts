/** A place at which two catalogues differ. A side that has nothing there is undefined. */
export interface Difference {
  /** Members, and the labels of items in lists: `["tables", "shop", "columns", "id", "isNullable"]`. */
  path: string[];
  expected: unknown;
  actual: unknown;
}

type Members = Record<string, unknown>;

const hasMembers = (value: unknown): value is Members =>
  typeof value === "object" && value !== null;

const isEmpty = (value: unknown): boolean =>
  value === undefined ||
  value === false ||
  (Array.isArray(value) && value.length === 0);

/** An item with no name is known by its columns or its expression. */
function labelOf({ name, columns, column, expression }: Members): string {
  if (name) return String(name);
  return Array.isArray(columns)
    ? `(${columns.join(", ")})`
    : String(column ?? expression ?? "");
}

/** The place of the item of `others` that stands for `item`. Of several with its label, one that is equal comes first. */
function findCounterpart(item: Members, others: readonly Members[]): number {
  const isNamesake = (other: Members): boolean =>
    labelOf(other) === labelOf(item) &&
    other.schema === item.schema &&
    other.kind === item.kind;
  const equal = others.findIndex(
    (other) => isNamesake(other) && findDifferences(item, other).length === 0,
  );
  return equal < 0 ? others.findIndex(isNamesake) : equal;
}

/** The lists whose order is part of their meaning. */
const ORDERED = ["columns", "parts"];

function compareLists(
  expected: readonly Members[],
  actual: readonly Members[],
  path: string[],
): Difference[] {
  const left = [...actual];
  const differences = expected.flatMap((item) => {
    const at = findCounterpart(item, left);
    const [counterpart] = at < 0 ? [] : left.splice(at, 1);
    return compare(item, counterpart, [...path, labelOf(item)]);
  });
  for (const item of left)
    differences.push(...compare(undefined, item, [...path, labelOf(item)]));
  return differences.length === 0 && ORDERED.includes(path.at(-1)!)
    ? compare(expected.map(labelOf), actual.map(labelOf), path)
    : differences;
}

function compare(
  expected: unknown,
  actual: unknown,
  path: string[],
): Difference[] {
  if (expected === actual || (isEmpty(expected) && isEmpty(actual))) return [];
  if (!hasMembers(expected) || !hasMembers(actual))
    return [{ path, expected, actual }];
  if (!Array.isArray(expected) || !Array.isArray(actual))
    return Object.keys({ ...expected, ...actual }).flatMap((key) =>
      compare(expected[key], actual[key], [...path, key]),
    );
  if ([...expected, ...actual].every(hasMembers))
    return compareLists(expected, actual, path);
  return JSON.stringify(expected) === JSON.stringify(actual)
    ? []
    : [{ path, expected, actual }];
}

/**
 * Compares two catalogues, or two like parts of them, member by member, so that no member can be forgotten.
 * The items of a list are paired by name. To pass over a member, leave it out of both sides.
 */
export function findDifferences<Part extends object>(
  expected: Part,
  actual: Part,
): Difference[] {
  return compare(expected, actual, []);
}
