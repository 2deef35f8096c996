import { fails, holds, type Fits } from "../assertions.js";
import type { I } from "./out/index.js";

holds<Fits<{ a: number }, I>>();
holds<Fits<{ all: { b: string }[] }, I>>();
fails<Fits<{ a: number; b: string }, I>>();
fails<Fits<{ a: null }, I>>();
fails<Fits<Record<never, never>, I>>();
