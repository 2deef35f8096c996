import { DEFAULT_LIMITS, type Limits } from "../engine/limits";
import { isRecord } from "../engine/model/entities";
import { HOOK_NAMES } from "./hooks";
import type { EntityRouteConfig } from "./options";

const DEFAULTS = {
  defaultMaxDepthOptions: {
    isMaxDepthEnabledByDefault: true,
    defaultMaxDepthLvl: 2,
  },
  defaultListDetailsOptions: {
    withDeleted: false,
    shouldMaxDepthReturnRelationPropsId: true,
    isMaxDepthEnabledByDefault: undefined,
    defaultMaxDepthLvl: undefined,
  },
  defaultCreateUpdateOptions: {
    shouldAutoReload: true,
    responseOperation: "details",
    validatorOptions: {},
  },
  defaultWriterOptions: {
    useIris: true,
    shouldEntityWithOnlyIdBeFlattened: true,
    shouldSetSubresourcesIriOnItem: true,
    shouldSetComputedPropsOnItem: true,
  },
  defaultSubresourcesOptions: {
    defaultSubresourceMaxDepthLvl: 2,
    shouldAllowCircular: false,
  },
  allowSoftDelete: false,
  hooks: Object.fromEntries(HOOK_NAMES.map((name) => [name, undefined])),
  beforeCtxMiddlewares: [],
  afterCtxMiddlewares: [],
  actions: [],
  limits: DEFAULT_LIMITS,
  idempotency: { seconds: 7 * 24 * 3600, caller: undefined },
  scope: undefined,
  scopedOptions: undefined,
  onError: undefined,
} satisfies EntityRouteConfig;

type Given = Required<EntityRouteConfig>;

/** The options of a route, with a value for all that have a default. */
export type Settings = EntityRouteConfig &
  Pick<
    Given,
    | "hooks"
    | "actions"
    | "beforeCtxMiddlewares"
    | "afterCtxMiddlewares"
    | "defaultListDetailsOptions"
  > & {
    [
      Name in
        | "defaultMaxDepthOptions"
        | "defaultCreateUpdateOptions"
        | "defaultWriterOptions"
        | "defaultSubresourcesOptions"
    ]: Required<Given[Name]>;
  } & { limits: Limits; idempotency: { seconds: number } };

export const DEFAULT_SETTINGS: Settings = DEFAULTS;

/** A misspelt `scope` or middleware must not leave the rows open. */
function merged(base: unknown, given: unknown, path: string): unknown {
  if (given === undefined) return base;
  // Lists add up, so that an entity's middlewares never displace those for all.
  if (Array.isArray(base) && Array.isArray(given)) return [...base, ...given];
  const isOpen = path.endsWith(".validatorOptions");
  if (
    base !== undefined &&
    (typeof given !== typeof base || Array.isArray(base) || given === null)
  )
    throw new Error(
      `${path} must be ${Array.isArray(base) ? "an array" : `of type ${typeof base}`}.`,
    );
  if (
    typeof base === "number" &&
    !((given as number) > 0 && Number.isSafeInteger(given))
  )
    throw new Error(`${path} must be a whole number above 0.`);
  if (!isRecord(base)) return given;
  if (isOpen) return { ...base, ...given };
  const result = { ...base };
  for (const [name, value] of Object.entries(given as object)) {
    if (!Object.hasOwn(base, name))
      throw new Error(
        `${path} has no "${name}". It takes ${Object.keys(base).join(", ")}.`,
      );
    result[name] = merged(base[name], value, `${path}.${name}`);
  }
  return result;
}

/** `where` names the options in an error. */
export const withOptions = (
  base: Settings,
  options: object | undefined,
  where: string,
): Settings => merged(base, options, where) as Settings;
