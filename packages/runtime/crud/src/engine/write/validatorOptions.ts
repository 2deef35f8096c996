/** class-validator's own options, and two more. */
export interface ValidatorOptions {
  groups?: string[];
  strictGroups?: boolean;
  skipMissingProperties?: boolean;
  skipUndefinedProperties?: boolean;
  skipNullProperties?: boolean;
  dismissDefaultMessages?: boolean;
  stopAtFirstError?: boolean;
  always?: boolean;
  whitelist?: boolean;
  forbidNonWhitelisted?: boolean;
  forbidUnknownValues?: boolean;
  validationError?: { target?: boolean; value?: boolean };
  noAutoGroups?: boolean;
  skipNestedEntities?: boolean;
}
