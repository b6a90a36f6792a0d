import { z } from "zod";
import type { Cast } from "./cast.js";
import type { Phones } from "./phones.js";
import { LANGUAGES, word } from "./words.js";

// The one member of the family who has no Telegram.

export const GRANDMOTHER_PHONE = "grandmother";

export function grandmotherName({ state }: Cast): string {
  return word(state.language, "playground-grandmother");
}

/** The newest personal link that anybody was sent for her, as if he had passed it on. */
export function grandmotherLink(cast: Cast): URL | undefined {
  const names = LANGUAGES.map((language) => word(language, "playground-grandmother"));
  const messages = cast.people.flatMap(({ dm }) => dm.botMessages).sort((a, b) => a.id - b.id);
  const links = messages.flatMap(
    ({ text }) => (names.some((name) => text.includes(name)) && /http\S+#\w+/.exec(text)) || [],
  );
  const newest = links.at(-1);
  return newest === undefined ? undefined : new URL(newest);
}

const replySchema = z.object({
  page: z.object({ draft: z.object({ opening: z.int(), stamp: z.string() }).optional() }),
});

/** Does on her page what her browser would. */
export class Grandmother {
  constructor(
    private readonly cast: Cast,
    private readonly phones: Phones,
  ) {}

  async takeLink(): Promise<void> {
    const secret = grandmotherLink(this.cast)?.hash.slice(1);
    await this.ask("enter", { secret });
    await this.ask("take", { secret });
  }

  async bid(values: readonly number[]): Promise<void> {
    const { opening } = (await this.ask("state")) ?? {};
    for (const [index, value] of values.entries()) await this.ask("act", { do: "bid", opening, index, value });
  }

  async seal(): Promise<void> {
    await this.ask("act", { do: "seal", ...(await this.ask("state")) });
  }

  private async ask(path: string, body?: object) {
    const { origin } = this.phones;
    const address = `${origin}/phones/${GRANDMOTHER_PHONE}${grandmotherLink(this.cast)?.pathname}/${path}`;
    const response = await fetch(address, body && { method: "POST", headers: { origin }, body: JSON.stringify(body) });
    if (!response.ok) throw new Error("The page refused her");
    return replySchema.parse(await response.json()).page.draft;
  }
}
