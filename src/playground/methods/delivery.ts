import { conflict } from "../api/api-error.js";
import type { Backend, Methods } from "../api/backend.js";
import { LIMITS } from "../api/limits.js";
import { integerOf, type Parameters, textOf } from "../api/parameters.js";
import { checkWebhook, Webhook } from "../api/webhook.js";
import { seconds } from "../api/wire.js";

const clamp = (value: number, least: number, most: number) => Math.min(most, Math.max(least, value));

function chooseKinds({ updates }: Backend, { allowed_updates }: Parameters): void {
  if (Array.isArray(allowed_updates)) updates.allowedKinds = allowed_updates.map(textOf);
}

function deleteWebhook(backend: Backend, params: Parameters): true {
  backend.webhook?.stop();
  backend.webhook = undefined;
  if (params.drop_pending_updates === true) backend.updates.dropAll();
  return true;
}

export const deliveryMethods: Methods = {
  getUpdates(backend, params) {
    if (backend.webhook) {
      throw conflict(
        "can't use getUpdates method while webhook is active; use deleteWebhook to delete the webhook first",
      );
    }
    chooseKinds(backend, params);
    const limit = clamp(integerOf(params.limit) ?? LIMITS.updatesInBatch, 1, LIMITS.updatesInBatch);
    const timeoutMs = clamp(integerOf(params.timeout) ?? 0, 0, LIMITS.longPollSeconds) * 1000;
    return backend.updates.poll(integerOf(params.offset) ?? 0, limit, timeoutMs);
  },

  setWebhook(backend, params) {
    const maxConnections = clamp(integerOf(params.max_connections) ?? 40, 1, 100);
    const settings = { url: textOf(params.url), secret: textOf(params.secret_token), maxConnections };
    if (settings.url === "") return deleteWebhook(backend, params);
    checkWebhook(settings);
    deleteWebhook(backend, params);
    chooseKinds(backend, params);
    backend.updates.interrupt("terminated by setWebhook request");
    backend.webhook = new Webhook(settings, backend.updates);
    return true;
  },

  deleteWebhook,

  getWebhookInfo: ({ webhook, updates }) => ({
    url: webhook?.settings.url ?? "",
    has_custom_certificate: false,
    pending_update_count: updates.peek().length,
    max_connections: webhook?.settings.maxConnections,
    last_error_date: webhook?.lastError && seconds(webhook.lastError.atMs),
    last_error_message: webhook?.lastError?.message,
    allowed_updates: updates.allowedKinds.length > 0 ? updates.allowedKinds : undefined,
  }),
};
