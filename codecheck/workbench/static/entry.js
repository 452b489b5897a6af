// The box or list in which one value is entered.

import { element } from "./dom.js";
import { enter, isBlock, read, spelled } from "./paths.js";
import { NOT_STATED, folded, inWords, isNotStated } from "./shapes.js";
import { changed, checkpoint, state } from "./state.js";
import { isBare, unitFor, withUnit } from "./units.js";

export const idOf = (path) => `field:${spelled(path)}`;

/** `alike` gives other values whose unit a bare number may take, such as the rest of a column. */
export function entry(control, path, kept, { label, alike = () => [], id = idOf(path) } = {}) {
  const attributes = { id, "aria-label": label, "aria-required": control.required && "true" };
  return control.kind === "choice"
    ? choice(control, path, kept, attributes)
    : box(control, path, kept, attributes, alike);
}

function choice(control, path, kept, attributes) {
  const value = read(path) ?? "";
  const choices = [...control.choices, NOT_STATED];
  const chosen = choices.find((each) => folded(each) === folded(value)) ?? value;
  const absent = control.default ? `${inWords(control.default)} (default)` : control.required ? "choose…" : "not given";
  const options = [...new Set(["", ...choices, chosen])].map((each) =>
    element("option", { value: each, selected: each === chosen }, each ? inWords(each) : absent),
  );
  function onchange(event) {
    event.target.classList.toggle("unstated", isNotStated(event.target.value));
    checkpoint();
    enter(path, event.target.value, kept);
    changed("edit");
  }
  return element("select", { ...attributes, onchange, class: isNotStated(value) && "unstated" }, options);
}

function box(control, path, kept, attributes, alike) {
  const input = element(path.at(-1) === "notes" ? "textarea" : "input", {
    ...attributes,
    autocomplete: "off",
    spellcheck: "false",
    placeholder: control.default && `${control.default} (default)`,
  });
  const suffix = element("span", { class: "suffix", "aria-hidden": "true" });
  const suggestions = input.tagName === "INPUT" && element("datalist", { id: `suggestions:${attributes.id}` });
  let unit = "";
  let undoable = false;

  function showUnit() {
    const text = input.value.trim();
    // A bare number from a file has been given no unit, and must not look as if it had.
    const completed = isBare(text) && text !== read(path);
    suffix.textContent = completed || isNotStated(text) || !(text || control.default) ? unit : "";
    input.classList.toggle("unstated", isNotStated(text));
  }
  function settle() {
    unit = unitFor(control, read(path), control.default, ...alike());
    showUnit();
  }
  input.value = read(path) ?? "";
  settle();

  input.addEventListener("focus", () => {
    undoable = false;
    settle();
    const words = control.suggestions ?? namesFor(control.key);
    if (!suggestions || !words.length) return;
    suggestions.replaceChildren(...words.map((word) => element("option", { value: word })));
    input.setAttribute("list", suggestions.id);
  });
  // Selected, so that typing replaces it.
  const selectPlaceholder = () => isNotStated(input.value) && input.select();
  for (const event of ["focus", "click"]) input.addEventListener(event, selectPlaceholder);
  input.addEventListener("input", () => {
    if (!undoable) checkpoint();
    undoable = true;
    enter(path, withUnit(input.value.trim(), unit), kept);
    showUnit();
    changed("edit");
  });
  input.addEventListener("blur", () => {
    input.value = read(path) ?? "";
    settle();
  });
  return element("span", { class: "entry" }, input, suffix, suggestions);
}

/** A field such as `product` takes a name from `products`. */
function namesFor(key) {
  const named = state.data[`${key}s`];
  return isBlock(named) ? Object.keys(named) : [];
}
