import { randomBytes } from "node:crypto";
import type { RequestHandler } from "express";
import { jwtVerify, SignJWT } from "jose";
import { transaction } from "schemawright/crud";
import type { Caller } from "./access.js";
import { User } from "./model/User.js";

const { JWT_SECRET } = process.env;
const secret = JWT_SECRET ? Buffer.from(JWT_SECRET) : randomBytes(32);
if (secret.length < 32) throw new Error("JWT_SECRET needs 32 bytes or more.");

export const tokenFor = (user: User): Promise<string> =>
  new SignJWT()
    .setProtectedHeader({ alg: "HS256" })
    .setSubject(String(user.id))
    .setExpirationTime("8h")
    .sign(secret);

/** The role comes from the database and not from the token, so a change counts at once. */
async function callerWith(token: string): Promise<Caller | undefined> {
  const verified = await jwtVerify(token, secret, {
    algorithms: ["HS256"],
  }).catch(() => undefined);
  if (!verified) return undefined;
  // There is no caller yet, so the context is empty and the read leaves the scopes.
  const [user] = await transaction({}, (db) =>
    db.unscoped().find(User, {
      where: { id: Number(verified.payload.sub) },
      relations: { tenant: true },
    }),
  );
  return user && { id: user.id, role: user.role, tenantId: user.tenant!.id };
}

/** Both GraphQL and REST show `res.locals` to scopes as `ctx.state`. A bad token counts as none. */
export const authenticate: RequestHandler = async (req, res, next) => {
  const token = /^Bearer (\S+)$/i.exec(req.headers.authorization ?? "")?.[1];
  if (token) res.locals.user = await callerWith(token);
  next();
};
