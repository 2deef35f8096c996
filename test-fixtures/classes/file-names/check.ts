import { equal } from "../assertions.js";
import { con, index, Index, URL, Url } from "./out/index.js";

equal(
  [URL, Url, index, Index, con].map(({ name }) => name),
  ["URL", "Url", "index", "Index", "con"],
);
