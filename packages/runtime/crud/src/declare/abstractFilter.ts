import type { EntityMetadata } from "typeorm";
import { pathInTable } from "../engine/model/exposure";
import type { Column } from "../engine/model/kinds";
import { tableOf } from "../engine/model/tables";
import { ownDeclarations } from "./declarations";
import type {
  AbstractFilterApplyArgs,
  AbstractFilterConfig,
  AbstractFilterConstructor,
  DefaultFilterOptions,
  FilterProperty,
  QueryParams,
} from "./filterConfig";

export type FilterDefaultConfig<Options = DefaultFilterOptions> = Omit<
  AbstractFilterConfig<Partial<Options>>,
  "properties"
>;

const pathOf = (property: FilterProperty<unknown>): string =>
  typeof property === "string" ? property : property[0];

export const coversPath = (
  { all, allShallow, allNested }: DefaultFilterOptions,
  path: string,
): boolean => Boolean(all || (path.includes(".") ? allNested : allShallow));

/** Narrows or orders a list with SQL of your own. One instance serves every request. */
export abstract class AbstractFilter<
  Options extends DefaultFilterOptions = DefaultFilterOptions,
  Default = string,
> {
  protected readonly config: AbstractFilterConfig<Options, Default>;
  protected readonly entityMetadata: EntityMetadata;
  readonly #isReadable: (path: string) => boolean;

  constructor({
    config,
    entityMetadata,
    isReadable = () => true,
  }: AbstractFilterConstructor) {
    this.config = config as AbstractFilterConfig<Options, Default>;
    this.entityMetadata = entityMetadata;
    this.#isReadable = isReadable;
  }

  abstract apply(args: AbstractFilterApplyArgs): unknown;

  get entityProperties(): string[] {
    const { fields, links } = tableOf(this.entityMetadata);
    return [...fields.keys(), ...links.keys()];
  }

  get filterProperties(): string[] {
    return this.config.properties.map(pathOf);
  }

  /** A path that ends at a relation means its key. */
  protected getPropMetaAtPath(path: string | string[]): Column | null {
    const end = pathInTable(
      tableOf(this.entityMetadata),
      [path].flat().join("."),
    );
    return (end?.field ?? end?.links.at(-1)?.target.key[0])?.column ?? null;
  }

  protected isFilterEnabledForProperty(path: string): boolean {
    return (
      this.#isReadable(path) &&
      (coversPath(this.config.options, path) ||
        this.filterProperties.includes(path))
    );
  }

  protected getPropertiesToFilter(queryParams: QueryParams): string[] {
    return Object.keys(queryParams).filter(
      (path) =>
        queryParams[path] !== "" &&
        this.isFilterEnabledForProperty(path) &&
        this.getPropMetaAtPath(path),
    );
  }

  protected getPropertiesQueryParamsToFilter(
    queryParams: QueryParams,
  ): QueryParams {
    return Object.fromEntries(
      this.getPropertiesToFilter(queryParams).map((path) => [
        path,
        queryParams[path]!,
      ]),
    );
  }
}

/** Attaches a filter to an entity's lists. Calls for the same filter add up. */
export function registerFilterDecorator<Options = DefaultFilterOptions>(args: {
  target: object;
  defaultConfig: FilterDefaultConfig<Options>;
  options?: Partial<Options>;
  properties?: FilterProperty[];
}): void {
  const { target, defaultConfig, options, properties = [] } = args;
  const { filters } = ownDeclarations(
    typeof target === "function" ? target : target.constructor,
  );
  let config = filters.find((each) => each.class === defaultConfig.class);
  if (!config) filters.push((config = { ...defaultConfig, properties: [] }));
  config.options = { ...config.options, ...options };
  config.properties.push(...properties);
}
