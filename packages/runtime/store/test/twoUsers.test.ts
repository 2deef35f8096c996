// Two users edit the same rows at random. Every value is written once, so each one on the server names the call that it came from.
import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { done, goOnline, withServer } from "./support/browser";

const world = withServer();
const FIELDS = ["title", "pages"];

const ACTIONS =
  "edit edit edit save save save load remove discard discard retry retry list reload up up down down losing".split(
    " ",
  );
const step = fc.record({
  action: fc.constantFrom(...ACTIONS),
  who: fc.nat(1),
  pick: fc.nat(),
  fields: fc.subarray(FIELDS, { minLength: 1 }),
  isBad: fc.nat(3).map((n) => n === 0),
  decision: fc.constantFrom("mine", "theirs", "reject", "reject", "merge"),
});

/** Watches every mutation from the server's side, and notes what breaks a rule. */
function referee() {
  const judge = { calls: new Map(), faults: [], next: 1000 };
  const rowOf = async (id) =>
    (await world.api.data(`{ book(id: ${id}) { title pages } }`)).book;
  let turn = Promise.resolve();

  /** A value that nobody has used, and that `call` now stands behind. */
  judge.value = (call, field, isBad) => {
    const n = judge.next++;
    const value = field === "pages" ? n : `${n}`.repeat(isBad ? 16 : 1);
    judge.calls.set(value, call);
    return value;
  };

  /** A call has seen what it started from, and what the user's own write to that field had started from. */
  function hasSeen({ seen, user }, field, value) {
    const earlier = judge.calls.get(seen[field]);
    return (
      seen[field] === value ||
      (earlier?.user === user && hasSeen(earlier, field, value))
    );
  }

  async function watch(user, { id, input }, send) {
    const sent = new Set(
      Object.values(input ?? {}).map((value) => judge.calls.get(value)),
    );
    // A retry may have left a write with no value.
    const [call = {}] = input ? sent : [user.removals.get(id)];
    if (sent.size > 1)
      judge.faults.push(["a write has another's value", input]);
    if (call.isDiscarded)
      judge.faults.push(["a discarded write is sent", input]);
    const before = await rowOf(id);
    const response = await send();
    const after = await rowOf(id);
    for (const field of FIELDS) {
      const [old, now] = [before?.[field], after?.[field]];
      if (old === now) continue;
      call.hasArrived = true;
      const owner = judge.calls.get(old);
      if (
        owner &&
        owner.user !== user &&
        !hasSeen(call, field, old) &&
        !user.told.has(old)
      )
        judge.faults.push(["another's value is lost untold", old, now]);
      if (
        owner?.user === user &&
        owner.at > call.at &&
        now !== undefined &&
        !call.corrected.has(now)
      )
        judge.faults.push([
          "an earlier value overwrites a later one",
          old,
          now,
        ]);
    }
    return response;
  }

  judge.fetchFor = (user) => async (url, init) => {
    const { query, variables } = JSON.parse(init.body);
    const { mode } = user;
    if (mode === "down") throw new TypeError("fetch failed");
    if (!query.startsWith("mutation")) return fetch(url, init);
    const response = await (turn = turn.then(() =>
      watch(user, variables, () => fetch(url, init)),
    ));
    if (mode === "losing") throw new TypeError("fetch failed");
    return response;
  };
  return judge;
}

async function newUser(judge, counts) {
  const user = {
    mode: "up",
    told: new Set(),
    removals: new Map(),
    forms: new Map(),
  };
  const name = randomUUID();
  function onConflict({ id, fields, mine, theirs }) {
    counts.conflicts++;
    for (const field of fields) user.told.add(theirs[field]);
    const call =
      judge.calls.get(Object.values(mine)[0]) ?? user.removals.get(id);
    call.isGivenUp ||= user.decision === "theirs";
    if (user.decision !== "merge") return user.decision;
    return "pages" in mine ? { pages: judge.value(call, "pages") } : "mine";
  }
  user.open = async () => {
    user.store = await world.open(undefined, {
      name,
      fetch: judge.fetchFor(user),
      onConflict,
    });
  };
  await user.open();
  await done(user.store.book.list());
  return user;
}

