export { isHidden, lowerFirst } from "./expansion/apiTables";
export { asksForCrud } from "./expansion/asksForCrud";
export { clientsField, clientsModel } from "./expansion/clientsView";
export {
  expandCrud,
  withCrud,
  withWrittenCrud,
  type ExpandOptions,
} from "./expansion/expandCrud";
export { allGuards, isGuarded } from "./expansion/guardUses";
export { planOf, type CrudPlan } from "./expansion/plan";
export { isValidation } from "./expansion/writeInputs";
export { crudPreset } from "./preset/crudPreset";
export { crud, CRUD_PACKAGE } from "./preset/importsMap";
export {
  argumentsCheck,
  loadedRelations,
  resolverCall,
} from "./preset/resolverCalls";
export { restRoutes } from "./preset/restRoutes";
export { ScalarUnits, type ScalarSource } from "./scalars/scalarUnits";
export { sendableType } from "./scalars/sendableType";
export { builtInScalarValue } from "./scalars/builtInScalar";
