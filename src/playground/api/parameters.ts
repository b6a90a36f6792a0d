import type { IncomingMessage } from "node:http";
import { ApiError, badRequest } from "./api-error.js";
import { LIMITS } from "./limits.js";

/** A call's parameters, the same whether they came as JSON, a form, a query or multipart. */
export type Parameters = Record<string, unknown>;

export class Upload {
  constructor(
    readonly name: string,
    readonly bytes: Buffer,
  ) {}
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function textOf(value: unknown): string {
  return typeof value === "string" || typeof value === "number" ? String(value) : "";
}

export function integerOf(value: unknown): number | undefined {
  const number = typeof value === "string" && value !== "" ? Number(value) : value;
  return typeof number === "number" && Number.isSafeInteger(number) ? number : undefined;
}

/** Reads to the end even past the limit, so that the sender gets the refusal rather than a broken pipe. */
export function readBody(request: IncomingMessage, limitBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let sizeBytes = 0;
    request.on("data", (chunk: Buffer) => {
      sizeBytes += chunk.length;
      if (sizeBytes <= limitBytes) chunks.push(chunk);
    });
    request.on("error", reject);
    request.on("end", () => {
      if (sizeBytes > limitBytes) reject(new ApiError(413, "Request Entity Too Large"));
      else resolve(Buffer.concat(chunks));
    });
  });
}

const TEXT_FIELDS = /^(text|caption|(short_)?description|secret_token|callback_query_id|file_id)$/;

function fieldValue(name: string, text: string): unknown {
  if (TEXT_FIELDS.test(name)) return text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function readFields(encoded: string): Parameters {
  return Object.fromEntries([...new URLSearchParams(encoded)].map(([name, text]) => [name, fieldValue(name, text)]));
}

// Node's own FormData reader refuses the unquoted file names that grammY sends.
function readMultipart(body: Buffer, contentType: string): Parameters {
  const delimiter = `--${/boundary="?([^";]+)/.exec(contentType)?.[1]}`;
  const parts = new Map<string, unknown>();
  let start = body.indexOf(delimiter);
  for (let end = body.indexOf(`\r\n${delimiter}`, start); end >= 0; end = body.indexOf(`\r\n${delimiter}`, start)) {
    const headersEnd = body.indexOf("\r\n\r\n", start);
    const headers = body.toString("utf8", start, headersEnd);
    const content = body.subarray(headersEnd + 4, end);
    const name = /[; ]name="?([^";\r]*)/.exec(headers)?.[1] ?? "";
    const file = /filename=(?:"([^"]*)"|([^;\r]*))/.exec(headers);
    parts.set(name, file ? new Upload(file[1] ?? file[2] ?? "", content) : fieldValue(name, content.toString()));
    start = end + 2;
  }
  for (const [name, value] of parts) {
    if (typeof value !== "string" || !value.startsWith("attach://") || TEXT_FIELDS.test(name)) continue;
    const attachment = value.slice("attach://".length);
    parts.set(name, parts.get(attachment));
    parts.delete(attachment);
  }
  return Object.fromEntries(parts);
}

function readJson(body: Buffer): Parameters {
  const value = fieldValue("", body.toString());
  if (!isRecord(value)) throw badRequest("can't parse JSON object");
  return value;
}

export async function readParameters(request: IncomingMessage, query: string): Promise<Parameters> {
  const body = await readBody(request, LIMITS.requestBytes);
  const type = request.headers["content-type"] ?? "";
  let fields: Parameters;
  if (body.length === 0) fields = {};
  else if (type.startsWith("application/json")) fields = readJson(body);
  else if (type.startsWith("multipart/form-data")) fields = readMultipart(body, type);
  else fields = readFields(body.toString());
  return query ? { ...readFields(query), ...fields } : fields;
}
