import { addToGroup, fail } from "@schemawright/diagnostics";
import type { Column } from "@schemawright/sql";
import type { Database } from "../databases/database";
import { joinsOf, keyOfName } from "../engine/links";
import type { ChosenMask } from "../masks/assignMasks";
import type { Choices } from "./choices";

/** An exact name wins over a pattern, and a pattern's mask over a pattern's `keep`. */
const rankOf = (mask: ChosenMask | undefined): number =>
  !mask ? 0 : mask.isExact ? 3 : mask.choice === "keep" ? 1 : 2;

/** In PostgreSQL, a table shows the rows of those that inherit from it. So its masks, its filter and its keys are meant for them too. */
export async function passToHeirs(
  source: Database,
  { names, beyond, masks, heirs, filters, relations }: Choices,
): Promise<void> {
  const byName = new Map(
    [...names.all, ...beyond].map((table) => [keyOfName(table), table]),
  );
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
      if (rankOf(masks.get(column)) > rankOf(masks.get(own)))
        masks.set(own, masks.get(column)!);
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
