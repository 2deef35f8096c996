import { equal, holds, type Same } from "../assertions.js";
import { I } from "./out/index.js";

holds<Same<I["n"], number>>();
equal(new I(), {
  n: 5,
  nothing: null,
  id: "7",
  single: [[1]],
  direction: "UP",
  page: { size: 20, after: 'a"b', direction: "DOWN" },
  big: 9007199254740993n,
  since: "2020-01-02T03:04:05.000Z",
  extra: { list: [1, "RED"] },
});
