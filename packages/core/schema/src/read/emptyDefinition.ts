import type { Definition } from "../model";

/** A saved model has its keys in this order. */
export function emptyDefinition(kind: string): Definition {
  switch (kind) {
    case "Object":
      return { fields: {}, directives: {}, type: "Object", implements: [] };
    case "Interface":
      return { fields: {}, directives: {}, type: "Interface", implements: [] };
    case "Input":
      return { fields: {}, directives: {}, type: "Input" };
    case "Enum":
      return { fields: [], directives: {}, type: "Enum" };
    case "Union":
      return { types: [], directives: {}, type: "Union" };
    case "Scalar":
      return { directives: {}, type: "Scalar" };
    case "Schema":
      return { operations: {}, directives: {}, type: "Schema" };
    default:
      return { locations: [], directives: {}, type: "Directive" };
  }
}
