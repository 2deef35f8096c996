import {
  ENUM_VALUE_PATTERN,
  EXTRA_SHAPES,
  NAME_PATTERN,
  NUMBER_PATTERN,
  PARTS,
  TYPE_SHAPES,
  type Shape,
} from "./modelShape";

/** The JSON Schema of the model. The build writes it to `dist/model.schema.json`. */
export function modelJsonSchema(): object {
  const refer = (name: string): object => ({ $ref: `#/definitions/${name}` });
  const tag = (key: string, pattern?: string): object => ({
    type: "object",
    properties: { [key]: { type: "string", pattern } },
    required: [key],
    additionalProperties: false,
  });
  const definitions: Record<string, object> = {};
  const convertAll = (shapes: Record<string, Shape>): object =>
    Object.fromEntries(
      Object.entries(shapes).map(([key, shape]) => [key, convert(shape)]),
    );

  function convert(shape: Shape): object {
    switch (shape.is) {
      case "text":
        return { type: "string", pattern: shape.pattern };
      case "boolean":
      case "number":
        return { type: shape.is };
      case "index":
        return { type: "integer", minimum: 0 };
      case "value":
        return refer("Value");
      case "choice":
        return { enum: shape.of };
      case "list":
        return {
          type: "array",
          items: convert(shape.of),
          uniqueItems: shape.unique,
          minItems: shape.filled ? 1 : undefined,
        };
      case "names":
        return {
          type: "object",
          propertyNames:
            shape === PARTS ? undefined : { pattern: NAME_PATTERN },
          additionalProperties: convert(shape.of),
        };
      case "object":
        definitions[shape.name] ??= {
          type: "object",
          properties: convertAll(shape.keys),
          required: shape.required,
          additionalProperties: false,
        };
        return refer(shape.name);
    }
  }

  const plain = ["null", "boolean", "number", "string"].map((type) => ({
    type,
  }));
  const tags = [
    tag("$enum", ENUM_VALUE_PATTERN),
    tag("$number", NUMBER_PATTERN),
    tag("$block"),
  ];
  definitions.Value = {
    anyOf: [
      ...plain,
      ...tags,
      convert({ is: "list", of: { is: "value" } }),
      convert({ is: "names", of: { is: "value" } }),
    ],
  };
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Schemawright JSON model",
    type: "object",
    properties: convertAll(EXTRA_SHAPES),
    patternProperties: {
      "^(?!__)[_A-Za-z][_0-9A-Za-z]*$": {
        oneOf: Object.values(TYPE_SHAPES).map(convert),
      },
    },
    additionalProperties: false,
    definitions,
  };
}
