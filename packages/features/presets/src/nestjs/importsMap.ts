import {
  signed,
  type ImportsMap,
  type SignedFactory,
} from "@schemawright/classes";
import { enhancer, sharedDecorators } from "../graphql/importsMap";

export const nestjsGuards: Readonly<Record<string, SignedFactory>> = {
  UseGuards: enhancer("UseGuards", "@nestjs/common", "guards"),
  UseInterceptors: enhancer(
    "UseInterceptors",
    "@nestjs/common",
    "interceptors",
  ),
};

export const nestjs: ImportsMap = {
  ...nestjsGuards,
  ...sharedDecorators("@nestjs/graphql"),
  HideField: signed({ on: "field", parameters: {} }, () => ({
    name: "HideField",
    importPath: "@nestjs/graphql",
  })),
};
