import { configureStore, createSlice } from "@reduxjs/toolkit";
import {
  adaptiveDispatch,
  bindStore,
  configureAdaptiveStore,
  storeReducers,
  switchback,
} from "@schemawright/store";
import { legacy_createStore } from "redux";
import { afterEach, describe, expect, test, vi } from "vitest";
import { withServer } from "./support/browser";

afterEach(() => (vi.restoreAllMocks(), vi.unstubAllEnvs()));

const counter = () =>
  vi.fn<(state, action) => number>((state = 0, { type }) =>
    type === "add" ? state + 1 : type === "break" ? undefined : state,
  );

describe.each([
  ["Redux", legacy_createStore],
  ["Redux Toolkit", (reducer) => configureStore({ reducer })],
])("on %s", (_, makeStore) => {
  test("a key runs one reducer, the bypass none, and anything else all", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const reducers = {
      a: counter(),
      b: counter(),
      off: (state = null) => state,
    };
    const { dispatch, getState } = makeStore(
      switchback(reducers, { verbose: false, sagaBypass: "skip" }),
    );
    reducers.b.mockClear();
    const action = { type: "add", key: "b" };
    expect(configureAdaptiveStore({ dispatch }).dispatch("a")(action)).toEqual({
      type: "add",
      key: "a",
    });
    expect([getState(), reducers.b.mock.calls, action.key]).toEqual([
      { a: 1, b: 0, off: null },
      [],
      "b",
    ]);

    const before = getState();
    for (const each of [
      { type: "add", key: "skip" },
      { type: "other" },
      { type: "other", key: "a" },
    ])
      dispatch(each);
    expect(getState()).toBe(before);
    dispatch({ type: "add", key: "constructor" });
    expect([getState(), warn.mock.calls.length]).toEqual([
      { a: 2, b: 1, off: null },
      1,
    ]);
  });

  test("an error names its key, and keeps its cause", () => {
    const { dispatch } = makeStore(
      switchback({ a: counter() }, { verbose: false }),
    );
    expect(() => dispatch({ type: "break" })).toThrow(
      '"a" gave undefined for the action "break"',
    );
    expect(() =>
      adaptiveDispatch({ dispatch, key: "a", verbose: false })({
        type: "break",
      }),
    ).toThrow(
      expect.objectContaining({
        message: expect.stringContaining('for "a"'),
        cause: expect.any(Error),
      }),
    );
  });
});

test("a thunk stays a thunk, and a slice of the Toolkit works", () => {
  const { reducer, actions } = createSlice({
    name: "n",
    initialState: { n: 0 },
    reducers: { add: (state) => void state.n++ },
  });
  const store = configureStore({
    reducer: switchback({ n: reducer }, { verbose: false }),
  });
  const dispatch = adaptiveDispatch({
    dispatch: store.dispatch,
    key: "n",
    verbose: false,
  });
  expect(
    dispatch((inner, getState) => (inner(actions.add()), getState())),
  ).toEqual({ n: { n: 1 } });
});

test.each([
  ["development", 2],
  ["production", 0],
])("in %s it logs %i times", (mode, times) => {
  vi.stubEnv("NODE_ENV", mode);
  const { dispatch } = legacy_createStore(
    switchback({ a: counter() }, { verbose: false }),
  );
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  switchback({ a: counter() })(undefined, { type: "add" });
  adaptiveDispatch({ dispatch })({ type: "add" });
  expect(log).toHaveBeenCalledTimes(times);
});

describe("the binding", () => {
  const world = withServer();

  test("keeps a slice for each model, and a change runs one reducer", async () => {
    const store = await world.open();
    const other = counter();
    const redux = configureStore({
      reducer: switchback(
        { ...storeReducers(store), other },
        { verbose: false },
      ),
    });
    other.mockClear();
    bindStore(store, redux.dispatch);
    const first = await (await store.book.insert({ title: "A" })).server;
    await expect.poll(() => redux.getState().book).toEqual([first]);
    const before = redux.getState();
    const second = await (await store.book.insert({ title: "B" })).server;
    await expect.poll(() => redux.getState().book).toEqual([first, second]);
    expect(redux.getState().book[0]).toBe(before.book[0]);
    expect(redux.getState().author).toBe(before.author);
    expect(other).not.toHaveBeenCalled();

    const peek = vi.spyOn(store.book, "peek");
    const edited = await (
      await store.book.update({ ...second, pages: 1 })
    ).server;
    await store.book.remove(first);
    await expect.poll(() => redux.getState().book).toEqual([edited]);
    expect(peek).not.toHaveBeenCalledWith();
  });
});
