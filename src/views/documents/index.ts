import type { OwnerView, PublicView } from "../../division/deciding/result.js";
import type { Language } from "../../division/language.js";
import { Words } from "../words.js";
import { drawable } from "./drawable.js";
import { envyChart } from "./envy-chart.js";
import { groupReport } from "./group-report.js";
import { pdfOf } from "./pdf.js";
import { resultCard } from "./result-card.js";
import { statement } from "./statement.js";
import { typesetPng } from "./typst.js";
import { workbookOf } from "./workbook.js";

/** Plain data, so that an order can be sent to another process. */
export interface Order<View extends PublicView> {
  view: View;
  language: Language;
}

const PICTURE_NAME_LETTERS = 26;

function wordsFor({ view, language }: Order<PublicView>): Words {
  return new Words(language, view.charter.terms.currency);
}

function drawableView<View extends PublicView>({ view }: Order<View>, mostLetters?: number): View {
  return { ...view, charter: drawable(view.charter, mostLetters) };
}

export async function drawResultCard(order: Order<PublicView>): Promise<Uint8Array> {
  return typesetPng("card", resultCard(drawableView(order, PICTURE_NAME_LETTERS), wordsFor(order)));
}

/** Rejects for a money-only owner, who has nothing to compare. */
export async function drawEnvyChart(order: Order<OwnerView>): Promise<Uint8Array> {
  return typesetPng("chart", envyChart(drawableView(order, PICTURE_NAME_LETTERS), wordsFor(order)));
}

export async function writeGroupPdf(order: Order<PublicView>): Promise<Uint8Array> {
  const words = wordsFor(order);
  return pdfOf(groupReport(drawableView(order), words), words);
}

export async function writeGroupWorkbook(order: Order<PublicView>): Promise<Uint8Array> {
  const words = wordsFor(order);
  return workbookOf(groupReport(order.view, words), words);
}

export async function writeStatementPdf(order: Order<OwnerView>): Promise<Uint8Array> {
  const words = wordsFor(order);
  return pdfOf(statement(drawableView(order), words), words);
}

export async function writeGroupWord(order: Order<PublicView>): Promise<Uint8Array> {
  const words = wordsFor(order);
  return (await import("./word.js")).wordOf(groupReport(order.view, words), words);
}
