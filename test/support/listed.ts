import { money } from "./family.js";

/** Opens bidding on a listed roster where silence counts, and the last `absent` owners have not taken their lines. */
export async function openWithAbsent(stage, estate, absent = 1) {
  const owners = estate.owners.map(({ name, bids }) => Object.assign(stage.person(name), { bids }));
  const [organiser] = owners;
  const present = owners.slice(0, -absent);
  const group = await stage.group(owners);
  await organiser.say("/new העיזבון");
  await organiser.say(
    `/appraise\n${estate.properties.map(({ name, appraisal }) => `${name} ${money(appraisal)}`).join("\n")}`,
  );
  await organiser.say(`/roster\n${estate.owners.map(({ name, share }) => `${name} ${share}`).join("\n")}`);
  await organiser.click("לפרסם");
  for (const owner of present) {
    await owner.write("/start");
    await owner.say("/join");
    await organiser.click("בקשות לאישור", "✅ 1.", "סיום");
  }
  await organiser.say("/terms silent accept");
  await organiser.say("/open");
  return { owners, organiser, group, present };
}

/** The organiser asks for a free line himself, and approves his own request. */
export async function takeLine(organiser, name) {
  await organiser.say(`/join ${name}`);
  await organiser.click("בקשות לאישור", "✅ 1.", "סיום");
}
