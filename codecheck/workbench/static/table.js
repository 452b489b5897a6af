// A list as a table, such as layers or anchors. Blocks inside a row become further columns.

import { button, byId, element, notify } from "./dom.js";
import { entry, idOf } from "./entry.js";
import { messageFor, removal, reshape, symbol } from "./frames.js";
import { cellsOf, paste } from "./paste.js";
import { read, spelled, write } from "./paths.js";
import { blank, fits, isSingle, strays } from "./shapes.js";
import { changed, state } from "./state.js";

/** Each column is a control with its `keys` inside a row. Null where a table could not show all that the rows hold. */
export function columnsOf(list, rows) {
  function flattened(control, keys, values, label, required) {
    if (!values.every((value) => value !== null && fits(control, value))) return [null];
    if (isSingle(control)) return [{ ...control, keys, label: label || list.label, required }];
    if (control.kind !== "block") return [null];
    const known = control.fields.map((field) => field.key);
    if (!known.length || values.some((value) => strays(value, known).length)) return [null];
    return control.fields.flatMap((field) => {
      const within = label ? `${label} ${field.label.toLowerCase()}` : field.label;
      return flattened(
        field,
        [...keys, field.key],
        values.map((value) => value?.[field.key]),
        within,
        required && field.required,
      );
    });
  }
  const columns = flattened(list.item, [], rows, "", true);
  return columns.includes(null) ? null : columns;
}

export function table(control, columns, path, kept) {
  const rows = [...read(path).keys()];
  const valuesIn = (column) => rows.map((row) => read([...path, row, ...column.keys]));
  const keyOf = (column) => `column:${spelled([...path, ...column.keys])}`;
  const isShown = (column) =>
    column.required || state.expanded[keyOf(column)] || valuesIn(column).some((each) => each !== undefined);
  const shown = columns.some(isShown) ? columns.filter(isShown) : columns;

  function cell(row, column) {
    const own = [...path, row, ...column.keys];
    const options = { label: `${control.label}, row ${row + 1}, ${column.label}`, alike: () => valuesIn(column) };
    const input = entry(column, own, path.length + 1, options);
    const onkeydown = (event) => moveInColumn(event, (step) => byId(idOf([...path, row + step, ...column.keys])));
    function onpaste(event) {
      const cells = cellsOf(event.clipboardData.getData("text/plain"));
      if (cells.flat().length < 2) return;
      event.preventDefault();
      const onward = shown.slice(shown.indexOf(column));
      try {
        paste(cells, { control, path, row, columns, onward, valuesIn });
      } catch (error) {
        notify(error.message);
      }
    }
    const described = { "data-path": spelled(own), "data-message": `message:${spelled([...path, row])}` };
    return element("td", { ...described, "data-column": column.label, onkeydown, onpaste }, input);
  }

  const head = shown.map((column) =>
    element("th", { scope: "col", title: column.help }, column.label, " ", symbol(column)),
  );
  const body = rows.flatMap((row) => [
    element(
      "tr",
      { "data-path": spelled([...path, row]) },
      element("th", { scope: "row" }, String(row + 1)),
      shown.map((column) => cell(row, column)),
      element("td", {}, removal(`row ${row + 1} of ${control.label.toLowerCase()}`, [...path, row], kept)),
    ),
    element("tr", { class: "said" }, element("td", { colspan: shown.length + 2 }, messageFor([...path, row]))),
  ]);
  const next = [...path, rows.length];
  const more = columns
    .filter((column) => !shown.includes(column))
    .map((column) => {
      function show() {
        state.expanded[keyOf(column)] = true;
        changed("reshape");
        byId(idOf([...path, 0, ...column.keys])).focus();
      }
      const columnOf = { "data-column-of": spelled(path), "data-keys": spelled(column.keys) };
      return button(`+ ${column.label}`, show, { class: "add minor", title: column.help, ...columnOf });
    });
  const thead = element("thead", {}, element("tr", {}, element("td"), head, element("td")));
  const key = shown.filter((column) => column.help).map((column) => `${column.label}: ${column.help}`);
  return [
    element(
      "div",
      { class: "grid" },
      element("table", { "aria-label": control.label }, thead, element("tbody", {}, body)),
    ),
    element(
      "div",
      { class: "adder" },
      button("+ Row", () => reshape(() => write(next, blank(control.item)), next), { class: "add" }),
      more.length && element("small", {}, "Columns:"),
      more,
    ),
    element("small", { class: "help" }, [...key, "Paste cells from Excel into any cell."].join(" ")),
  ];
}

/** Enter goes down and Shift+Enter up, as in a spreadsheet. */
function moveInColumn(event, cellAt) {
  const arrows = event.target.matches("input:not([list])") ? { ArrowDown: 1, ArrowUp: -1 } : {};
  const step = event.key === "Enter" ? (event.shiftKey ? -1 : 1) : arrows[event.key];
  const target = step && cellAt(step);
  if (!target) return;
  event.preventDefault();
  target.focus();
  target.select?.();
}
