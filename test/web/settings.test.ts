import { expect, test } from "vitest";
import { placeOfPages } from "../../src/cli/pages.js";
import { gather, openBidding } from "../support/family.js";
import { linkIn } from "../support/page-client.js";
import { caseNamed, useStage } from "../support/stage.js";

const stage = useStage();
const ESTATE = caseNamed("equal-shares");
const allButtons = (...chats) =>
  JSON.stringify(chats.flatMap((chat) => chat.botMessages.map(({ buttons }) => buttons)));

test("without PUBLIC_URL nothing offers a page, and /link says why", async () => {
  const { organiser, group } = await gather(stage, ESTATE);
  expect(await organiser.say("/link סבתא")).toContain("לא הופעל הדף האישי");
  await organiser.click("ניהול");
  expect(allButtons(group)).not.toContain("link");
  await organiser.say("/open");
  expect(allButtons(organiser.dm)).not.toContain("web_app");
  expect(JSON.stringify([...stage.api.backend.world.state.commands])).not.toContain('"link"');
});

test("over plain HTTP there are links, and no Mini App", async () => {
  stage.site = placeOfPages({ PUBLIC_URL: "http://127.0.0.1:0/haluka/" }, {}).site;
  await stage.restart();
  stage.site = undefined;
  const { organiser, owners } = await openBidding(stage, ESTATE);
  expect(allButtons(organiser.dm)).not.toContain("web_app");
  await organiser.say("/link O2");
  await owners[1].touch("בהסכמתי");
  expect(linkIn(organiser.dm)).toMatch(/^http:\/\/127\.0\.0\.1:0\/haluka\/link\//);
});

const webhook = { port: 8443 };

test.each([
  [{ PUBLIC_URL: "https://h.example" }, {}, { host: "0.0.0.0", port: 8080 }],
  [{ PUBLIC_URL: "https://h.example:444", WEB_PORT: 90, HOST: "::" }, { webhook }, { host: "::", port: 90 }],
  [{ PUBLIC_URL: "https://h.example" }, { webhook }, undefined],
  [{ PUBLIC_URL: "https://h.example", WEB_PORT: 8443 }, { webhook }, undefined],
  [{ PUBLIC_URL: "http://localhost:4000" }, {}, { host: "127.0.0.1", port: 4000 }],
])("%j beside %j listens on %j", (settings, listeners, listening) => {
  expect(placeOfPages(settings, listeners).listening).toEqual(listening);
});

test("the page and the metrics cannot share a port", () => {
  expect(() => placeOfPages({ PUBLIC_URL: "https://h.example" }, { monitoring: { port: 8080 } })).toThrow("WEB_PORT");
});
