export enum Plan {
  Casual = "casual",
  Yearly = "yearly",
}
