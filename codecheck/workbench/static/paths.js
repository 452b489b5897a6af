// Reading and writing the wall by path. A path is a list of keys, and of indexes from 0.

import { state } from "./state.js";

export const isBlock = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** As messages and reports spell it: `reinforcement.layers[2].depth`. */
export const spelled = (path) =>
  path.map((key, at) => (typeof key === "number" ? `[${key + 1}]` : at ? `.${key}` : key)).join("");

export const unspelled = (field) =>
  [...field.matchAll(/\[(\d+)\]|[^.[]+/g)].map(([key, number]) => (number ? number - 1 : key));

export const linkTo = (field) => `#input/${encodeURIComponent(field)}`;

const member = (holder, key) =>
  typeof holder === "object" && holder !== null && Object.hasOwn(holder, key) ? holder[key] : undefined;

export const read = (path) => path.reduce(member, state.data);

export function write(path, value) {
  let holder = state.data;
  path.forEach((key, at) => {
    const empty = typeof path[at + 1] === "number" ? [] : {};
    const next = at === path.length - 1 ? value : (member(holder, key) ?? empty);
    // Plain assignment would lose a product named __proto__.
    Object.defineProperty(holder, key, { value: next, enumerable: true, writable: true, configurable: true });
    holder = next;
  });
}

/** Also takes away what this leaves empty, except the first `kept` steps of the path, which mean something empty. */
export function erase(path, kept) {
  const around = path.slice(0, -1);
  const holder = read(around);
  if (!holder) return;
  if (Array.isArray(holder)) holder.splice(path.at(-1), 1);
  else delete holder[path.at(-1)];
  if (around.length > kept && !Object.keys(holder).length) erase(around, kept);
}

/** An emptied cell of a list keeps its place. */
export function enter(path, text, kept) {
  if (text || typeof path.at(-1) === "number") write(path, text);
  else erase(path, kept);
}
