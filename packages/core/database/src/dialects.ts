export {
  dialectNameOfDriver as dialectOfDriver,
  type DialectName as Dialect,
} from "@schemawright/sql";
