import { extractText } from "unpdf";

export const filesIn = (chat) => chat.botMessages.flatMap(({ file }) => (file?.kind === "document" ? [file] : []));

export const pdfText = async ({ bytes }) => (await extractText(new Uint8Array(bytes), { mergePages: true })).text;
