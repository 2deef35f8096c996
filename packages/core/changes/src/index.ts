export type { Changes } from "./compare/changes";
export { compare, fieldsWithoutValues, reversed } from "./compare/compare";
export {
  ANY_SQL,
  fillWith,
  NO_DECISIONS,
  type Decisions,
  type Question,
} from "./compare/decisions";
export { mentions } from "./mentions";
export { planSteps } from "./plan/planSteps";
export {
  describeStep,
  type Plan,
  type Risk,
  type RowCheck,
  type Step,
} from "./plan/step";
export { snapshotOfCatalogue, type Records } from "./snapshot/fromCatalogue";
export { snapshotOfEntities } from "./snapshot/fromEntities";
export { snapshotOfMetadata } from "./snapshot/fromMetadata";
export * from "./snapshot/snapshot";
