// The engine's properties, asked in GraphQL. Its random rows and its scopes are those of the REST tests.
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  IS_VISIBLE,
  someRows,
  withOtherSecrets,
} from "../../../../runtime/crud/test/support/questions";

const text = fc.constantFrom("a", "ab", "b", "%", "_", "a'b", "b!");
const one = (choices) =>
  fc.oneof(
    ...Object.entries(choices).map(([key, value]) =>
      fc.record({ [key]: value }),
    ),
  );
const small = fc.nat(4);
const columns = {
  name: one({
    eq: fc.option(text),
    ne: text,
    contains: text,
    startsWith: text,
    endsWith: text,
    isNull: fc.boolean(),
  }),
  size: one({
    lt: small,
    lte: small,
    gt: small,
    gte: small,
    ne: fc.option(small),
    in: fc.array(small, { maxLength: 3 }),
  }),
};

function someWhere(table, depth) {
  if (depth === 0) return one(columns);
  const inner = (name) => someWhere(name, depth - 1);
  const many = (name) =>
    one({ some: inner(name), none: inner(name), every: inner(name) });
  const list = fc.array(inner(table), { maxLength: 2 });
  const relations =
    table === "task"
      ? { project: inner("project"), marks: many("label") }
      : { tasks: many("task") };
  return one({
    ...columns,
    ...relations,
    and: list,
    or: list,
    not: inner(table),
  });
}

const direction = fc.constantFrom("ASC", "DESC");
const someQuestion = fc.record({
  where: someWhere("task", 3),
  orderBy: fc.array(
    one({ size: direction, project: fc.record({ size: direction }) }),
    { maxLength: 2 },
  ),
  take: fc.integer({ min: 1, max: 6 }),
  skip: fc.nat(1),
});
const questions = (length) =>
  fc.array(someQuestion, { minLength: length, maxLength: length });

const TESTS = {
  eq: (value, given) => value === given,
  ne: (value, given) => value !== given,
  lt: (value, given) => value < given,
  lte: (value, given) => value <= given,
  gt: (value, given) => value > given,
  gte: (value, given) => value >= given,
  in: (value, given) => given.includes(value),
  contains: (value, given) => value.includes(given),
  startsWith: (value, given) => value.startsWith(given),
  endsWith: (value, given) => value.endsWith(given),
};

/** All that match, in order. */
function inMemory(tables, { where, orderBy }, areNullsLast) {
  const visible = (name) => tables[name].filter(IS_VISIBLE[name]);
  const isPair = (task, label) =>
    tables.labelling.some(
      ({ taskId, labelId }) => taskId === task.id && labelId === label.id,
    );
  const related = {
    project: (task) =>
      visible("project").filter(({ id }) => id === task.projectId),
    marks: (task) => visible("label").filter((label) => isPair(task, label)),
    tasks: (row) =>
      visible("task").filter((task) =>
        "isPublic" in row ? task.projectId === row.id : isPair(task, row),
      ),
  };

  function holds(row, filter) {
    const [[name, given]] = Object.entries(filter);
    if (name === "not") return !holds(row, given);
    if (name === "and" || name === "or")
      return given[name === "or" ? "some" : "every"]((each) =>
        holds(row, each),
      );
    if (name === "project")
      return related.project(row).some((each) => holds(each, given));
    const [[operator, operand]] = Object.entries(given);
    if (related[name]) {
      const results = related[name](row).map((each) => holds(each, operand));
      return {
        some: results.includes(true),
        none: !results.includes(true),
        every: !results.includes(false),
      }[operator];
    }
    if (operator === "isNull") return (row[name] === null) === operand;
    return (
      (row[name] !== null || operand === null) &&
      TESTS[operator](row[name], operand)
    );
  }

  const rank = (task, { size, project }) =>
    ((project ? related.project(task)[0] : task)?.size ??
      (areNullsLast ? 99 : -99)) * ((size ?? project.size) === "ASC" ? 1 : -1);
  return visible("task")
    .filter((task) => holds(task, where))
    .toSorted((a, b) =>
      orderBy.reduce(
        (sign, order) => sign || rank(a, order) - rank(b, order),
        0,
      ),
    );
}

const ASK = `query ($where: TaskWhere, $orderBy: [TaskOrderBy!], $take: Int, $skip: Int, $after: Int) {
  tasksCount(where: $where)
  tasks(where: $where, orderBy: $orderBy, take: $take, skip: $skip, after: $after) { id name project { id name } marks { id name } }
  projects { id tasks(where: $where, orderBy: $orderBy, take: $take, skip: $skip) { id } }
}`;
const USER = { "x-user": "1" };
const ids = (rows) => rows.map(({ id }) => id);

export function propertyTests(api) {
  async function fill({ project, task, label, labelling }) {
    const old = await api.data(
      "{ Task: tasks { id } Mark: marks { id } Project: projects { id } }",
    );
    const literal = ({ secret: _, ...row }) =>
      JSON.stringify(row).replace(/"(\w+)":/g, "$1:");
    const markIds = (row) =>
      labelling
        .filter(({ taskId }) => taskId === row.id)
        .map(({ labelId }) => labelId);
    const fresh = {
      Project: project,
      Mark: label,
      Task: task.map((row) => ({ ...row, markIds: markIds(row) })),
    };
    const fields = [
      ...Object.entries(old).flatMap(([type, rows]) =>
        rows.map(({ id }) => `delete${type}(id: ${id})`),
      ),
      ...Object.entries(fresh).flatMap(([type, rows]) =>
        rows.map((row) => `create${type}(input: ${literal(row)}) { id }`),
      ),
    ];
    await api.data(
      `mutation { ${fields.map((field, index) => `f${index}: ${field}`).join(" ")} }`,
    );
  }

  test("filters, orders and pages give what the same question gives in memory", async () => {
    let filled = 0;
    await fc.assert(
      fc.asyncProperty(someRows, questions(25), async (tables, asked) => {
        await fill(tables);
        for (const question of asked) {
          const all = inMemory(tables, question, api.dialect === "postgres");
          const page = (rows) =>
            ids(rows.slice(question.skip, question.skip + question.take));
          const { tasksCount, tasks, projects } = await api.data(
            ASK,
            question,
            USER,
          );
          expect(
            [tasksCount, ids(tasks), projects.map((each) => ids(each.tasks))],
            JSON.stringify(question),
          ).toEqual([
            all.length,
            page(all),
            tables.project
              .filter(IS_VISIBLE.project)
              .map(({ id }) =>
                page(all.filter(({ projectId }) => projectId === id)),
              ),
          ]);
          if (all.length < 2) continue;
          filled++;
          const middle = all.length >> 1;
          const later = await api.data(
            ASK,
            { ...question, after: all[middle - 1].id },
            USER,
          );
          expect(ids(later.tasks), JSON.stringify(question)).toEqual(
            page(all.slice(middle)),
          );
        }
      }),
      { seed: 18, numRuns: 5, endOnFailure: true },
    );
    expect(filled).toBeGreaterThan(30);
  });

  test("no response changes with rows outside the scope", async () => {
    await fc.assert(
      fc.asyncProperty(
        someRows,
        someRows,
        questions(10),
        async (tables, others, asked) => {
          const responses = async (rows) => {
            await fill(rows);
            return Promise.all(
              asked.flatMap((question, after) => [
                api.data(ASK, question, USER),
                api.send(ASK, { ...question, after }, USER),
              ]),
            );
          };
          expect(await responses(withOtherSecrets(tables, others))).toEqual(
            await responses(tables),
          );
        },
      ),
      { seed: 18, numRuns: 3, endOnFailure: true },
    );
  });
}
