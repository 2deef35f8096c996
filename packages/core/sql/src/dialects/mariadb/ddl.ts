import type { Column, Rule } from "../../table";
import { MysqlDdl } from "../mysql/ddl";

/** MySQL prints a character set before each literal. Given that, MariaDB stores `'é'` as `'\xC3\xA9'`. */
const withoutCharsets = (sql: string): string =>
  sql.replace(
    /`[^`]*`|(?:\b_utf8\w*)?('(?:[^'\\]|\\[^])*')/g,
    (name, literal?: string) => literal ?? name,
  );

export class MariadbDdl extends MysqlDdl {
  override readonly exactCollation = "utf8mb4_nopad_bin";
  protected override readonly hidden = "IGNORED";

  override column(column: Column): string {
    const { computed, default: sql } = column;
    return super.column({
      ...column,
      default: sql && withoutCharsets(sql),
      computed: computed && { ...computed, sql: withoutCharsets(computed.sql) },
      // A generated column takes no NOT NULL.
      isNullable: column.isNullable || computed !== undefined,
    });
  }

  /** No clause means RESTRICT, while a written one may be stored as NO ACTION. */
  protected override action(event: string, action: string): string | undefined {
    return action === "RESTRICT" ? undefined : super.action(event, action);
  }

  override check(rule: Rule): string {
    return super.check({
      ...rule,
      expression: withoutCharsets(rule.expression),
    });
  }
}
