import { EntitySchema } from "typeorm";
import { BikeKind, Plan } from "@/enums";
import type { Invoice, Ride, Rider, Tariff } from "@/model";
import { asMoney } from "@/money";
import { id } from "./columns";

export const RiderSchema = new EntitySchema<Rider>({
  name: "Rider",
  columns: {
    id: { type: "uuid", primary: true, generated: "uuid" },
    email: { type: String },
    plan: { type: "enum", enum: Plan },
    preferences: { type: "simple-json", nullable: true },
    leftAt: { type: Date, deleteDate: true },
  },
  uniques: [{ columns: ["email"] }],
});

export const TariffSchema = new EntitySchema<Tariff>({
  name: "Tariff",
  columns: {
    kind: { type: "enum", enum: BikeKind, primary: true },
    plan: { type: "enum", enum: Plan, primary: true },
    perHour: { type: "int", transformer: asMoney },
  },
});

export const RideSchema = new EntitySchema<Ride>({
  name: "Ride",
  columns: {
    id,
    hours: { type: "int", nullable: true },
    route: { type: "json" },
  },
  relations: {
    rider: { type: "many-to-one", target: "Rider", nullable: false },
    bike: { type: "many-to-one", target: "Bike", nullable: false, eager: true },
  },
});

export const InvoiceSchema = new EntitySchema<Invoice>({
  name: "Invoice",
  columns: {
    id,
    total: { type: "int", transformer: asMoney },
    issuedAt: { type: Date, createDate: true },
  },
  relations: {
    ride: { type: "one-to-one", target: "Ride", joinColumn: true },
  },
});
