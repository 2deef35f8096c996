import type { EntityManager } from "typeorm";
import {
  Audit,
  Bikes,
  Invoices,
  Riders,
  Rides,
  Stations,
  Tariffs,
} from "@/db/tables";
import type { BikeKind, Plan } from "@/enums";
import type {
  Invoice,
  Position,
  Preferences,
  Ride,
  RiderId,
  Station,
} from "@/model";
import type { Money } from "@/money";

export class Rental {
  constructor(readonly db: EntityManager) {}

  openStation(name: string, position: Position): Promise<Station> {
    return this.db.getRepository(Stations).save({ name, position });
  }

  async addBike(
    frame: string,
    kind: BikeKind,
    station: Station,
    words: string[],
  ): Promise<void> {
    await this.db
      .getRepository(Bikes)
      .save({ frame, kind, station, features: [{ words }] });
  }

  async setTariff(kind: BikeKind, plan: Plan, perHour: Money): Promise<void> {
    await this.db
      .getRepository(Tariffs)
      .upsert({ kind, plan, perHour }, ["kind", "plan"]);
  }

  async signUp(
    email: string,
    plan: Plan,
    preferences: Preferences,
  ): Promise<RiderId> {
    const riders = this.db.getRepository(Riders);
    await riders.insert({ email, plan, preferences });
    return (await riders.findOneByOrFail({ email })).id;
  }

  async start(id: RiderId, frame: string): Promise<Ride> {
    await this.db
      .getRepository(Bikes)
      .update(frame, { state: "out", station: null });
    return this.db
      .getRepository(Rides)
      .save({ rider: { id }, bike: { frame }, route: [] });
  }

  async finish(id: number, hours: number, route: Position[]): Promise<Invoice> {
    const rides = this.db.getRepository(Rides);
    await rides.update(id, { hours, route });
    const ride = await rides.findOneOrFail({
      where: { id },
      relations: { rider: true },
    });
    const { perHour } = await this.db
      .getRepository(Tariffs)
      .findOneByOrFail({ kind: ride.bike.kind, plan: ride.rider.plan });
    await this.db
      .getRepository(Audit)
      .insert({ action: `invoiced ride ${id}` });
    return this.db.getRepository(Invoices).save({
      ride,
      total: perHour.times(hours),
    });
  }
}
