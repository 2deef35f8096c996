/** A very small or very large float as MySQL prints it, which SQLite takes too. */
export function extremeFloat(digits: string, exponent: number): string {
  if (exponent >= 15 || exponent < -15) return `'${digits}e${exponent}'`;
  const sign = digits.startsWith("-") ? "-" : "";
  return `'${sign}0.${"0".repeat(-exponent - 1)}${digits.replace(/\D/g, "")}'`;
}

/** A moment in UTC, with `precision` digits after the seconds. */
export function utcMoment(moment: Date, precision: number): string {
  const [seconds, fraction] = moment
    .toISOString()
    .slice(0, -1)
    .replace("T", " ")
    .split(".") as [string, string];
  return `'${seconds}${precision > 0 ? `.${fraction.padEnd(6, "0").slice(0, precision)}` : ""}'`;
}
