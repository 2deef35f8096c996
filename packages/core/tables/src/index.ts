export * from "./entity";
