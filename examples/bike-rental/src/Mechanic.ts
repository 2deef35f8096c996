import { Exclude } from "class-transformer";

export class Mechanic {
  id!: number;
  name!: string;
  isOnDuty = true;

  @Exclude()
  pin!: string;

  /** As it is printed on a repair slip. */
  badge(): string {
    return `${this.name} #${this.id}`;
  }
}
