import { writeToTypeDef } from "@schemawright/sdl";

/** For `const { writeToTypeDef } = writer`. */
export const writer = { writeToTypeDef } as const;
