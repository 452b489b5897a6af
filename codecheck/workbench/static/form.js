// Draws the form that the server describes, around the wall's data.

import { ask } from "./api.js";
import { button, byId, element, keepingFocus, notify } from "./dom.js";
import { idOf } from "./entry.js";
import { addition, boxed, disclosure, labeled, removal, reshape } from "./frames.js";
import { erase, read, spelled, write } from "./paths.js";
import { showMessages } from "./messages.js";
import {
  blank,
  fits,
  folded,
  inWords,
  isNotStated,
  isSingle,
  likeliest,
  madeFor,
  statesNothing,
  strays,
  unstated,
} from "./shapes.js";
import { state } from "./state.js";
import { columnsOf, table } from "./table.js";

const MOST_SHOWN_EMPTY = 5;
const MOST_SHOWN_OPEN = 3;
const forms = new Map();

export async function drawForm() {
  if (!state.data) return;
  const wanted = { type: state.data.type, rulesets: [state.data.ruleset, state.secondRuleset].filter(Boolean) };
  const key = JSON.stringify(wanted);
  if (!forms.has(key)) {
    try {
      forms.set(key, await ask("form", wanted));
    } catch (error) {
      return notify(error.message);
    }
    return drawForm();
  }
  const { groups, hidden } = forms.get(key);
  const known = groups.flatMap((group) => group.fields.map((field) => field.key));
  const unknown = strays(state.data, [...known, ...hidden]).map((control) => draw(control, [control.key], 0));
  const drawn = groups.map(({ title, fields }) =>
    disclosure(
      `group:${title}`,
      true,
      { class: "group" },
      element("summary", {}, title),
      ...members(fields, [], 0, title),
    ),
  );
  const jumps = groups.map(({ title }, index) =>
    button(title.split(" ")[0], () => jumpTo(drawn[index]), { id: `jump-${index}`, title }),
  );
  keepingFocus(() => {
    byId("jumps").replaceChildren(...jumps);
    byId("form").replaceChildren(...unknown, ...drawn);
  });
  showMessages();
}

function jumpTo(group) {
  group.open = true;
  byId("form").scrollTop = group.offsetTop;
  group.firstElementChild.focus({ preventScroll: true });
}

/** `kept` is how many steps of the path stay in the file when the field is emptied. */
function draw(control, path, kept) {
  const value = read(path);
  if (isNotStated(value) && !isSingle(control)) return notStated(control, path, kept);
  if (!fits(control, value)) control = { ...madeFor(value), label: control.label, help: control.help };
  // A field that the file names and leaves empty is refused, so it needs a way out.
  if (value === null)
    return labeled(
      { ...(isSingle(control) ? control : madeFor(null)), label: control.label, removable: true },
      path,
      kept,
    );
  if (isSingle(control)) return labeled(control, path, kept);
  if (control.kind === "list") return list(control, path, kept);
  if (control.kind === "named") return named(control, path, kept);
  if (value === undefined && !control.standing) return addition(control, path, blank(control));
  const within = control.standing && !control.required ? kept : path.length;
  const inside = { block, variants, either }[control.kind];
  return boxed(control, path, kept, ...inside(control, path, within));
}

/** A block or list that is not stated as a whole. */
function notStated(control, path, kept) {
  const value = control.kind === "list" ? [blank(control.item)] : blank(control);
  const enter = addition({ label: `Enter ${control.label.toLowerCase()}` }, path, value).firstElementChild;
  const actions = element("div", { class: "adder" }, enter, !control.required && removal(control.label, path, kept));
  return boxed({ ...control, aside: "not stated", standing: true }, path, kept, actions);
}

function block(control, path, kept, skipped = []) {
  const fields = control.fields.filter((field) => !skipped.includes(field.key));
  const unknown = strays(read(path), [...control.fields.map((field) => field.key), ...skipped]);
  return members([...fields, ...unknown], path, kept);
}

/** Optional values that are not given are folded away where they would crowd out the rest. */
function members(fields, path, kept, name = spelled(path)) {
  const isGiven = (field) => field.required || read([...path, field.key]) !== undefined;
  const shown = fields.filter((field) => field.kind !== "block" || field.fields.length || isGiven(field));
  const hasGiven = shown.some((field) => isSingle(field) && isGiven(field));
  const mayFold = shown.filter((field) => !isGiven(field) && (isSingle(field) || path.length));
  const rest = hasGiven || mayFold.length > MOST_SHOWN_EMPTY ? mayFold : [];
  const first = shown.filter((field) => !rest.includes(field));
  const drawn = (controls) => controls.map((control) => draw(control, [...path, control.key], kept));
  const summary = element("summary", {}, `More: ${rest.map((field) => field.label.toLowerCase()).join(", ")}`);
  return [
    ...drawn(first.filter(isSingle)),
    rest.length && disclosure(`more:${name}`, false, { class: "more" }, summary, ...drawn(rest)),
    ...drawn(first.filter((field) => !isSingle(field))),
  ].filter(Boolean);
}

