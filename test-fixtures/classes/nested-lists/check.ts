import { holds, type Same } from "../assertions.js";
import type { Grid } from "./out/index.js";

holds<Same<Grid["m"], (number[] | null)[]>>();
holds<Same<Grid["loose"], (number | null)[] | null | undefined>>();
holds<Same<Grid["strict"], string[][][]>>();
