import { once } from "node:events";
import { createServer, type IncomingMessage, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";

export interface Listening {
  host: string;
  /** 0 takes any free port. */
  port: number;
}

export interface Answer {
  status: number;
  body?: string;
  contentType?: string;
}

export class CannotListen extends Error {
  constructor(
    readonly port: number,
    readonly reason: string,
  ) {
    super(`Cannot listen on port ${port} (${reason})`);
  }
}

export const pathOf = (request: IncomingMessage) => request.url?.split("?")[0];

export const healthAnswer = (healthy: boolean): Answer =>
  healthy ? { status: 200, body: "ok\n" } : { status: 503, body: "unavailable\n" };

export function answering(answer: (request: IncomingMessage) => Promise<Answer>): RequestListener {
  return async (request, response) => {
    const { status, body, contentType = "text/plain" } = await answer(request).catch((): Answer => ({ status: 500 }));
    response.writeHead(status, { "content-type": contentType }).end(body);
  };
}

export async function serve({ host, port }: Listening, respond: RequestListener) {
  // A proxy in front keeps its connections for about a minute, and must be the one to close them.
  const server = createServer({ keepAliveTimeout: 75_000, requestTimeout: 30_000 }, respond);
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    throw new CannotListen(port, error instanceof Error && "code" in error ? String(error.code) : "unknown");
  }
  return {
    port: (server.address() as AddressInfo).port,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
