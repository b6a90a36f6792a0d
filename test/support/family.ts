import { expect } from "vitest";
import { messageWith, plain, textOf } from "./member.js";

/** Only the group's result says this. */
export const RESULT = "מי מקבל מה\n";

export const resultOf = (group) => plain(messageWith(group, RESULT).text);

export const money = (amount) => Math.round(Math.abs(amount)).toLocaleString("en-US");

/** The board, wherever it is in the group. */
export const boardOf = (group) => plain(messageWith(group, /^.*\n(ניהול|Organiser)/).text);

/** Sets an estate up by typed commands, as far as the opening. The first owner organises. */
export async function gather(stage, estate, { groupOptions = {}, others = [] } = {}) {
  const owners = estate.owners.map(({ name }) => stage.person(name));
  const [organiser] = owners;
  const group = await stage.group([...owners, ...others], groupOptions);
  await organiser.say(`/new ${estate.title ?? "העיזבון"}`);
  await organiser.say(
    `/appraise\n${estate.properties.map(({ name, appraisal }) => `${name} ${money(appraisal)}`).join("\n")}`,
  );
  for (const [index, owner] of owners.entries()) {
    owner.bids = estate.owners[index].bids;
    owner.limit = estate.owners[index].maxPayment;
    owner.person.say(group, "/join");
  }
  await stage.settle();
  for (const { person } of owners) person.start();
  await stage.settle();
  if (new Set(estate.owners.map(({ share }) => share)).size > 1) {
    await organiser.say(`/shares ${estate.owners.map(({ share }) => share).join(" ")}`);
  }
  return { owners, organiser, group };
}

/** The same, with the estate's terms set and bidding open. */
export async function openBidding(stage, estate, options = {}) {
  const family = await gather(stage, estate, options);
  const { organiser, owners, group } = family;
  if (estate.budget === false) await organiser.say("/terms budget off");
  if (estate.rule) await organiser.say(`/terms rule ${estate.rule}`);
  if (estate.tolerancePercent) await organiser.say(`/terms tolerance ${estate.tolerancePercent}`);
  for (const { name, leftover } of estate.properties) if (leftover) await organiser.say(`/terms leftover ${name}`);
  for (const [index, { moneyOnly }] of estate.owners.entries()) if (moneyOnly) await owners[index].say("/money");
  for (const { name, debt, keptBy } of estate.properties) {
    if (debt) await organiser.say(`/terms debt ${name} ${money(debt)}`);
    if (keptBy) await organiser.say(`/terms keep ${name}: ${keptBy}`);
  }
  if (estate.maxPayment !== undefined) await organiser.say(`/terms maxpay ${estate.maxPayment}`);
  // New divisions have the floor on, which only matters without a budget.
  const isFree = estate.budget === false || estate.properties.length === 1;
  if (isFree && !estate.floor) await organiser.say("/terms floor off");
  for (const term of options.terms ?? []) await organiser.say(`/terms ${term}`);
  await organiser.say("/open");
  expect(textOf(group)).toContain("שלב ההערכות נפתח");
  return family;
}

export async function bidAndSeal(...owners) {
  for (const owner of owners) {
    if (owner.bids) await owner.write(`/bid ${owner.bids.join(" ")}`);
    if (owner.limit !== undefined) await owner.write(`/limit ${money(owner.limit)}`);
    await owner.write("/seal");
  }
}

export async function divide(stage, estate, options = {}) {
  const family = await openBidding(stage, estate, options);
  await bidAndSeal(...family.owners);
  return family;
}

const amountsIn = (text) => [...text.matchAll(/\d[\d,]*/g)].map(([digits]) => Number(digits.replaceAll(",", "")));

/** Holds the group's result, and each owner's DM, to a case's exact figures. */
export function expectOutcome({ group, owners }, expected, { rows = true } = {}) {
  const lines = resultOf(group).split("\n");
  const slack = expected.owners.some((owner) => "leftoverPartAbout" in owner) ? 2 : 1;
  const payments = expected.owners.map(({ name, properties, payment, net, entitlement, envyRow }, index) => {
    const [lot, paid] = lines
      .find((line) => line.startsWith(`• ${name}: `))
      .slice(name.length + 4)
      .split(" · ");
    expect(lot.replace(/ נוסף$/, "")).toBe(properties.join(", ") || "בלי נכס");
    const shown = (amountsIn(paid)[0] ?? 0) * (paid.includes("לקבלה") ? -1 : 1);
    expect(Math.abs(shown - payment), `${name}: ${paid}`).toBeLessThan(slack);

    const { dm } = owners[index];
    const explanation = plain(messageWith(dm, "התוצאה שלכם").text);
    for (const amount of [net, entitlement ?? net]) expect(explanation).toContain(money(amount));
    if (rows && envyRow?.length > 0) {
      const row = plain(messageWith(dm, "הייתם מתחלפים").text);
      for (const [other, value] of envyRow.entries()) {
        const lead = other === index ? "מה שקיבלתם שווה" : `• ${expected.owners[other].name}: .*\nשווה לכם`;
        expect(row).toMatch(new RegExp(`${lead} ${money(value)} `));
      }
    }
    return shown;
  });
  expect(payments.reduce((sum, payment) => sum + payment, 0)).toBe(0);
}