/** The store works in the background, so the row that a call has seen is read in the same moment as the call is made. */
async function make({ store: { book } }, call, { id }, from, write) {
  const [[row], { server }] = await Promise.all([
    book.peek({ ids: [id] }),
    write(book),
  ]);
  call.seen = from ?? row ?? { id };
  await server.catch(() => {});
}

const ACT = {
  async edit({ user, judge, row, call, fields, isBad }, from) {
    const changes = Object.fromEntries(
      fields.map((field) => [field, judge.value(call, field, isBad)]),
    );
    await make(user, call, row, from, (book) =>
      book.update({ id: row.id, ...from, ...changes }, { from }),
    );
    return { ...call.seen, ...changes };
  },
  load: ({ user, row }) => user.forms.set(row.id, row),
  /** A form stays open, and starts from what it last saved. After a discard it still shows the discarded values. */
  async save(turn) {
    const { user, row } = turn;
    user.forms.set(row.id, await ACT.edit(turn, user.forms.get(row.id) ?? row));
  },
  async remove({ user, row, call, isBad }) {
    // Rows have to last for a while.
    if (!isBad || user.removals.has(row.id)) return;
    user.removals.set(row.id, call);
    await make(user, call, row, undefined, (book) => book.remove(row));
  },
  async discard({ user, pick, callOf, counts }) {
    const { outbox } = user.store;
    const entries = [...(await outbox.pending()), ...(await outbox.rejected())];
    const entry = entries[pick % entries.length];
    if (!entry) return;
    const isInTime = await outbox.discard(entry.seq);
    Object.assign(callOf(entry) ?? {}, {
      isGivenUp: true,
      isDiscarded: isInTime,
    });
    counts.discards += isInTime;
  },
  async retry({ user, judge, pick, callOf, counts }) {
    const entries = await user.store.outbox.rejected();
    const entry = entries[pick % entries.length];
    if (!entry) return;
    const call = callOf(entry) ?? {};
    const form = { ...entry.from, ...entry.data };
    if (entry.data.title?.length > 60)
      call.corrected.add((form.title = judge.value(call, "title")));
    call.isGivenUp ||= entry.superseded.length > 0;
    counts.retries += await user.store.outbox.retry(entry.seq, form);
    await user.store.outbox.resume();
  },
  list: ({ user }) => done(user.store.book.list()),
  reload: ({ user }) => (user.store.close(), user.open()),
};

test("through conflicts, discards and retries, the server gets only values that were not discarded, and loses none untold", async () => {
  const counts = { conflicts: 0, discards: 0, retries: 0 };
  const runs = fc.sample(fc.array(step, { minLength: 70, maxLength: 70 }), {
    seed: 31,
    numRuns: 30,
  });
  for (const steps of runs) {
    await world.reset();
    await world.api.data(
      'mutation { a: createBook(input: { title: "a" }) { id } b: createBook(input: { title: "b" }) { id } }',
    );
    const judge = referee();
    const users = [await newUser(judge, counts), await newUser(judge, counts)];
    const callOf =
      (user) =>
      ({ id, method, data }) =>
        method === "remove"
          ? user.removals.get(id)
          : judge.calls.get(Object.values(data)[0]);
    for (const [at, each] of steps.entries()) {
      const user = Object.assign(users[each.who], { decision: each.decision });
      const rows = await user.store.book.peek();
      const row = rows[each.pick % rows.length];
      const call = { user, at, corrected: new Set() };
      if (!(each.action in ACT)) user.mode = each.action;
      else if (row)
        await ACT[each.action]({
          ...each,
          user,
          judge,
          row,
          call,
          counts,
          callOf: callOf(user),
        });
    }
    for (const user of users) {
      await goOnline(user, user.store);
      for (const entry of await user.store.outbox.rejected())
        Object.assign(callOf(user)(entry) ?? {}, { isListed: true });
    }
    const stored = await world.all("books", "id title pages");
    for (const { store } of users) {
      expect(await done(store.book.list())).toMatchObject(stored);
      expect(await store.outbox.pending()).toEqual([]);
      store.close();
    }
    const lost = [...judge.calls].filter(
      ([, call]) => !call.hasArrived && !call.isListed && !call.isGivenUp,
    );
    expect([judge.faults, lost.map(([value]) => value)]).toEqual([[], []]);
  }
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(15);
});
