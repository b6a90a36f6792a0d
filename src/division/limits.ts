import { LIMITS as ENGINE_LIMITS } from "../engine/limits.js";

export const HOUR_MS = 3_600_000;
export const MEGABYTE = 1024 * 1024;

export const LIMITS = { ...ENGINE_LIMITS, fileBytes: 10 * MEGABYTE, unpackedBytes: 50 * MEGABYTE } as const;
