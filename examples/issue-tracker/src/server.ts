import { createApp } from "./app.js";
import { openDatabase } from "./database.js";

const app = await createApp(await openDatabase(process.env.DATABASE_URL));
await app.listen(process.env.PORT ?? 4000, "127.0.0.1");
console.log(await app.getUrl());
