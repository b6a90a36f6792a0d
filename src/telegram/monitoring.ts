import { collectDefaultMetrics, type Registry } from "prom-client";
import { answering, healthAnswer, type Listening, pathOf, serve } from "./http.js";

/** /healthz and /metrics, on a port of their own. */
export function serveMonitoring(listening: Listening, registry: Registry, isHealthy: () => boolean) {
  collectDefaultMetrics({ register: registry });
  return serve(
    listening,
    answering(async (request) => {
      if (pathOf(request) === "/healthz") return healthAnswer(isHealthy());
      if (pathOf(request) !== "/metrics") return { status: 404 };
      return { status: 200, body: await registry.metrics(), contentType: registry.contentType };
    }),
  );
}
