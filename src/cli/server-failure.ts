import { RedisWillNotStart } from "../store/embedded/private-redis.js";
import { NoRedisProgram } from "../store/embedded/server-program.js";
import { NewerFormat } from "../store/record-format.js";
import { outageReason, RedisUnreachable } from "../store/redis-link.js";
import { CannotListen } from "../telegram/http.js";
import { TokenRefused } from "../telegram/telegram.js";
import { WebhookRefused } from "../telegram/updates/webhook.js";
import { CommandFailure } from "./failure.js";
import { say } from "./words.js";

function explainRedis(reason: string): string {
  if (reason === "WRONGPASS" || reason === "NOAUTH") return say("cli-server-redis-password");
  if (reason === "NEWER") return say("cli-server-newer-data");
  if (reason === "OOM" || reason === "READONLY") return say("cli-server-redis-unwritable", { reason });
  if (/CERT|SIGNATURE/.test(reason)) return say("cli-server-redis-certificate", { reason });
  return say("cli-server-redis-unreachable", { reason });
}

function explain(error: unknown): string | undefined {
  if (error instanceof TokenRefused) return say("cli-server-token-refused");
  if (error instanceof WebhookRefused) return say("cli-server-webhook-refused", { reason: error.message });
  if (error instanceof CannotListen) return say("cli-server-port", { port: String(error.port), reason: error.reason });
  if (error instanceof NoRedisProgram) return say("cli-server-no-redis");
  if (error instanceof RedisWillNotStart) return say("cli-server-redis-will-not-start", { file: error.logFile });
  if (error instanceof RedisUnreachable) return explainRedis(error.reason);
  if (error instanceof NewerFormat) return say("cli-server-newer-data");
  if (!(error instanceof Error)) return undefined;
  // Left to Node, an ioredis error would be printed with the data that was sent.
  if (/^(Reply|Abort|MaxRetriesPerRequest)Error$/.test(error.name)) return explainRedis(outageReason(error));
  if ("path" in error && "code" in error) {
    return say("cli-server-path", { path: String(error.path), reason: String(error.code) });
  }
  return undefined;
}

/** Words a failure that an operator can mend. Any other comes back as it is. */
export function asServerFailure(error: unknown): unknown {
  const line = explain(error);
  return line === undefined ? error : new CommandFailure(line, 1);
}
