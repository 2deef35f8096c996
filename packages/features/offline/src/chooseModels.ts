import { lowerFirst, planOf } from "@schemawright/api";
import { didYouMean, fail, type Reporter } from "@schemawright/diagnostics";
import {
  fieldEntries,
  locate,
  rootTypesOf,
  typeNamed,
  type Model,
} from "@schemawright/schema";
import {
  isSameName,
  RESERVED_NAMES,
  type Model as StoreModel,
} from "@schemawright/store";
import type { StoreJob } from "./job/jobOptions";

interface Candidate {
  type: string;
  name: string;
  plural?: string;
  /** Its fields, if it has a key that all can see. */
  key: string[];
}

function planned(model: Model): Candidate[] {
  return [...(planOf(model)?.tables.values() ?? [])]
    .filter(({ operations }) => operations.size > 0)
    .map(({ name, singular, plural, key }) => ({
      type: name,
      name: singular,
      plural,
      key: key.map((each) => each.name),
    }));
}

/** In an API that is written out, a table is a type that a root field lists, with these arguments. */
function listed(model: Model, isHasura: boolean): Candidate[] {
  const fields = new Map(
    fieldEntries(
      typeNamed(model, rootTypesOf(model).query ?? "") ?? { type: "Scalar" },
    ),
  );
  return [...fields].flatMap(([plural, { isList, type, args = {} }]) => {
    const definition = typeNamed(model, type);
    const isTable =
      isList &&
      (isHasura
        ? isSameName(plural, type) && (args.order_by ?? args.orderBy)
        : args.skip && args.take);
    if (!isTable || definition?.type !== "Object") return [];
    const name = isHasura ? plural : lowerFirst(type);
    const byKey =
      isHasura &&
      (fields.get(`${plural}_by_pk`) ?? fields.get(`${plural}ByPk`))?.args;
    const key = byKey
      ? Object.keys(byKey)
      : ["id", `${name}Id`]
          .filter((each) => definition.fields[each])
          .slice(0, 1);
    return { type, name, plural, key };
  });
}

export function chooseModels(
  model: Model,
  isHasura: boolean,
  { only, updateTimes = [] }: StoreJob,
  report: Reporter,
): StoreModel[] {
  const ours = isHasura ? [] : planned(model);
  const all = ours.length > 0 ? ours : listed(model, isHasura);
  const types = all.map(({ type }) => type);
  for (const name of only?.filter((each) => !types.includes(each)) ?? [])
    report.error(
      "invalid-option",
      `"only" names ${name}, which is no table of the API.`,
      { fix: didYouMean(name, types) },
    );
  const namesField = (given: string, type: string): boolean =>
    fieldEntries(model[type]!).some(([field]) =>
      [field, `${type}.${field}`].includes(given),
    );
  for (const given of updateTimes)
    if (!types.some((type) => namesField(given, type)))
      report.error(
        "invalid-option",
        `"updateTimes" names ${given}, which is no field of a table.`,
        {
          fix: "Give the field's name in the schema, which may differ from its column's.",
        },
      );
  const updateTimeOf = (type: string) =>
    updateTimes
      .findLast((given) => namesField(given, type))
      ?.split(".")
      .at(-1);
  const chosen = all
    .filter(({ type }) => only?.includes(type) ?? true)
    .flatMap(({ type, name, plural, key }) => {
      const problem = RESERVED_NAMES.includes(name)
        ? `The store has a member "${name}" of its own`
        : key.length !== 1 && "The store needs a key of one field";
      if (!problem)
        return { name, plural, key: key[0], updateTime: updateTimeOf(type) };
      report.warning("left-out", `${problem}, so ${type} is left out.`, {
        location: locate(model, [type]),
      });
      return [];
    });
  report.throwIfErrors();
  if (chosen.length === 0)
    fail("invalid-input", "The schema has no table for a store.", {
      fix: "Put @crud on a type, or give the schema of a Hasura server.",
    });
  return chosen;
}
