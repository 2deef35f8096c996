import { equal } from "../assertions.js";
import { Order } from "./out/index.js";

equal(Order, { desc: "desc", DESC: "DESC" });
