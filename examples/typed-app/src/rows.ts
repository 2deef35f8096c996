export interface WalkRow {
  kind: "Walk";
  title: string;
  startsAt: Date;
  metres: number;
}

export interface RideRow {
  kind: "Ride";
  title: string;
  startsAt: Date;
  bikesLeft: number;
}

export interface Context {
  tours: (WalkRow | RideRow)[];
}
