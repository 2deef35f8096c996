import { EntitySchema } from "typeorm";
import { BikeKind } from "@/enums";
import type { Bike, Feature, Position, Station } from "@/model";
import { id } from "./columns";

export const PositionSchema = new EntitySchema<Position>({
  name: "Position",
  columns: {
    latitude: { type: "double precision" },
    longitude: { type: "double precision" },
  },
});

export const StationSchema = new EntitySchema<Station>({
  name: "Station",
  columns: { id, name: { type: String, unique: true } },
  embeddeds: { position: { schema: PositionSchema, prefix: "at" } },
  relations: {
    bikes: { type: "one-to-many", target: "Bike", inverseSide: "station" },
  },
});

export const BikeSchema = new EntitySchema<Bike>({
  name: "Bike",
  tableName: "bikes",
  columns: {
    frame: { type: "varchar", length: 20, primary: true },
    kind: { type: "enum", enum: BikeKind, default: BikeKind.City },
    state: { type: "varchar", length: 10, default: "docked" },
  },
  relations: {
    station: {
      type: "many-to-one",
      target: "Station",
      inverseSide: "bikes",
      onDelete: "SET NULL",
    },
    features: {
      type: "many-to-many",
      target: "Feature",
      joinTable: true,
      cascade: true,
    },
  },
  indices: [{ columns: ["kind", "state"] }],
});

const SEPARATOR = " ";

export const FeatureSchema = new EntitySchema<Feature>({
  name: "Feature",
  columns: {
    id,
    words: {
      type: "text",
      transformer: {
        to: (words: string[]) => words.join(SEPARATOR),
        from: (text: string) =>
          text.split(SEPARATOR).map((word) => word.trim()),
      },
    },
  },
});
