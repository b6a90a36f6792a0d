import { z } from "zod";
import { isByVote } from "../division/deciding/estate.js";
import { linkAccount } from "../division/link-accounts.js";
import { type DivisionRecord, RECORD_FORMAT, RECORD_VERSION, recordSchema } from "../division/record/record.js";
import { verify } from "../division/record/verify.js";
import { agentsPhrase } from "../views/agents.js";
import { paymentText } from "../views/documents/phrases.js";
import { verbatim, Words } from "../views/words.js";
import { CommandFailure } from "./failure.js";
import { readJsonFile } from "./json-file.js";
import { say, sayRemark } from "./words.js";

const MOST_FINDINGS = 10;
const headSchema = z.object({ format: z.literal(RECORD_FORMAT), version: z.int() });

export async function verifyFile(file: string): Promise<void> {
  const record = parseRecord(file, await readJsonFile(file));
  const findings = verify(record).map(sayRemark);
  if (findings.length > 0) {
    const shown = findings.slice(0, MOST_FINDINGS);
    if (findings.length > shown.length) shown.push(say("verify-more", { more: findings.length - shown.length }));
    throw new CommandFailure(say("verify-altered", { findings: verbatim(shown.join("; ")) }), 1);
  }
  // A line break inside a name could otherwise pass for a receipt of its own.
  console.log(
    summaryOf(record)
      .map((line) => line.replace(/[\n\u2028\u2029]/g, " "))
      .join("\n"),
  );
}

function parseRecord(file: string, json: unknown): DivisionRecord {
  const head = headSchema.safeParse(json);
  if (!head.success) throw new CommandFailure(say("verify-not-a-record", { file }));
  const { version } = head.data;
  if (version > RECORD_VERSION) throw new CommandFailure(say("verify-newer", { file, version }));
  const record = recordSchema.safeParse(json);
  if (record.success) return record.data;
  throw new CommandFailure(say("verify-malformed", { file, field: record.error.issues[0]?.path.join(".") ?? "" }));
}

function summaryOf(record: DivisionRecord): string[] {
  const { charter, fingerprint, seals, result } = record;
  const words = new Words("en", charter.terms.currency);
  const outcomes = result.owners.map(({ name, properties, payment, leftoverPart: part }) =>
    say(part === "0" ? "verify-outcome" : "verify-outcome-leftover", {
      name,
      part,
      properties: properties.join(", ") || say("doc-no-property"),
      payment: paymentText(words, payment),
    }),
  );
  const choice =
    result.rule === "price"
      ? say("verify-choice-price")
      : say("verify-choice-tolerance", { percent: result.tolerancePercent });
  const voted = isByVote(charter.terms, result);
  const agents = seals.flatMap(({ name, sealedBy, votedBy }) => {
    const [sealer, voter] = [sealedBy, votedBy].map(
      (agent) => agent && { ...agent, id: agent.link ? linkAccount(agent.account, agent.name).id : agent.account },
    );
    const said = agentsPhrase({ sealedBy: sealer, votedBy: voter }, sayRemark);
    return said ? [`  ${say("verify-agent", { name, agents: said })}`] : [];
  });
  return [
    say("verify-sound", { receipts: seals.length }),
    ...(voted ? [say("verify-voted", { choice })] : []),
    say("verify-compare"),
    "",
    say("verify-fingerprint-is", { fingerprint }),
    say("verify-receipts"),
    ...seals.map(({ name, receipt }) => `  ${say("verify-receipt-is", { name, receipt })}`),
    ...(agents.length > 0 ? ["", say("verify-agents"), ...agents] : []),
    "",
    say("verify-result"),
    ...outcomes.map((line) => `  ${line}`),
  ];
}
