import { fails, holds, type Fits, type Same } from "../assertions.js";
import type {
  Actor,
  Node,
  Owned,
  Part,
  Repository,
  User,
} from "./out/index.js";

holds<Fits<Repository, Owned & Node>>();
holds<Fits<Owned, Node>>();
holds<Same<Repository["owner"], User>>();
holds<Same<Part, User | Repository>>();
fails<Fits<Actor, User>>();
