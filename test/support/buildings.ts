import { gather } from "./family.js";
import { linkIn } from "./page-client.js";

/** Opens bidding on so many flats, with their details, and gives a personal link that nobody has opened. */
export async function openBuilding(stage, flats) {
  const estate = { properties: [{ name: "דירה", appraisal: 1_000_000 }], owners: [{ name: "דנה" }, { name: "יוסי" }] };
  const { organiser, group } = await gather(stage, { ...estate, title: "הבניין ברחוב הרצל" });
  const rows = Array.from({ length: flats }, (_, index) => {
    const rooms = 3 + ((index * 7) % 3);
    return [
      `דירה ${index + 1}`,
      1 + (Math.floor(index / 4) % 12),
      rooms,
      20 * rooms + ((index * 13) % 29),
      450_000 * rooms + ((index * 7_919) % 389) * 1_000,
    ];
  });
  const bytes = ["נכס,קומה,חדרים,שטח,שווי", ...rows].join("\n");
  await organiser.send(group, { name: "שומה.csv", bytes }, { caption: "/appraise" });
  await organiser.say("/link סבתא רחל");
  await organiser.say("/open");
  return linkIn(organiser.dm);
}
