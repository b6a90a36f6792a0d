import type { Button } from "./screen.js";

/** One field of a button's data: the text that it may be, and the value that this stands for. */
export interface Field<Value> {
  pattern: string;
  read(text: string): Value;
  /** Where `String` would not do. */
  write?(value: Value): string;
  isOptional?: boolean;
}

export const whole: Field<number> = { pattern: "\\d{1,15}", read: Number };
export const signed: Field<number> = { pattern: "-?\\d{1,15}", read: Number };
export const flag: Field<boolean> = {
  pattern: "[01]",
  read: (text) => text === "1",
  write: (value) => (value ? "1" : "0"),
};
export const word: Field<string> = { pattern: "[^:]+", read: String };

export function oneOf<const Value extends string>(values: readonly Value[]): Field<Value> {
  return { pattern: values.join("|"), read: (text) => text as Value };
}

export function optional<Value>({ pattern, read }: Field<Value>): Field<Value | undefined> {
  return { pattern, read: (text) => (text ? read(text) : undefined), isOptional: true };
}

/** A plain string stands in the data as it is, and tells apart buttons that share a verb. */
type Layout = Record<string, Field<unknown> | string>;

export type FieldsOf<L extends Layout> = {
  [Name in keyof L as L[Name] extends string ? never : Name]: L[Name] extends Field<infer Value> ? Value : never;
};

/** Data is `verb:division:fields`. It may be old or forged, so reading it proves only its shape. */
export class ButtonKind<Fields> {
  readonly pattern: RegExp;

  private constructor(
    private readonly verb: string,
    private readonly layout: [string, Field<unknown> | string][],
  ) {
    const parts = layout.map(([name, field]) => {
      if (typeof field === "string") return `:${field}`;
      return field.isOptional ? `(?::(?<${name}>${field.pattern})?)?` : `:(?<${name}>${field.pattern})`;
    });
    // One released button carried a number that was never read.
    this.pattern = new RegExp(`^${verb}:(?<divisionId>[\\w-]+)${parts.join("")}(?::\\d*)?$`);
  }

  static of(verb: string): ButtonKind<void>;
  static of<L extends Layout>(verb: string, layout: L): ButtonKind<FieldsOf<L>>;
  static of(verb: string, layout: Layout = {}): ButtonKind<unknown> {
    return new ButtonKind(verb, Object.entries(layout));
  }

  button(text: string, { id }: { id: string }, fields: Fields): Button {
    let data = `${this.verb}:${id}`;
    // An absent field keeps its place, unless nothing follows it.
    let separator = ":";
    for (const [name, field] of this.layout) {
      const value = typeof field === "string" ? field : (fields as Record<string, unknown>)[name];
      if (value !== undefined)
        data += separator + (typeof field !== "string" && field.write ? field.write(value) : value);
      separator = value === undefined ? `${separator}:` : ":";
    }
    return { text, callback_data: data };
  }

  /** `data` must match the pattern. */
  read(data: string): { divisionId: string; fields: Fields } {
    const { divisionId = "", ...texts } = this.pattern.exec(data)?.groups ?? {};
    const fields = this.layout.flatMap(([name, field]) =>
      typeof field === "string" ? [] : [[name, field.read(texts[name] ?? "")]],
    );
    return { divisionId, fields: Object.fromEntries(fields) };
  }
}
