// A wall file takes no bare number for a dimension. The form shows a unit beside one, and writes that unit with it.

import { state } from "./state.js";

const BARE_NUMBER = /^[-+]?(\d[\d,]*\.?\d*|\.\d+)(e[-+]?\d+)?$|^(\d+[ -])?\d+\/\d+$/i;

export const isBare = (text) => BARE_NUMBER.test(text);
export const withUnit = (text, unit) => (unit && isBare(text) ? `${text} ${unit}` : text);

const plain = (text) => text.toLowerCase().replace("²", "2").replace("³", "3").replace("°", "deg");

/** The unit that a value is written in, if it is one of the control's. */
export function unitIn(control, value) {
  const label = plain(String(value ?? "").match(/^[-+\d\s.,/]+(\D.*)$/)?.[1] ?? "").trim();
  const known = { '"': "in", "'": "ft" }[label] ?? label;
  return control.spellings?.find((spelling) => plain(spelling) === known);
}

/** That of the first value that has one, or else the usual unit in the wall's system. */
export const unitFor = (control, ...values) =>
  values.map((value) => unitIn(control, value)).find(Boolean) ?? control.units?.[state.system] ?? "";
