import { EntitySchema, type ObjectLiteral } from "typeorm";
import { Severity } from "@/enums";
import { Mechanic } from "@/Mechanic";
import type { Damage } from "@/model";
import { id } from "./columns";

export const DamageSchema = new EntitySchema<Damage>({
  name: "Damage",
  columns: { id, severity: { type: "enum", enum: Severity } },
  relations: {
    bike: { type: "many-to-one", target: "Bike", onDelete: "CASCADE" },
  },
});

export const MechanicSchema = new EntitySchema<Mechanic>({
  name: "Mechanic",
  target: Mechanic,
  columns: {
    id,
    name: { type: String },
    isOnDuty: { type: Boolean },
    pin: { type: String },
  },
});

export const SettingSchema = new EntitySchema<ObjectLiteral>({
  name: "setting",
  columns: {
    key: { type: "varchar", length: 40, primary: true },
    value: { type: "simple-json" },
  },
});

export const RepairSchema = new EntitySchema<{
  id: number;
  parts: Record<string, number>;
  damage: Damage;
  mechanic: Mechanic;
}>({
  name: "Repair",
  columns: { id, parts: { type: "json" } },
  relations: {
    damage: { type: "many-to-one", target: "Damage" },
    mechanic: { type: "many-to-one", target: "Mechanic" },
  },
});
