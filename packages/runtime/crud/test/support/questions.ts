// Random rows and random questions about the tasks of `tenants`, with the answers worked out in memory.
import fc from "fast-check";

const TEXTS = ["a", "ab", "b", "a%", "_b", "b!", "a'b"];
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 4 });
const id = fc.integer({ min: 1, max: 5 });
const common = {
  name: maybe(fc.constantFrom(...TEXTS)),
  size: maybe(fc.nat(4)),
  secret: maybe(fc.constantFrom(...TEXTS)),
  owner: fc.constantFrom(1, 1, 2),
};
const table = (length, more = {}) =>
  fc
    .array(fc.record({ ...common, ...more }), {
      minLength: length,
      maxLength: length,
    })
    .map((rows) => rows.map((row, index) => ({ id: index + 1, ...row })));

export const someRows = fc
  .record({
    project: table(5, { isPublic: fc.boolean() }),
    task: table(12, { projectId: maybe(id) }),
    label: table(5),
    labelling: fc.uniqueArray(
      fc.record({ taskId: fc.integer({ min: 1, max: 12 }), labelId: id }),
      { minLength: 10, maxLength: 25, selector: JSON.stringify },
    ),
  })
  .map((tables) => ({ ...tables, report: [] }));

/** For user 1. */
export const IS_VISIBLE = {
  project: (row) => row.owner === 1 || row.isPublic,
  task: (row) => row.owner === 1,
  label: (row) => row.owner === 1,
};

const STRATEGIES = {
  exact: (value, given) => given.includes(value),
  contains: (value, given) => given.some((text) => value.includes(text)),
  startsWith: (value, given) => given.some((text) => value.startsWith(text)),
  endsWith: (value, given) => given.some((text) => value.endsWith(text)),
  lessThan: (value, given) => given.some((bound) => value < bound),
  greaterThanOrEqual: (value, given) => given.some((bound) => value >= bound),
  between: (value, [low, high]) => value >= low && value <= high,
  betweenStrict: (value, [low, high]) => value > low && value < high,
};

const prefix = fc.constantFrom("", "", "project.", "labels.", "project.tasks.");
const testOf = (property, strategies, values) =>
  fc.record({
    prefix,
    property: fc.constantFrom(...property),
    strategy: fc.constantFrom(...strategies),
    values,
    isNegated: fc.boolean(),
    isOr: fc.boolean(),
    groups: fc.array(fc.constantFrom("and(a)", "or(b)", "(c)"), {
      maxLength: 2,
    }),
  });
const few = (arbitrary) => fc.array(arbitrary, { minLength: 1, maxLength: 3 });
const keyOf = ({ groups, isOr, prefix, property, strategy, isNegated }) =>
  `${groups.join("")}${isOr ? "or" : "and"}:${prefix}${property};${strategy}${isNegated ? "!" : ""}`;

export const someQuestion = fc.record({
  tests: fc.uniqueArray(
    fc.oneof(
      testOf(
        ["name", "name", "secret"],
        ["exact", "contains", "startsWith", "endsWith"],
        few(fc.constantFrom(...TEXTS, "%", "_")),
      ),
      testOf(
        ["size", "id"],
        ["exact", "lessThan", "greaterThanOrEqual"],
        few(fc.nat(5)),
      ),
      testOf(
        ["size", "id"],
        ["between", "betweenStrict"],
        fc.tuple(fc.nat(2), fc.nat(8)),
      ),
      testOf(["name", "id", "secret"], ["exists"], fc.tuple(fc.boolean())),
    ),
    { maxLength: 4, selector: keyOf },
  ),
  orders: fc.array(
    fc.tuple(
      fc.constantFrom("size", "project.size", "labels.size", "secret"),
      fc.constantFrom("asc", "desc"),
    ),
    { maxLength: 2 },
  ),
  take: fc.integer({ min: 1, max: 9 }),
  skip: fc.nat(2),
});

export const queryOf = ({ tests, orders, take, skip }) =>
  new URLSearchParams([
    ...tests.map((test) => [keyOf(test), test.values.join()]),
    ...orders.map((order) => ["orderBy", order.join(":")]),
    ["take", take],
    ["skip", skip],
  ]);

