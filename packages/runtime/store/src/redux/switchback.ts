import { logs, withKey } from "./logging";

export interface ISwitchbackOpt {
  /** Logs each action, except in production. On by default. */
  verbose?: boolean;
  /** An action with this key runs no reducer. */
  sagaBypass?: string;
}

export interface KeyedAction {
  type: string;
  key?: unknown;
}

type Reducer = (state: never, action: never) => unknown;

export type StateOf<Reducers extends Record<string, Reducer>> = {
  [Name in keyof Reducers]: ReturnType<Reducers[Name]>;
};

/** Combines reducers. An action whose `key` names one of them runs only that one. */
export function switchback<Reducers extends Record<string, Reducer>>(
  reducers: Reducers,
  { verbose, sagaBypass = "" }: ISwitchbackOpt = {},
): (
  state: Partial<StateOf<Reducers>> | undefined,
  action: KeyedAction,
) => StateOf<Reducers> {
  type State = Record<string, unknown>;
  const byName = new Map(Object.entries(reducers));
  const isLogging = logs(verbose);

  function slice(name: string, state: State, action: KeyedAction): unknown {
    const before = Object.hasOwn(state, name) ? state[name] : undefined;
    const after = byName.get(name)!(before as never, action as never);
    if (after === undefined)
      throw new Error(
        `The reducer "${name}" gave undefined for the action "${action.type}".`,
      );
    return after;
  }

  function reduce(state: State, action: KeyedAction): State {
    const key = action.key as string;
    if (isLogging) console.log("switchback", action);
    if (key === sagaBypass && key.trim()) return state;
    if (byName.has(key))
      try {
        const after = slice(key, state, action);
        return Object.is(after, state[key])
          ? state
          : { ...state, [key]: after };
      } catch (error) {
        throw withKey(key, error);
      }
    if (key !== undefined && logs())
      console.warn(`No slice is called "${String(key)}", so all reducers run.`);
    let next = state;
    for (const name of byName.keys()) {
      const after = slice(name, state, action);
      if (Object.is(after, state[name])) continue;
      if (next === state) next = { ...state };
      next[name] = after;
    }
    return next;
  }

  return (state = {}, action) => reduce(state, action) as StateOf<Reducers>;
}
