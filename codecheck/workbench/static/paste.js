// Cells from a spreadsheet, pasted into a table.

import { counted, notify } from "./dom.js";
import { reshape } from "./frames.js";
import { enter, read, write } from "./paths.js";
import { blank, folded } from "./shapes.js";
import { isBare, unitFor, unitIn, withUnit } from "./units.js";

// A spreadsheet quotes a cell that holds a tab, a line break or, in some programs, an inch mark.
const CELL = /(?:"((?:[^"]|"")*)"(?=\t|\n)|([^\t\n]*))(\t|\n)/gy;

/** Rows of cells, less the empty rows. */
export function cellsOf(text) {
  const rows = [[]];
  for (const [, quoted, plain, end] of `${text.replace(/\r\n?/g, "\n")}\n`.matchAll(CELL)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).trim());
    if (end === "\n") rows.push([]);
  }
  return rows.filter((row) => row.some(Boolean));
}

/** With headings, the cells replace the table. Without, they fill right and down from `row`, across `onward`. */
export function paste(cells, { control, path, row, columns, onward, valuesIn }) {
  const headed = headings(cells[0], columns);
  const rows = headed ? cells.slice(1) : cells;
  if (!rows.length) throw new Error("Nothing was pasted: there are headings, and no rows under them.");
  const width = Math.max(...rows.map((each) => each.findLastIndex(Boolean) + 1));
  const targets = headed ?? onward.map((column) => ({ column }));
  if (width > targets.length) {
    const room = headed ? "have headings" : `are shown from here (${onward.map((each) => each.label).join(", ")})`;
    throw new Error(`Nothing was pasted: the cells are ${width} columns wide, and ${targets.length} ${room}.`);
  }
  const units = targets.map(({ column, unit }) => column && (unit ?? unitFor(column, ...valuesIn(column))));
  const assumed = new Set();
  const first = headed ? 0 : row;
  reshape(() => {
    if (headed) write(path, []);
    rows.forEach((texts, down) => {
      const at = [...path, first + down];
      if (read(at) === undefined) write(at, blank(control.item));
      targets.slice(0, width).forEach(({ column, unit }, across) => {
        const text = texts[across] ?? "";
        if (!column) return;
        if (!unit && units[across] && isBare(text)) assumed.add(`${column.label} is taken in ${units[across]}.`);
        enter([...at, ...column.keys], withUnit(text, units[across]), at.length);
      });
    });
  }, [...path, first, ...targets.find((target) => target.column).column.keys]);
  const left = read(path).length - first - rows.length;
  const said = [
    `Pasted ${counted(rows.length, "row")}${headed ? " in place of the table" : ""}.`,
    ...assumed,
    left ? `The table still has ${counted(left, "earlier row")} below.` : "",
  ];
  notify(said.join(" ").trim(), { bad: false });
}

/** The column and unit of each heading, such as "Depth (m)"; null if the row is not one of headings. */
function headings(texts, columns) {
  const found = texts.map((text) => {
    const [, name, unit] = text.match(/^(.*?)\s*(?:[([,]\s*([^)\]]*)[)\]]?)?$/s);
    const column = columns.find((each) => [each.label, each.keys.join(".")].map(folded).includes(folded(name)));
    if (column && unit && !column.units?.us)
      throw new Error(`Nothing was pasted: the column ${column.label} takes no unit, and is headed “${text}”.`);
    // An unknown unit is kept as written, for the check to refuse.
    return { text, column, unit: column && unit ? (unitIn(column, `1 ${unit}`) ?? unit) : undefined };
  });
  if (!found.some((each) => each.column)) return null;
  const unknown = found.find((each) => !each.column && !/^(#|no\.?|number|row|layer|anchor|level)$/i.test(each.text));
  if (unknown) {
    const known = columns.map((each) => each.label).join(", ");
    throw new Error(`Nothing was pasted: “${unknown.text}” is not a column here. The columns are ${known}.`);
  }
  return found;
}
