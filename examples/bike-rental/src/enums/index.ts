export * from "./bikes";
export * from "./people";
