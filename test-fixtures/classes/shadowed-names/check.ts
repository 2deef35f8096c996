import { equal, holds, type Same } from "../assertions.js";
import * as out from "./out/index.js";

holds<Same<out.Date["at"], Date>>();
holds<Same<out.Date["record"], out.Record>>();
holds<Same<out.Object["items"], out.Array[]>>();
holds<Same<out.Field["entity"], out.Entity>>();
holds<Same<out.Field["ref"], out.Ref>>();

const { getMetadata } = Reflect as unknown as {
  getMetadata(key: string, target: object, property: string): unknown;
};

equal(getMetadata("design:type", out.Array.prototype, "names") === Array, true);
equal(
  getMetadata("design:type", out.Number.prototype, "value") === Number,
  true,
);
equal([out.Entity.name, out.Field.name], ["Entity", "Field"]);
