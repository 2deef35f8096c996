import { getMetadataArgsStorage } from "typeorm";
import { equal } from "../assertions.js";
import { Account } from "./out/index.js";

equal(getMetadataArgsStorage().filterTables(Account)[0]?.name, "accounts");
