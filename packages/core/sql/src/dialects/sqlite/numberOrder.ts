/** Turns the digits into letters that sort the other way round. */
const reversed = (sql: string): string =>
  [..."0123456789"].reduce(
    (inner, digit) =>
      `replace(${inner}, '${digit}', '${"jihgfedcba"[+digit]}')`,
    sql,
  );

/**
 * SQLite has no exact type for large numbers, and a cast would round them. So this makes, of a number's text in any
 * spelling, text that sorts as the number does: its sign, then its magnitude, then its significant digits.
 */
export function numberOrder(sql: string): string {
  const text = `SELECT lower(${sql}) AS given`;
  const parts = `SELECT given LIKE '-%' AS negative, ltrim(substr(given, 1, instr(given || 'e', 'e') - 1), '+-') AS mantissa, CAST(substr(given, instr(given || 'e', 'e') + 1) AS INTEGER) AS exponent FROM (${text})`;
  const digits = `SELECT negative, trim(replace(mantissa, '.', ''), '0') AS digits, exponent + instr(mantissa || '.', '.') - length(replace(mantissa, '.', '')) + length(ltrim(replace(mantissa, '.', ''), '0')) AS magnitude FROM (${parts})`;
  return `(SELECT CASE WHEN digits = '' THEN '1' WHEN negative THEN '0' || (5000000000 - magnitude) || ${reversed("digits")} || '~' ELSE '2' || (5000000000 + magnitude) || digits END FROM (${digits}))`;
}
