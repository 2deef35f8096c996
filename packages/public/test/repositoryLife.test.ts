// The life of a repository, at random: whatever happens, what people wrote is there once, and the rest is as the schema says.
import fc from "fast-check";
import { expect, test } from "vitest";
import { interceptFs } from "../../dev/support/interceptFs";
import { testProject } from "../../dev/support/testProject";
import { Repository } from "./life/repository";

/** Calls `save` before a chosen write. Without one, that write and all later ones fail, as if the process had died. */
function interruptibleDisk() {
  let [remaining, save, hasStruck] = [Infinity, undefined, false];
  for (const name of [
    "writeFileSync",
    "renameSync",
    "linkSync",
    "rmSync",
    "rmdirSync",
  ])
    interceptFs(name, (path) => {
      if (!/[\\/]out[\\/]/.test(path) || remaining-- > 0) return;
      hasStruck = true;
      if (!save) throw Object.assign(new Error("killed"), { code: "EIO" });
      remaining = Infinity;
      save();
    });
  return {
    interrupt: (after = Infinity, action) =>
      ([remaining, save, hasStruck] = [after, action, false]),
    resume: () => ((remaining = Infinity), hasStruck),
  };
}

const numbers = fc.array(fc.nat(419), { minLength: 4, maxLength: 4 });
const MERGE = { merge: true };
const STEPS = {
  schema: [6, (repository, choice) => repository.changeSchema(choice)],
  edit: [5, (repository, choice) => repository.edit(choice)],
  slightEdit: [1, (repository) => repository.editSlightly()],
  reformat: [1, (repository, choice) => repository.reformat(choice)],
  merge: [4, (repository) => repository.run(MERGE)],
  forcedMerge: [
    2,
    (repository) => repository.run({ merge: true, force: true }),
  ],
  plainRun: [1, (repository) => repository.run({})],
  save: [
    2,
    (repository, [after, ...edit]) =>
      repository.run(MERGE, { after: after % 12, edit }),
  ],
  kill: [
    2,
    (repository, [after]) =>
      repository.run(MERGE, { after: after % 16, kills: true }),
  ],
};

const step = fc.oneof(
  ...Object.entries(STEPS).map(([name, [weight]]) => ({
    weight,
    arbitrary: fc.tuple(fc.constant(name), numbers),
  })),
);

test("no hand edit is lost or doubled, and the generated part is a fresh run's", async () => {
  const [project, disk] = [testProject(), interruptibleDisk()];
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(
      fc.array(step, { maxLength: 40, size: "max" }),
      async (steps) => {
        const repository = new Repository(project, disk);
        await repository.run(MERGE);
        for (const [name, choice] of [...steps, ["forcedMerge"]]) {
          outcomes.add(await STEPS[name][1](repository, choice));
          repository.expectNothingLost();
        }
      },
    ),
    {
      seed: Number(process.env.SEED ?? 11),
      numRuns: Number(process.env.RUNS ?? 30),
    },
  );
  expect([...outcomes]).toEqual(
    expect.arrayContaining(["written", "stopped", "forced", "interrupted"]),
  );
});

test("wherever a run is killed, the next one still knows what was generated", async () => {
  const [project, disk] = [testProject(), interruptibleDisk()];
  let outcome = "interrupted";
  for (let after = 0; outcome === "interrupted"; after++) {
    const repository = new Repository(project, disk);
    await repository.run(MERGE);
    repository.edit([0, 0, 0]);
    repository.schema.types.Ant[0].type++;
    outcome = await repository.run(MERGE, { after, kills: true });
    repository.schema.types.Ant[0].type++;
    expect(await repository.run(MERGE)).toBe("written");
    repository.expectNothingLost();
  }
});
