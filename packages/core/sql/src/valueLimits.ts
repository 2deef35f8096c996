/** Which values a server's columns hold, beyond what their types say. */
export interface ValueLimits {
  /** A number may be infinite or NaN, and a date infinite or outside the years 1 to 9999. */
  readonly holdsInfinity: boolean;
  /** Text may have the NUL character in it. */
  readonly holdsNul: boolean;
  /** The numbers in JSON are kept in 64 bits. */
  readonly roundsJsonNumbers: boolean;
}
