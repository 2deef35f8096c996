import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { onTestFinished } from "vitest";

/** Calls `before` ahead of a function of `node:fs` until the test ends. It may throw, or give other arguments. */
export function interceptFs(name, before) {
  const real = fs[name];
  fs[name] = (...args) => {
    const others = before(...args);
    return real(...(Array.isArray(others) ? others : args));
  };
  syncBuiltinESMExports();
  onTestFinished(() => {
    fs[name] = real;
    syncBuiltinESMExports();
  });
}
