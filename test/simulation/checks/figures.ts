import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { verbatim } from "../../../src/views/words.js";
import { offeredIn } from "../plan.js";
import { digits, hashesIn, readable, worded } from "../reading.js";

const PROPERTIES_PER_LINE = 5;

/** The messages of a chat that hold all of these parts. There must be one at least. */
function saying(chat, ...parts) {
  const texts = chat.botMessages.map(({ text }) => readable(text));
  const found = texts.filter((text) => parts.every((part) => text.includes(part)));
  assert(found.length > 0, `No message says: ${parts.join(" … ")}`);
  return found;
}

function expectParts(texts, parts) {
  for (const text of texts) {
    // A line's end stands for any end, so that 1,000 does not pass for 1,000,500.
    const has = (part) => text.split(part).some((after, index) => index > 0 && !/^,?\d/.test(after));
    for (const part of parts) assert(has(part), `"${part}" is missing from:\n${text}`);
  }
}

function paymentOf(words, payment) {
  const key = payment === 0 ? "payment-none" : payment > 0 ? "payment-pays" : "payment-receives";
  return verbatim(words.html(key, { amount: words.money(Math.abs(payment)) }));
}

/** Every copy of the result in the group. */
export function checkGroupResult(words, group, { estate, outcome }) {
  const offered = offeredIn(estate);
  const nothing = (name) =>
    words.html(estate.properties.some(({ keptBy }) => keptBy === name) ? "result-nothing-more" : "result-no-property");
  const lotOf = (name, names) => verbatim(names.slice(0, PROPERTIES_PER_LINE).join(", ") || nothing(name));
  expectParts(saying(group, `${worded(words, "result-assignment")}\n`), [
    ...outcome.owners.map(({ name, properties, payment }) =>
      worded(words, "result-owner", { name, lot: lotOf(name, properties), payment: paymentOf(words, payment) }),
    ),
    ...(outcome.setAside ?? []),
    ...outcome.transfers.map(({ from, to, amount }) =>
      worded(words, "result-transfer", { from, to, amount: words.money(amount) }),
    ),
    ...(outcome.prices ?? []).map((price, index) =>
      worded(words, "board-property", { name: offered[index].name, amount: words.money(price) }),
    ),
  ]);
}

/** Every copy of one owner's result and envy row in his DM. */
export function checkOwnResult(words, dm, title, owner, { estate, outcome }) {
  const { name, properties, payment, net, entitlement, compensation, potShare, envyRow } = outcome.owners[owner];
  const heading = `${worded(words, "seat-heading", { title, name })}\n`;
  expectParts(saying(dm, heading, worded(words, "own-heading")), [
    ...properties.slice(0, PROPERTIES_PER_LINE),
    worded(words, "own-payment", { payment: paymentOf(words, payment) }),
    ...[net, entitlement, compensation, potShare].filter((amount) => amount !== 0).map(digits),
  ]);
  if (envyRow.length === 0) return;
  if (outcome.rule)
    return expectParts(saying(dm, heading, worded(words, "purse-heading")), [digits(outcome.owners[owner].purse)]);
  if (outcome.prices) {
    const bids = offeredIn(estate).map(({ debt = 0 }, index) => estate.owners[owner].bids[index] - debt);
    const amounts = [...bids, ...outcome.prices].map(digits);
    return expectParts(saying(dm, heading, worded(words, "price-heading")), amounts);
  }
  for (const text of saying(dm, heading, worded(words, "envy-heading"))) {
    const lines = text.replace(heading, "").split("\n");
    for (const [other, value] of envyRow.entries()) {
      const at = lines.findIndex((line) => line.includes(outcome.owners[other].name));
      expectParts([(other === owner ? lines : lines.slice(at, at + 2)).join("\n")], [digits(value)]);
    }
  }
}

/** The group's receipts are those that the owners got last, and each is the hash of the bids that he sealed. */
export function checkReceipts({ words, family, model }, salts) {
  const receipts = model.holdings.map(({ owner, name, moneyOnly, bids, limit }) => {
    const sealed = ["haluka-receipt-1", model.fingerprint, owner, name, moneyOnly ? [] : bids, salts[owner]];
    if (limit !== undefined) sealed.push(["limit", limit]);
    return createHash("sha256").update(JSON.stringify(sealed)).digest("hex");
  });
  const given = model.holdings.map(({ receipt }) => receipt);
  assert.deepEqual(given, receipts, "The owners' receipts");
  for (const text of saying(family.group, worded(words, "receipts-intro"))) {
    assert.deepEqual(hashesIn(text), receipts, "The group's receipts");
  }
}

/** The receipts go out with the result, so they count its decisions. */
export function checkDecidedOnce({ words, driver }) {
  const intro = worded(words, "receipts-intro");
  const messages = driver.writes.flatMap((write) => write.messages);
  assert.equal(messages.filter(({ text }) => readable(text).includes(intro)).length, 1, "How often it was decided");
}
