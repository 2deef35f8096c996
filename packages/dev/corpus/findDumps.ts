import { basename, dirname, relative } from "node:path";
import { DIALECTS } from "../support/equivalence";
import { filesBelow } from "./findSchemas";

/** Each dump in a folder named after its dialect. */
export const dumpsBelow = (folder) =>
  filesBelow(folder)
    .filter((path) => /(?<!\.data)\.sql$/.test(path))
    .map((path) => ({
      name: relative(folder, path),
      dialect: basename(dirname(path)),
      path,
    }))
    .filter(({ dialect }) => DIALECTS.includes(dialect));
