import { instanceToPlain } from "class-transformer";
import type { EntityManager } from "typeorm";
import { Bikes, Damages, Mechanics, Repairs, Settings } from "@/db/tables";
import { Severity } from "@/enums";
import type { Damage } from "@/model";

export class Workshop {
  constructor(readonly db: EntityManager) {}

  async hire(
    name: string,
    pin: string,
  ): Promise<{ badge: string; profile: object }> {
    const mechanics = this.db.getRepository(Mechanics);
    const mechanic = await mechanics.save(mechanics.create({ name, pin }));
    return { badge: mechanic.badge(), profile: instanceToPlain(mechanic) };
  }

  async report(frame: string, severity: Severity): Promise<Damage> {
    if (severity === Severity.Unsafe)
      await this.db.getRepository(Bikes).update(frame, { state: "workshop" });
    return this.db.getRepository(Damages).save({ severity, bike: { frame } });
  }

  async repair(damage: Damage, parts: Record<string, number>): Promise<void> {
    const mechanic = await this.db
      .getRepository(Mechanics)
      .findOneByOrFail({ isOnDuty: true });
    await this.db.getRepository(Repairs).insert({
      damage: { id: damage.id },
      mechanic: { id: mechanic.id },
      parts,
    });
    await this.db
      .getRepository(Settings)
      .upsert({ key: "lastRepair", value: { parts } }, ["key"]);
  }
}
