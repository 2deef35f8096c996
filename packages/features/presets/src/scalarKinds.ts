/** Of the scalars that are strings in TypeScript, those that hold an exact number. */
export const DECIMAL_SCALAR: RegExp = /^(BigDecimal|Decimal|numeric)$/;
