// How data and controls fit together. Data that fits no control gets one made for it, so nothing is ever hidden.

import { isBlock } from "./paths.js";

export const isSingle = (control) => control.kind === "text" || control.kind === "choice";
export const folded = (word) => String(word).trim().toLowerCase().replace(/[ -]/g, "_");
export const inWords = (word) => ({ true: "yes", false: "no" })[word] ?? word.replaceAll("_", " ");

export const NOT_STATED = "not stated";
export const isNotStated = (value) => typeof value === "string" && /^\s*not[\s_-]*stated\s*$/i.test(value);
export const statesNothing = (value) =>
  isNotStated(value) || (isBlock(value) && Object.keys(value).length > 0 && Object.values(value).every(statesNothing));

/** A block with each of its required values not stated. */
export function unstated(control) {
  if (control.kind !== "block" || control.positional) return NOT_STATED;
  const required = control.fields.filter((field) => field.required);
  return Object.fromEntries(required.map((field) => [field.key, unstated(field)]));
}

export function fits(control, value) {
  if (value === undefined || value === null) return true;
  if (control.kind === "either") return control.options.some((option) => fits(option, value));
  if (isSingle(control)) return typeof value !== "object";
  return control.kind === "list" || control.positional ? Array.isArray(value) : isBlock(value);
}

export function madeFor(value) {
  if (Array.isArray(value)) return { kind: "list", item: madeFor(value[0]), stray: true };
  return isBlock(value) ? { kind: "block", fields: [], stray: true } : { kind: "text", stray: true };
}

/** Controls for the keys of a block that its model does not have. */
export function strays(value, known) {
  const keys = Array.isArray(value) ? [...value.keys()] : Object.keys(value ?? {});
  return keys.filter((key) => !known.includes(key)).map((key) => ({ ...madeFor(value[key]), key, label: String(key) }));
}

/** A new entry, with its required blocks in place so that each missing value is named beside its own field. */
export function blank(control) {
  if (isSingle(control)) return "";
  if (control.kind === "list") return [];
  if (control.kind === "named") return {};
  if (control.kind === "either") return control.options[0].choices?.[0] ?? blank(control.options[0]);
  if (control.kind === "variants") {
    const [type, option] = Object.entries(control.options)[0];
    return { type, ...blank(option) };
  }
  if (control.positional) return control.fields.map(blank);
  const blocks = control.fields.filter((field) => field.required && field.kind === "block");
  return Object.fromEntries(blocks.map((field) => [field.key, blank(field)]));
}

/** Of several forms that a field may take, the one that its value has most keys of. */
export function likeliest(options, value) {
  const score = (option) =>
    fits(option, value) ? 1 + (option.fields ?? []).filter((field) => value?.[field.key] !== undefined).length : 0;
  const scores = options.map(score);
  return scores.indexOf(Math.max(...scores));
}
