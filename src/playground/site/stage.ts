import type { BotApiServer } from "../bot-api-server.js";
import type { Cast } from "./cast.js";
import type { Phones } from "./phones.js";
import type { SampleDivision } from "./sample-division.js";

/** What the page looks at and acts on. */
export interface Stage {
  server: BotApiServer;
  cast: Cast;
  phones: Phones;
  sample: SampleDivision;
}
