import type { Abilities } from "./abilities";
import type { InPlaceAlterations, RebuildingAlterations } from "./alterations";
import type { ColumnType } from "./columnType";
import type { ConnectionSettings } from "./connectionSettings";
import type { Ddl } from "./ddl";
import type { Migrating } from "./migrating";
import type { DialectName } from "./names";
import type { Paging } from "./paging";
import type { Queries } from "./queries";
import type { SessionChecks } from "./sessionChecks";
import type { DriverError, ErrorKind } from "./statementErrors";
import type { TypeormDriver } from "./typeormDriver";
import type { ValueLimits } from "./valueLimits";

/** What one database server does and how it is spoken to. Callers ask this, and do not compare its name. */
export interface Dialect {
  /** The server as people call it, for messages. */
  readonly title: string;
  /** The value of the option `dialect` that suits it. MySQL and MariaDB share one. */
  readonly family: DialectName;

  /** The name of a table or a column as SQL. */
  quoteName(name: string): string;
  /** Text as an SQL literal, under the server's default mode. */
  quoteText(text: string): string;
  /** The text of a literal that the server has printed, or undefined if the SQL is more than that. */
  readText(sql: string): string | undefined;
  readonly maxNameLength: number;

  /** The type of this name or alias, in lower case and without its size. */
  columnType(name: string): ColumnType | undefined;
  /** What the error of a statement means. Undefined for one that is unknown, or a mistake in the SQL. */
  errorKind(error: DriverError): ErrorKind | undefined;
  readonly queries: Queries;
  readonly paging: Paging;
  /** Undefined where no setting changes a value. */
  readonly sessionChecks?: SessionChecks;
  readonly abilities: Abilities;
  readonly connection: ConnectionSettings;
  readonly typeorm: TypeormDriver;
  readonly limits: ValueLimits;
  readonly ddl: Ddl;
  readonly alterations: InPlaceAlterations | RebuildingAlterations;
  readonly migrating: Migrating;
}
