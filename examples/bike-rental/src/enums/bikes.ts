export enum BikeKind {
  City = "city",
  Cargo = "cargo",
}

export enum Severity {
  Minor = 1,
  Unsafe = 2,
}
