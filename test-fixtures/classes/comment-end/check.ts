import { equal, holds, type Same } from "../assertions.js";
import * as out from "./out/index.js";

holds<Same<keyof typeof out, "Glob">>();
equal(Object.keys(new out.Glob()), ["pattern"]);
