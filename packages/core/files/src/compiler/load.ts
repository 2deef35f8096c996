export const loadCompilerTools = (): Promise<typeof import("./index")> =>
  import("./index");
