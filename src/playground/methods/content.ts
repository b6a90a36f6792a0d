import type { MessageEntity } from "grammy/types";
import { ApiError, badRequest } from "../api/api-error.js";
import { parseHtml } from "../api/html.js";
import { LIMITS, longerThan } from "../api/limits.js";
import { type Parameters, textOf, Upload } from "../api/parameters.js";
import { pictureOf } from "../api/picture.js";
import type { StoredFile } from "../api/records.js";
import { type FormattedText, finish, isBlank, rewrite } from "../api/text.js";
import { newFile, type World } from "../api/world.js";

function format(written: unknown, parseMode: unknown, entities: unknown): FormattedText {
  const mode = textOf(parseMode).toLowerCase();
  if (mode !== "" && mode !== "html") throw badRequest("unsupported parse_mode");
  const given = Array.isArray(entities) ? (entities as MessageEntity[]) : [];
  const parsed = mode ? parseHtml(textOf(written)) : { text: rewrite(textOf(written)), entities: given };
  if (parsed.entities.length > LIMITS.entities) throw badRequest("ENTITIES_TOO_LONG");
  return finish(parsed);
}

export function readText(params: Parameters, tooLong: string): FormattedText {
  const formatted = format(params.text, params.parse_mode, params.entities);
  if (isBlank(formatted.text)) throw badRequest("message text is empty");
  if (longerThan(formatted.text, LIMITS.textCharacters)) throw badRequest(tooLong);
  return formatted;
}

export function readCaption(params: Parameters): FormattedText {
  const formatted = format(params.caption, params.parse_mode, params.caption_entities);
  if (longerThan(formatted.text, LIMITS.captionCharacters)) throw badRequest("message caption is too long");
  return formatted;
}

function checkPhoto(bytes: Buffer): void {
  if (bytes.length > LIMITS.photoBytes) {
    throw badRequest(
      `file of size ${bytes.length} bytes is too big for a photo; the maximum size is ${LIMITS.photoBytes} bytes`,
    );
  }
  const picture = pictureOf(bytes);
  if (!picture) throw badRequest("IMAGE_PROCESS_FAILED");
  const { width, height } = picture;
  if (width + height > LIMITS.photoSidesPixels || Math.max(width / height, height / width) > LIMITS.photoAspectRatio) {
    throw badRequest("PHOTO_INVALID_DIMENSIONS");
  }
}

export function readFile(world: World, kind: "photo" | "document", params: Parameters): StoredFile {
  const given = params[kind];
  if (given === undefined) throw badRequest(`there is no ${kind} in the request`);
  const source = given instanceof Upload ? given : world.files.get(textOf(given));
  if (!source) throw badRequest("wrong file identifier/HTTP URL specified");
  if (source.bytes.length === 0) throw badRequest("file must be non-empty");
  if (source.bytes.length > LIMITS.documentBytes) throw new ApiError(413, "Request Entity Too Large");
  if (kind === "photo") checkPhoto(source.bytes);
  return newFile(kind, source.name, source.bytes);
}
