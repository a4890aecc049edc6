import { invalidOption } from "../errors.js";

/** A field's new value. An amount with a fraction must be a string. `undefined` changes nothing. */
export type Override =
  string | number | bigint | boolean | Date | null | undefined | readonly Override[] | Overrides;

/** Paths in `event.data`, such as `"order.order_id"`, and their values. */
export interface Overrides {
  readonly [path: string]: Override;
}

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const isPlainObject = (value: unknown): value is object => tagOf(value) === "Object";

function tagged(this: Record<string, unknown>, key: string, value: unknown): unknown {
  // `value` has been through `toJSON`, which makes a date text, or null if it is invalid.
  if (tagOf(this[key]) === "Date") return `d${value}`;
  if (typeof value === "string") return `t${value}`;
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return `n${value}`;
  if (typeof value === "number") return `f${value}`;
  if (["Null", "Undefined", "Boolean", "Array", "Object"].includes(tagOf(value))) return value;
  throw invalidOption(
    "overrides",
    "an object of strings, numbers, booleans, dates, null, arrays and plain objects",
  );
}

/** What `sample` in `wire/src/testing.rs` reads. */
export const packOverrides = (overrides: Overrides): string => JSON.stringify(overrides, tagged);
