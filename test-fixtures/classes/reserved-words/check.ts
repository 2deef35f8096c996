import { getMetadataStorage } from "class-validator";
import { equal, holds, type Same } from "../assertions.js";
import {
  class as Class,
  classStringArgs,
  default_,
  enum as Enum,
  type string as Text,
  then_,
} from "./out/index.js";

holds<Same<Class["constructor"], string>>();
holds<Same<Text["class"], Class>>();
equal(new classStringArgs(), { delete: true, in: "new" });
equal(Object.keys(Enum), ["new", "constructor", "NaN"]);
equal([typeof default_, typeof then_], ["function", "function"]);

const checks = getMetadataStorage().getTargetValidationMetadatas(
  Class,
  "",
  false,
  false,
);
equal(
  checks.map(({ propertyName }) => propertyName),
  ["constructor", "toString"],
);
equal((new Class().constructor as unknown) === Class, true);
