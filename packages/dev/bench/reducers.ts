import { combineReducers, legacy_createStore } from "redux";
import { median } from "./measure";

const [SLICES, ACTIONS] = [100, 100_000];

export async function raceReducers(rounds) {
  // Else combineReducers also checks the shape of the state.
  process.env.NODE_ENV = "production";
  const { switchback } = await import("../../../dist/store.mjs");
  const names = Array.from({ length: SLICES }, (_, at) => `slice${at}`);
  const reducers = Object.fromEntries(
    names.map((name) => [
      name,
      (state = 0, { type }) => (type === name ? state + 1 : state),
    ]),
  );
  const contenders = Object.entries({ switchback, combineReducers }).map(
    ([name, combine]) => ({ name, combine, samples: [] }),
  );
  for (let round = 0; round <= rounds; round++)
    for (const { combine, samples } of contenders) {
      const { dispatch, getState } = legacy_createStore(combine(reducers));
      const start = performance.now();
      for (let at = 0; at < ACTIONS; at++)
        dispatch({ type: names[at % SLICES], key: names[at % SLICES] });
      if (round > 0)
        samples.push(((performance.now() - start) * 1000) / ACTIONS);
      if (getState().slice7 !== ACTIONS / SLICES)
        throw new Error("Actions were lost.");
    }
  console.log(
    `\n### An action for one of ${SLICES} slices\n\n| | microseconds |\n| --- | --- |`,
  );
  for (const { name, samples } of contenders)
    console.log(`| ${name} | ${median(samples).toFixed(2)} |`);
}
