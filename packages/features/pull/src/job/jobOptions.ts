import type { TypeMapping } from "@schemawright/emit";
import {
  oneOrMore,
  typeMappings,
  TYPESCRIPT_OPTIONS,
  type OneOrMore,
  type OptionChecks,
  type TypeScriptJob,
} from "@schemawright/engine";
import { z } from "zod";

export interface PullJob extends Omit<TypeScriptJob, "input"> {
  kind: "pull";
  /** `postgres://…`, `mysql://…`, `sqlite:path`, or a module that exports a DataSource. Defaults to `DATABASE_URL`. */
  input?: string;
  /** Defaults to `entities`. */
  to?: "entities" | "sdl";
  /** Globs for `table` or `schema.table`. */
  include?: OneOrMore<string>;
  exclude?: OneOrMore<string>;
  /** PostgreSQL's schemas, or MySQL's databases. */
  schemas?: OneOrMore<string>;
  /** New names, by the database's or by those that would be given: `film`, `film.title`, `Film.language`. */
  rename?: Readonly<Record<string, string>>;
  /** False keeps every join table as an entity. */
  manyToMany?: boolean;
  /** Marks every key that SQLite fills in as generated, even where its table is then not synchronized. */
  generatedKeys?: boolean;
  /** Types for columns such as JSON, keyed by `Entity.property`. */
  propertyTypes?: Record<string, TypeMapping>;
}

const names = oneOrMore(
  z,
  z.string().min(1),
  "Expected a name or a list of them",
);

export const OPTIONS: OptionChecks<PullJob> = {
  ...TYPESCRIPT_OPTIONS,
  input: z.string().min(1),
  to: z.enum(["entities", "sdl"]),
  include: names,
  exclude: names,
  schemas: names,
  rename: z.record(z.string(), z.string()),
  generatedKeys: z.boolean(),
  manyToMany: z.boolean(),
  propertyTypes: typeMappings,
};
