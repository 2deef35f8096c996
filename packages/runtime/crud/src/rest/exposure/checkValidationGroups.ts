import { isMinified } from "../../engine/model/names";
import type { Table } from "../../engine/model/tables";
import { warn } from "../../engine/warn";
import {
  automaticGroups,
  validationGroupsOf,
} from "../../engine/write/validate";
import type { Settings } from "../settings";

const WRITES = ["create", "update"];

/** A group such as `member_create` names a class. If a build has renamed that class, its validators would be skipped. */
export function checkValidationGroups(
  tables: ReadonlyMap<Table, Settings>,
): void {
  const asked = new Set(WRITES);
  for (const [table, settings] of tables)
    for (const operation of WRITES) {
      const scoped = settings.scopedOptions?.(operation) || {};
      for (const group of [
        ...automaticGroups(table, operation),
        ...[settings, scoped].flatMap(
          (each) =>
            each.defaultCreateUpdateOptions?.validatorOptions?.groups ?? [],
        ),
      ])
        asked.add(group);
    }
  for (const [{ name, metadata }, settings] of tables) {
    if (settings.defaultCreateUpdateOptions.validatorOptions.noAutoGroups)
      continue;
    for (const group of validationGroupsOf(metadata.target)) {
      if (asked.has(group)) continue;
      const stem = group.replace(/_(create|update)$/, "");
      const problem = `${name} has validators in the group "${group}", which names no entity, so they would not run.`;
      // A bundler tells two classes apart as Member2, _Member or Member$1.
      const unbundled = name.toLowerCase().replace(/^_+|[$\d]+$/g, "");
      if (isMinified(metadata) || stem === unbundled)
        throw new Error(
          `${problem} The build seems to have renamed the class to ${metadata.name}. Have it keep names, or use the groups "create" and "update".`,
        );
      if (stem !== group) warn(problem);
    }
  }
}
