import { applyOnce } from "../../engine/write/idempotency";
import { holdContext } from "../context";
import { attemptOf } from "./attempt";
import type { Answer, Call } from "./call";
import { fail } from "./failure";
import { details, list } from "./reads";
import { purge, remove, restore } from "./removals";
import { refuseUncheckable, setEntityTag } from "./versions";
import { create, update } from "./writes";

const READS: Partial<Record<string, (call: Call) => Promise<Answer>>> = {
  list,
  details,
};
const WRITES: Partial<Record<string, (call: Call) => Promise<Answer>>> = {
  create,
  update,
  delete: remove,
  restore,
  purge,
};

/** An idempotency record keeps the version under this key, among those of the response. */
const VERSION = "@version";

async function perform(call: Call): Promise<Answer> {
  const { ctx, request } = call;
  const { operation, settings } = call.exposure;
  refuseUncheckable(call);
  const read = READS[operation];
  if (read) return read(call);
  const ifMatch = ctx.headers["if-match"];
  let result: unknown;
  const { answer, isReplay } = await applyOnce(
    call.session,
    attemptOf(ctx, settings, [
      operation,
      ctx.path,
      request.queryParams,
      request.values ?? {},
      ...(ifMatch === undefined ? [] : [ifMatch]),
    ]),
    async () => {
      const made = await WRITES[operation]!(call);
      result = made.result;
      return { ...made.response, [VERSION]: made.version };
    },
    call.exposure.table.metadata.tablePath,
  );
  if (isReplay) ctx.responseHeaders.set("Idempotent-Replayed", "true");
  const { [VERSION]: version, ...response } = answer;
  return { response, result, version };
}

/** Leaves the status and the body on the context. It never throws. */
export async function answer(call: Call): Promise<void> {
  const { ctx, exposure } = call;
  const { hooks } = exposure.settings;
  const failed = async (error: unknown): Promise<Answer> => {
    const context = await fail(ctx, exposure.settings, error);
    return {
      response: call.response(
        exposure.written ? { validationErrors: null, ...context } : context,
      ),
      result: error,
    };
  };
  const handled = async (): Promise<Answer> => {
    ctx.status = 200;
    await hooks.beforeHandle?.(ctx);
    return perform(call);
  };
  const release = holdContext(ctx);
  try {
    const { response, result, version } = await handled().catch(failed);
    const args = { ctx, response, result };
    await hooks.beforeRespond?.(args);
    ctx.responseBody = args.response;
    await hooks.afterRespond?.(args);
    await hooks.afterHandle?.(ctx);
    if (
      version !== undefined &&
      ctx.status < 300 &&
      ctx.responseBody === args.response
    )
      setEntityTag(ctx, version);
  } catch (error) {
    ctx.responseBody = (await failed(error)).response;
  } finally {
    release();
  }
}
