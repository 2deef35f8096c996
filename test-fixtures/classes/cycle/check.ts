import { equal, holds, type Same } from "../assertions.js";
import { A, B } from "./out/index.js";

holds<Same<A["b"], B>>();
holds<Same<B["a"], A>>();
equal([A.name, B.name], ["A", "B"]);
