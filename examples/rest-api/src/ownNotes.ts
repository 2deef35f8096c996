import type { ScopeArgs } from "schemawright/crud";

// A real application takes the reader from its login middleware, by way of `ctx.state`.
export const ownNotes = ({ ctx }: ScopeArgs) => ({
  reader: ctx.headers["x-reader"] ?? "guest",
});
