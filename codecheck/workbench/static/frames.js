// What stands around a control: its label, help and message, and the buttons that add or remove it.

import { button, byId, element } from "./dom.js";
import { entry, idOf } from "./entry.js";
import { erase, read, spelled, write } from "./paths.js";
import { changed, checkpoint, state } from "./state.js";

export const messageFor = (path) => element("div", { class: "message", id: `message:${spelled(path)}` });
export const help = (control, id) => control.help && element("small", { class: "help", id }, control.help);

export function symbol(control) {
  const [base, ...subscripts] = (control.symbol ?? "").split("_");
  return base && element("var", {}, base, subscripts.length && element("sub", {}, subscripts.join(",")));
}

/** Makes a change that alters the form, and then puts the focus at or in the field at `path`. */
export function reshape(change, path) {
  checkpoint();
  change();
  changed("reshape", "edit");
  if (path) reveal(spelled(path), { flash: false });
}

export function removal(label, path, kept) {
  const attributes = { class: "remove", "aria-label": `Remove ${label}`, title: `Remove ${label}` };
  return button("×", () => reshape(() => erase(path, kept), path), attributes);
}

export function addition(control, path, value) {
  const add = button(`+ ${control.label}`, () => reshape(() => write(path, value), path), { class: "add" });
  return element("div", { class: "absent", "data-path": spelled(path) }, add, help(control), messageFor(path));
}

export function labeled(control, path, kept, input = entry(control, path, kept)) {
  const label = element("label", { for: idOf(path) }, control.label, " ", symbol(control));
  const long = control.kind === "text" && ["title", "notes", "reason"].includes(control.key);
  (input.querySelector("input, textarea") ?? input).setAttribute(
    "aria-describedby",
    `help:${spelled(path)} message:${spelled(path)}`,
  );
  return element(
    "div",
    { class: `field${long ? " long" : ""}${control.stray ? " stray" : ""}`, "data-path": spelled(path) },
    element("div", {}, label, help(control, `help:${spelled(path)}`)),
    input,
    (control.stray || control.removable) && removal(control.label, path, kept),
    messageFor(path),
  );
}

/** Remembers whether it is open, under `key`. */
export function disclosure(key, usuallyOpen, attributes, summary, ...children) {
  const details = element("details", { ...attributes, open: state.expanded[key] ?? usuallyOpen }, summary, ...children);
  details.addEventListener("toggle", () => {
    if (details.open === (state.expanded[key] ?? usuallyOpen)) return;
    state.expanded[key] = details.open;
    changed();
  });
  return details;
}

export function boxed(control, path, kept, ...children) {
  const removable = control.stray || (!control.standing && read(path) !== undefined);
  const summary = element("summary", {}, control.label, control.aside && element("small", {}, control.aside));
  const body = [help(control), messageFor(path), ...children];
  const details = disclosure(spelled(path), !control.closed, {}, summary, ...body);
  return element(
    "div",
    { class: "block", "data-path": spelled(path) },
    details,
    removable && removal(control.label, path, kept),
  );
}

/** The part of the form for a field, or else for the nearest block around it. */
export function frameOf(field) {
  const frames = new Map([...byId("form").querySelectorAll("[data-path]")].map((each) => [each.dataset.path, each]));
  while (field && !frames.has(field))
    field = field.slice(0, Math.max(field.lastIndexOf("."), field.lastIndexOf("["), 0));
  return frames.get(field);
}

export function unfold(inner) {
  for (let details = inner.closest("details"); details; details = details.parentElement.closest("details")) {
    details.open = true;
  }
}

/** A table leaves out the columns that are empty, and offers a button for each. */
function showColumnOf(field) {
  const [, table, row, keys] = field.match(/^(.*)(\[\d+\])\.(.+)$/) ?? [];
  const adds = ({ dataset }) => dataset.columnOf === table && `${dataset.keys}.`.startsWith(`${keys}.`);
  const adder = [...byId("form").querySelectorAll("[data-column-of]")].find(adds);
  adder?.click();
  return adder ? `${table}${row}.${adder.dataset.keys}` : field;
}

export function reveal(field, { flash = true } = {}) {
  field = showColumnOf(field);
  const frame = field === "ruleset" ? byId("ruleset").parentElement : frameOf(field);
  if (!frame) return;
  const target = frame.querySelector("input, select, textarea") ?? frame.querySelector("button, summary");
  unfold(target);
  target.focus({ preventScroll: true });
  target.scrollIntoView({ block: flash ? "center" : "nearest", inline: "nearest" });
  if (!flash) return;
  target.select?.();
  frame.animate({ backgroundColor: ["#ffe58a", "#ffe58a", "transparent"] }, 2000);
}
