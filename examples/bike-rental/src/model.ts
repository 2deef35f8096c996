import type { BikeKind, Plan, Severity } from "@/enums";
import type { Money } from "@/money";

export type RiderId = string & { readonly brand: "RiderId" };

export interface Position {
  latitude: number;
  longitude: number;
}

export interface Preferences {
  language: "en" | "nl";
  reminders?: { minutesBefore: number }[];
}

export interface Station {
  id: number;
  name: string;
  position: Position;
  bikes?: Bike[];
}

export interface Bike {
  frame: string;
  kind: BikeKind;
  state: "docked" | "out" | "workshop";
  station?: Station | null;
  features?: Feature[];
}

export interface Feature {
  id: number;
  words: string[];
}

export interface Rider {
  id: RiderId;
  email: string;
  plan: Plan;
  preferences: Preferences | null;
  leftAt: Date | null;
}

export interface Tariff {
  kind: BikeKind;
  plan: Plan;
  perHour: Money;
}

export interface Ride {
  id: number;
  hours: number | null;
  route: Position[];
  rider: Rider;
  bike: Bike;
}

export interface Invoice {
  id: number;
  total: Money;
  issuedAt: Date;
  ride: Ride;
}

export interface Damage {
  id: number;
  severity: Severity;
  bike: Bike;
}
