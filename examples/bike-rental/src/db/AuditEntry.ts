import { Column, Entity, PrimaryGeneratedColumn } from "typeorm";

@Entity()
export class AuditEntry {
  @PrimaryGeneratedColumn()
  id!: number;

  @Column()
  action!: string;
}
