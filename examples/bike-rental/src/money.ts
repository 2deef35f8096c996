import type { ValueTransformer } from "typeorm";

export class Money {
  constructor(readonly cents: number) {}

  times(factor: number): Money {
    return new Money(this.cents * factor);
  }
}

export const asMoney: ValueTransformer = {
  to: (money?: Money | null) => money?.cents,
  from: (cents: number | null) => (cents === null ? null : new Money(cents)),
};
