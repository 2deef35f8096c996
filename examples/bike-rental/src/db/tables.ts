export { AuditEntry as Audit } from "@/db/AuditEntry";
export {
  BikeSchema as Bikes,
  FeatureSchema as Features,
  StationSchema as Stations,
} from "@/db/schemas/fleet";
export {
  InvoiceSchema as Invoices,
  RiderSchema as Riders,
  RideSchema as Rides,
  TariffSchema as Tariffs,
} from "@/db/schemas/rides";
export {
  DamageSchema as Damages,
  MechanicSchema as Mechanics,
  RepairSchema as Repairs,
  SettingSchema as Settings,
} from "@/db/schemas/workshop";
