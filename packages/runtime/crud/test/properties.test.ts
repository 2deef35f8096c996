import fc from "fast-check";
import { expect, test } from "vitest";
import {
  answerInMemory,
  queryOf,
  someQuestion,
  someRows,
  withOtherSecrets,
} from "./support/questions";
import { onEverything } from "./support/suite";
import { tenants } from "./support/tenants";

const questions = (count) =>
  fc.array(someQuestion, { minLength: count, maxLength: count });

onEverything({ ...tenants, servers: ["fetch"] }, (world) => {
  test("filters, orders and pages give what the same question gives in memory", async () => {
    let filled = 0;
    await fc.assert(
      fc.asyncProperty(someRows, questions(25), async (tables, asked) => {
        await world.fill(tables);
        for (const question of asked) {
          const path = `/task?${queryOf(question)}`;
          const { body } = await world.api.as(1).get(path);
          const answer = {
            total: body["@context"].totalItems,
            ids: body.items?.map(({ id }) => id),
          };
          expect(answer, decodeURIComponent(path)).toEqual(
            answerInMemory(tables, question, world.dialect === "postgres"),
          );
          if (answer.ids.length > 0) filled++;
        }
      }),
      { seed: 17, numRuns: 12, endOnFailure: true },
    );
    expect(filled).toBeGreaterThan(150);
  });

  test("no response changes with hidden columns, or with rows outside the scope", async () => {
    await fc.assert(
      fc.asyncProperty(
        someRows,
        someRows,
        questions(8),
        fc.integer({ min: 1, max: 5 }),
        async (tables, others, asked, id) => {
          const responses = async (rows) => {
            await world.fill(rows);
            const api = world.api.as(1);
            const paths = [
              ...asked.flatMap((question) => [
                `/task?${queryOf(question)}`,
                `/project/${id}/tasks?${queryOf(question)}`,
              ]),
              ...["project", "task", "label"].flatMap((name) => [
                `/${name}`,
                `/${name}/${id}`,
              ]),
              "/project?orderBy=tasks.size&tasks.labels;exists=true",
              `/task/${id}/project`,
              `/project/${id}/tasks/labels`,
            ];
            const answers = await Promise.all(
              paths.map((path) => api.get(path)),
            );
            answers.push(
              await api.put(`/task/${id}`, { size: 9, labels: [id] }),
              await api.put(`/task/${id + 1}`, { project: id }),
              await api.put(`/project/${id}`, { tasks: [id + 2] }),
              await api.delete(`/task/${id + 3}/labels/${id}`),
            );
            return answers.map(({ status, body }) => [status, body]);
          };
          expect(await responses(withOtherSecrets(tables, others))).toEqual(
            await responses(tables),
          );
        },
      ),
      { seed: 17, numRuns: 8, endOnFailure: true },
    );
  });
});
