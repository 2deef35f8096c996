import { expect, test } from "vitest";
import { schemaByType, schemaToJS, typeIn } from "../src";

const model = schemaToJS("type Boat { size: Size } enum Size { S }");

test("typeIn gives the model's own type", () => {
  expect(typeIn(model, "Boat", "Object")).toBe(model.Boat);
  expect(typeIn(model, "Size")).toBe(model.Size);
});

test.each([
  ["Bota", undefined, /has no type "Bota"[^]*Did you mean "Boat"/],
  ["constructor", undefined, /has no type "constructor"/],
  ["Size", "Object", /"Size" is of the kind Enum, not Object/],
])("typeIn refuses %s", (name, kind, message) => {
  expect(() => typeIn(model, name, kind)).toThrow(message);
});

test("schemaByType has every group, and lists those with a type", () => {
  const groups = schemaByType(model);
  for (const kind of ["Interface", "Input", "Union", "Scalar"])
    expect(groups[kind]).toEqual({});
  expect(Object.keys(groups)).toEqual(["Object", "Enum"]);
});
