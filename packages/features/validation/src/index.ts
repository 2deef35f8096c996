export { appliedChecks } from "./appliedChecks";
export { classValidatorPreset } from "./classValidatorPreset";
export { classValidator } from "./importsMap";
