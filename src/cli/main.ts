#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { Command, CommanderError, Option } from "commander";
import { DEFAULT_LANGUAGE, LANGUAGES } from "../division/language.js";
import { CommandFailure } from "./failure.js";

const manifest: { version: string } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));

// Loading the words takes longer than most solves, and here only the help needs them.
const [, , ...args] = process.argv;
const mayShowHelp = args.every((arg) => arg === "--") || args.some((arg) => /^(help|-h|--help)$/.test(arg));
const say = mayShowHelp ? (await import("./words.js")).say : () => "";

const program = new Command("haluka").description(say("cli-about")).version(manifest.version).exitOverride();

// Each command loads its own code, so that `solve` never waits for the bot's libraries.
program
  .command("start")
  .description(say("cli-start"))
  .action(async () => (await import("./start.js")).start());

program
  .command("doctor")
  .description(say("cli-doctor"))
  .action(async () => (await import("./doctor.js")).doctor());

program
  .command("solve <file>")
  .description(say("cli-solve"))
  .option("--json", say("cli-json"))
  .option("--report <out>", say("cli-report"))
  .addOption(
    new Option("--language <code>", say("cli-language")).choices(Object.keys(LANGUAGES)).default(DEFAULT_LANGUAGE),
  )
  .action(async (file, options) => (await import("./solve.js")).solveFile(file, options));

program
  .command("lottery <file>")
  .description(say("cli-lottery"))
  .option("--json", say("cli-json"))
  .option("--order <owners>", say("cli-order"))
  .action(async (file, options) => (await import("./lottery.js")).lotteryFile(file, options));

program
  .command("appraisal <file>")
  .description(say("cli-appraisal"))
  .option("--json", say("cli-json"))
  .action(async (file, options) => (await import("./appraisal.js")).appraisalFile(file, options));

program
  .command("verify <record>")
  .description(say("cli-verify"))
  .action(async (file) => (await import("./verify.js")).verifyFile(file));

program
  .command("backup [file]")
  .description(say("cli-backup"))
  .option("--force", say("cli-backup-force"))
  .action(async (file, options) => (await import("./backup.js")).backup(file, options));

program
  .command("restore <file>")
  .description(say("cli-restore"))
  .option("--force", say("cli-restore-force"))
  .action(async (file, options) => (await import("./backup.js")).restore(file, options));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof CommandFailure) {
    console.error(error.message.replace(/\s*\n\s*/g, " "));
    process.exitCode = error.exitCode;
  } else {
    throw error;
  }
}