export function answerInMemory(
  tables,
  { tests, orders, take, skip },
  areNullsLast,
) {
  const visible = (name) => tables[name].filter(IS_VISIBLE[name]);
  const related = {
    project: (task) =>
      visible("project").filter(({ id }) => id === task.projectId),
    tasks: (project) =>
      visible("task").filter(({ projectId }) => projectId === project.id),
    labels: (task) =>
      visible("label").filter(({ id }) =>
        tables.labelling.some(
          (pair) => pair.taskId === task.id && pair.labelId === id,
        ),
      ),
  };
  const leftJoined = (row, name) =>
    related[name](row).length > 0 ? related[name](row) : [{}];

  function holds(row, { property, strategy, values, isNegated }) {
    const value = row[property] ?? null;
    if (strategy === "exists")
      return ((value !== null) === values[0]) !== isNegated;
    return value !== null && STRATEGIES[strategy](value, values) !== isNegated;
  }

  /** Whether one row of the join passes all of the tests. */
  const together = (task, all) =>
    leftJoined(task, "labels").some((label) =>
      leftJoined(task, "project").some((project) =>
        leftJoined(project, "tasks").some((sibling) => {
          const rows = {
            "": task,
            "labels.": label,
            "project.": project,
            "project.tasks.": sibling,
          };
          return all.every((test) => holds(rows[test.prefix], test));
        }),
      ),
    );

  function bracket(task, members, level) {
    const own = members.filter(({ groups }) => groups.length === level);
    const names = [
      ...new Set(members.flatMap(({ groups }) => groups[level] ?? [])),
    ];
    const inner = (name) =>
      bracket(
        task,
        members.filter(({ groups }) => groups[level] === name),
        level + 1,
      );
    const ands = own.filter(({ isOr }) => !isOr);
    const required = [
      ...(ands.length > 0 ? [together(task, ands)] : []),
      ...names.filter((name) => name !== "or(b)").map(inner),
    ];
    const others = [
      ...own.filter(({ isOr }) => isOr).map((test) => together(task, [test])),
      ...names.filter((name) => name === "or(b)").map(inner),
    ];
    return (
      required.length + others.length === 0 ||
      (required.length > 0 && required.every(Boolean)) ||
      others.some(Boolean)
    );
  }

  function rank(task, [path, direction]) {
    const [name] = path.split(".");
    const sign = direction === "asc" ? 1 : -1;
    const sizes = (related[name]?.(task) ?? [task]).flatMap(
      ({ size }) => size ?? [],
    );
    return sizes.length > 0
      ? Math.min(...sizes.map((size) => size * sign))
      : sign * (areNullsLast ? 99 : -99);
  }

  // Two steps away a task shows only its id.
  const heeded = tests.filter(
    ({ prefix, property }) =>
      property !== "secret" &&
      (prefix !== "project.tasks." || property === "id"),
  );
  const shown = orders.filter(([path]) => path !== "secret");
  const matches = visible("task")
    .filter((task) => bracket(task, heeded, 0))
    .toSorted((a, b) =>
      shown.reduce((sign, order) => sign || rank(a, order) - rank(b, order), 0),
    );
  return {
    total: matches.length,
    ids: matches.slice(skip, skip + take).map(({ id }) => id),
  };
}

/** Keeps all that user 1 can see, and takes the rest from other rows. A link to or from a hidden row is hidden too. */
export function withOtherSecrets(tables, others) {
  const isShown = (name, id) =>
    id !== null && IS_VISIBLE[name](tables[name][id - 1]);
  const mixed = (name, hiding) =>
    tables[name].map((row, index) => {
      const other = others[name][index];
      return isShown(name, row.id)
        ? { ...row, secret: other.secret }
        : { ...other, ...hiding };
    });
  const isLinkShown = ({ taskId, labelId }) =>
    isShown("task", taskId) && isShown("label", labelId);
  return {
    project: mixed("project", { owner: 2, isPublic: false }),
    task: mixed("task", { owner: 2 }).map((row) =>
      isShown("task", row.id) && !isShown("project", row.projectId)
        ? { ...row, projectId: null }
        : row,
    ),
    label: mixed("label", { owner: 2 }),
    labelling: [
      ...tables.labelling.filter(isLinkShown),
      ...others.labelling.filter((pair) => !isLinkShown(pair)),
    ],
    report: [],
  };
}
