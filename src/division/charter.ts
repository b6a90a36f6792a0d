import { z } from "zod";
import type { Language } from "./language.js";
import { LANGUAGES } from "./language.js";

export const languageSchema = z.enum(Object.keys(LANGUAGES) as Language[]);

export const CURRENCIES = ["₪", "$", "€", "£"] as const;
export type Currency = (typeof CURRENCIES)[number];

export const ruleSchema = z.enum(["share", "price"]);

export const propertySchema = z.object({
  name: z.string(),
  appraisal: z.int().nonnegative(),
  /** The appraiser's other columns, such as floor and area. `label` is empty where the table had no header. */
  details: z.array(z.object({ label: z.string(), value: z.string() })),
  leftover: z.boolean(),
  /** Cash in the estate rather than real property. Always a leftover. */
  cash: z.boolean().optional(),
  /** A mortgage or the like, which goes with the property. */
  debt: z.int().positive().optional(),
  /** The name of the owner with whom it stays, on account of his share. */
  keptBy: z.string().optional(),
  /** Money that its keeper has already had, rather than real property. */
  advance: z.boolean().optional(),
});
export type Property = z.infer<typeof propertySchema>;

export const countSchema = z.tuple([z.int().nonnegative(), z.int().positive()]);
export type Count = z.infer<typeof countSchema>;

export const termsSchema = z.object({
  budget: z.boolean(),
  rule: ruleSchema,
  tolerancePercent: z.number().nonnegative(),
  /** What happens when the share rule cannot end envy within the tolerance. */
  fallback: z.enum(["vote", "price"]),
  /** Whether an owner who has not sealed by the deadline counts as accepting the appraisal. */
  silentAccepts: z.boolean(),
  currency: z.enum(CURRENCIES),
  /** Whether owners may set limits. Nobody who sealed without this was told of the purse rule. */
  limits: z.boolean().optional(),
  /** A limit for everybody. */
  maxPayment: z.int().nonnegative().optional(),
  floor: z.boolean().optional(),
});
export type Terms = z.infer<typeof termsSchema>;

export const originSchema = z.object({ page: z.int().optional(), row: z.int().optional(), quote: z.string() });
/** Where in a file or a list a value was read. */
export type Origin = z.infer<typeof originSchema>;

export const PARTICULARS = ["appraiser", "date", "parcel"] as const;
/** What the report says of the appraisal itself, for a lawyer. */
export const particularsSchema = z.partialRecord(z.enum(PARTICULARS), z.string());
export type Particulars = z.infer<typeof particularsSchema>;

/** What the opening freezes. All of it is public. */
export const charterSchema = z.object({
  divisionId: z.string(),
  /** Counts the openings of this division, so that a seal never carries over to a later one. */
  opening: z.int().positive(),
  title: z.string(),
  properties: z.array(propertySchema),
  owners: z.array(
    z.object({
      name: z.string(),
      /** A fraction in lowest terms, such as "1/6". */
      share: z.string(),
      moneyOnly: z.boolean(),
      count: countSchema.optional(),
      fullName: z.string().optional(),
    }),
  ),
  terms: termsSchema,
  particulars: particularsSchema.optional(),
});
export type Charter = z.infer<typeof charterSchema>;

/** The properties that take bids, in the order that bids follow. */
export function offered(properties: readonly Property[]): Property[] {
  return properties.filter(isOffered);
}

export function isOffered({ leftover, keptBy }: Property): boolean {
  return !leftover && keptBy === undefined;
}

export function keptBy(properties: readonly Property[], owner: string): Property[] {
  return properties.filter((property) => property.keptBy === owner);
}

export function netOf({ appraisal, debt = 0 }: Pick<Property, "appraisal" | "debt">): number {
  return appraisal - debt;
}

export function netTotal(properties: readonly Pick<Property, "appraisal" | "debt">[]): number {
  return properties.reduce((total, property) => total + netOf(property), 0);
}

export function totalAppraisal(properties: readonly Pick<Property, "appraisal">[]): number {
  return properties.reduce((total, property) => total + property.appraisal, 0);
}

/** A single offered property would leave nothing to bid, so it never has a budget. */
export function budgetApplies({ properties, terms }: Pick<Charter, "properties" | "terms">): boolean {
  return terms.budget && offered(properties).length > 1;
}
