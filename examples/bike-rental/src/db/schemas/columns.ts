import type { EntitySchemaColumnOptions } from "typeorm";

export const id: EntitySchemaColumnOptions = {
  type: Number,
  primary: true,
  generated: true,
};