function picker(label, path, options, chosen, choose) {
  const items = options.map(([value, text]) => element("option", { value, selected: value === chosen }, text));
  const onchange = () => reshape(() => choose(select.value));
  const select = element("select", { id: idOf(path), onchange, class: isNotStated(chosen) && "unstated" }, items);
  return labeled({ label }, path, 0, select);
}

function variants(control, path, kept) {
  const type = folded(read([...path, "type"]) ?? "");
  const types = [...new Set([type, ...Object.keys(control.options)])].map((each) => [each, inWords(each)]);
  function choose(next) {
    const option = control.options[next];
    const shared = option.fields
      .map((field) => [field, read([...path, field.key])])
      .filter(([, value]) => value !== undefined)
      .map(([field, value]) => [field.key, statesNothing(value) ? unstated(field) : value]);
    write(path, { ...(isNotStated(type) ? unstated : blank)(option), ...Object.fromEntries(shared), type: next });
  }
  const option = Object.hasOwn(control.options, type) ? control.options[type] : { fields: [] };
  // Until the type is chosen, it is not known which of the other fields apply.
  const waiting = isNotStated(type) ? Object.keys(read(path)).filter((key) => statesNothing(read([...path, key]))) : [];
  return [picker("Type", [...path, "type"], types, type, choose), ...block(option, path, kept, ["type", ...waiting])];
}

function either(control, path, kept) {
  const remembered = control.options[state.shapes[spelled(path)]];
  const option =
    remembered && fits(remembered, read(path)) ? remembered : control.options[likeliest(control.options, read(path))];
  function choose(index) {
    state.shapes[spelled(path)] = index;
    write(path, control.options[index].choices?.[0] ?? blank(control.options[index]));
  }
  const options = control.options.map((each, index) => [String(index), each.label]);
  const chosen = picker("Given as", [...path, "(form)"], options, String(control.options.indexOf(option)), choose);
  if (option.kind === "block") return [chosen, ...block(option, path, kept)];
  const settled = option.choices?.length === 1 && option.choices[0] === read(path);
  return settled ? [chosen] : [chosen, draw({ ...option, label: control.label, standing: true }, path, kept)];
}

function list(control, path, kept) {
  const items = read(path) ?? [];
  const { item } = control;
  if (item.kind === "choice" && items.every((each) => typeof each === "string")) return ticks(control, path, kept);
  if (!items.length) return addition(control, path, [blank(item)]);
  const frame = { ...control, standing: control.required };
  const columns = columnsOf(control, items);
  if (columns) return boxed(frame, path, kept, ...table(control, columns, path, kept));
  const cards = items.map((_, index) => draw({ ...item, label: `No. ${index + 1}` }, [...path, index], kept));
  const next = [...path, items.length];
  return boxed(
    frame,
    path,
    kept,
    ...cards,
    addition({ label: `Add to ${control.label.toLowerCase()}` }, next, blank(item)),
  );
}

function ticks(control, path, kept) {
  const ticked = (read(path) ?? []).map(folded);
  const boxes = [...new Set([...control.item.choices.map(folded), ...ticked])].map((choice) => {
    const next = ticked.includes(choice) ? ticked.filter((each) => each !== choice) : [...ticked, choice];
    const onchange = () => reshape(() => (next.length ? write(path, next) : erase(path, kept)));
    const box = element("input", {
      type: "checkbox",
      id: idOf([...path, choice]),
      checked: ticked.includes(choice),
      onchange,
    });
    return element("label", { class: "tick" }, box, inWords(choice));
  });
  return boxed({ ...control, standing: true }, path, kept, ...boxes);
}

function named(control, path, kept) {
  const names = Object.keys(read(path) ?? {});
  const items = names.map((name) => {
    const item = [...path, name];
    const aside = typeof read([...item, "type"]) === "string" && inWords(read([...item, "type"]));
    return draw(
      { ...control.item, label: name, aside, closed: names.length > MOST_SHOWN_OPEN, removable: true },
      item,
      kept,
    );
  });
  const label = `Name for a new entry in ${control.label.toLowerCase()}`;
  const input = element("input", { "aria-label": label, placeholder: "Name of a new one", autocomplete: "off" });
  function add() {
    const name = input.value.trim();
    if (!name || names.includes(name)) return input.focus();
    reshape(() => write([...path, name], blank(control.item)), [...path, name]);
  }
  input.addEventListener("keydown", (event) => event.key === "Enter" && add());
  const adder = element("div", { class: "adder" }, input, button("+ Add", add, { class: "add" }));
  return boxed({ ...control, standing: true, closed: !names.length && !control.required }, path, kept, ...items, adder);
}
