import { addToGroup, fail } from "@schemawright/diagnostics";
import type { Column } from "@schemawright/sql";
import type { Database } from "../databases/database";
import { joinsOf, keyOfName } from "../engine/links";
import type { ChosenMask } from "../masks/assignMasks";
import type { Choices } from "./choices";

/** An exact name wins over a pattern, but an inherited `keep` undoes no mask. */
const overrides = (
  inherited: ChosenMask,
  own: ChosenMask | undefined,
): boolean =>
  !own ||
  (!own.isExact &&
    inherited.choice !== "keep" &&
    (inherited.isExact || own.choice === "keep"));

/** In PostgreSQL, a table shows the rows of those that inherit from it. So its masks, its filter and its keys are meant for them too. */
export async function passToHeirs(
  source: Database,
  { names, masks, heirs, filters, relations }: Choices,
): Promise<void> {
  const byName = new Map(names.all.map((table) => [keyOfName(table), table]));
  const [given, declared] = [new Map(filters), [...relations]];
  for (const row of await source.heirs()) {
    const [parent, heir] = [row.parent, row.heir].map((each) =>
      byName.get(keyOfName(each)),
    );
    if (!parent || !heir) continue;
    const inHeir = ({ name }: Column): Column =>
      heir.columns.find((column) => column.name === name)!;
    if (given.has(parent))
      filters.set(heir, [...(filters.get(heir) ?? []), ...given.get(parent)!]);
    for (const column of parent.columns) {
      const own = inHeir(column);
      const mask = masks.get(column);
      if (mask && overrides(mask, masks.get(own))) masks.set(own, mask);
      if (!masks.get(own)?.isExact) addToGroup(heirs, column, own);
    }
    if (declared.some((relation) => relation.parent === parent))
      fail(
        "invalid-option",
        `A relation cannot lead to ${names.of(parent)}, since some of its rows are in ${names.of(heir)}, which inherits from it.`,
      );
    const keys = parent.foreignKeys
      .filter(
        ({ columns }) =>
          !heir.foreignKeys.some((own) => `${own.columns}` === `${columns}`),
      )
      .flatMap((key) => {
        const far = byName.get(keyOfName(key.target));
        const joins = far && joinsOf(key, parent.columns, far.columns);
        return joins ? { parent: far, joins } : [];
      });
    for (const key of [
      ...keys,
      ...declared.filter(({ child }) => child === parent),
    ])
      relations.push({
        ...key,
        child: heir,
        joins: key.joins.map((join) => ({
          ...join,
          child: inHeir(join.child),
        })),
        isDeclared: true,
        mayDangle: true,
      });
  }
}
