import { logs, withKey } from "./logging";

type Dispatch = (action: never) => unknown;

export interface IAdpStoreOptions<Own extends Dispatch = Dispatch> {
  dispatch: Own;
  /** Logs each action, except in production. On by default only for `adaptiveDispatch`. */
  verbose?: boolean;
}

export interface IAdpDispatchOptions<
  Own extends Dispatch = Dispatch,
> extends IAdpStoreOptions<Own> {
  key?: string;
}

/** Gives a `dispatch` that sends a copy of each action with this key. A thunk passes as it is. */
export function adaptiveDispatch<Own extends Dispatch>({
  dispatch,
  key,
  verbose,
}: IAdpDispatchOptions<Own>): Own {
  const keyed = (action: object) => {
    const sent =
      typeof action === "function" || key === undefined
        ? action
        : { ...action, key };
    if (logs(verbose)) console.log("dispatch", sent);
    try {
      return dispatch(sent as never);
    } catch (error) {
      throw key === undefined ? error : withKey(key, error);
    }
  };
  return keyed as Dispatch as Own;
}

export function configureAdaptiveStore<Own extends Dispatch>({
  dispatch,
  verbose = false,
}: IAdpStoreOptions<Own>): { dispatch(key: string): Own } {
  return { dispatch: (key) => adaptiveDispatch({ dispatch, key, verbose }) };
}
