// A schedule as a sortable list of walls.

import { ask, facts } from "./api.js";
import { announce, button, byId, counted, element, keepingFocus, notify } from "./dom.js";
import { chooseBase, openWall } from "./opening.js";
import { changed, state } from "./state.js";
import { rulesetChoices } from "./toolbar.js";

const COLUMNS = {
  line: "Row",
  id: "Wall",
  rank: "Verdict",
  ratio: "Ratio",
  governing: "Governing check",
  ruleset: "Ruleset",
};
const VERDICTS = { unusable: "NOT CHECKED", fail: "FAIL", incomplete: "INCOMPLETE", pass: "PASS" };
const inOrder = new Intl.Collator(undefined, { numeric: true }).compare;
let asked = "";
let answer = null;

export function scheduleRequest() {
  const { file, base, ruleset } = state.schedule;
  return { file, base, ruleset, units: state.units || null };
}

export async function drawSchedule() {
  const request = JSON.stringify(scheduleRequest());
  if (request !== asked) {
    [asked, answer] = [request, null];
    draw();
    const received = await ask("schedule", scheduleRequest()).catch((error) => ({ failure: error.message }));
    if (request !== asked) return;
    answer = received;
    if (answer.failure) asked = "";
  }
  draw();
}

function draw() {
  const { file, base } = state.schedule;
  const shared = base ? `Its rows share what is in ${base.name}. ` : "If its rows share a base wall file, add that. ";
  const head = [
    element("h2", {}, file.name),
    element("p", {}, shared, button(base ? "Change…" : "Choose the base wall…", chooseBase, { id: "choose-base" })),
  ];
  keepingFocus(() => byId("schedule").replaceChildren(...head, ...body()));
}

function body() {
  if (!answer) return [element("p", { role: "status" }, "Checking each wall…")];
  if (answer.failure) return [element("p", { class: "refusal", role: "alert" }, answer.failure)];
  if (answer.needsRuleset) {
    return [
      element(
        "div",
        { class: "choices" },
        element("p", {}, "Choose the ruleset to check against:"),
        rulesetChoices(facts.rulesets.some((each) => each.walls.includes(answer.type)) && answer.type),
      ),
    ];
  }
  const walls = answer.walls.map((wall, rank) => ({ ...wall, rank }));
  const counts = Object.entries(VERDICTS)
    .map(([verdict, word]) => [walls.filter((wall) => wall.verdict === verdict).length, word.toLowerCase()])
    .filter(([count]) => count);
  const tally = `${counted(walls.length, "wall")}: ${counts.map((each) => each.join(" ")).join(", ")}.`;
  announce(tally);
  const headings = [...Object.entries(COLUMNS).map(heading), element("th", { scope: "col" }, "Checks")];
  return [
    element("p", {}, element("b", {}, tally), " Click a wall to open it, or a heading to sort."),
    ...answer.remarks.map((remark) => element("p", { class: "quiet" }, remark)),
    element(
      "table",
      {},
      element("thead", {}, element("tr", {}, headings)),
      element("tbody", {}, sorted(walls).map(row)),
    ),
  ];
}

function sorted(walls) {
  const { sortedBy: key, descending } = state.schedule;
  const compare = (one, other) => (typeof one === "number" ? one - other : inOrder(one, other));
  const given = walls.filter((wall) => (wall[key] ?? null) !== null);
  given.sort((one, other) => compare(one[key], other[key]) * (descending ? -1 : 1));
  // A wall with no ratio is unchecked or unstable, and must not sink out of sight.
  return [...walls.filter((wall) => !given.includes(wall)), ...given];
}

function heading([key, title]) {
  const { sortedBy, descending } = state.schedule;
  function sort() {
    Object.assign(state.schedule, { sortedBy: key, descending: key === sortedBy && !descending });
    changed("view");
  }
  const order = key === sortedBy && (descending ? "descending" : "ascending");
  return element("th", { scope: "col", "aria-sort": order }, button(title, sort, { id: `sort-${key}` }));
}

function row(wall) {
  const name = wall.opens ? button(wall.id, () => openRow(wall.row), { id: `row-${wall.row}` }) : wall.id;
  const edited = state.schedule.edits[wall.row] && element("small", {}, " has your edits, which this list leaves out");
  return element(
    "tr",
    { class: wall.verdict },
    element("td", { class: "quiet" }, String(wall.line || "")),
    element("th", { scope: "row" }, name, edited),
    element("td", {}, element("span", { class: `outcome ${wall.verdict}` }, VERDICTS[wall.verdict])),
    wall.verdict === "unusable"
      ? element("td", { colspan: 4, class: "refusal" }, wall.remark)
      : [wall.ratioText, wall.governing, wall.ruleset, wall.remark].map((text) => element("td", {}, text)),
  );
}

async function openRow(row) {
  try {
    const opened = await ask("row", { ...scheduleRequest(), row });
    const edited = state.schedule.edits[row];
    const data = edited ? { ...structuredClone(edited), ruleset: opened.data.ruleset } : opened.data;
    openWall({ name: opened.name, data, row: { index: row, schedule: state.schedule.key } });
    notify(opened.notice);
  } catch (error) {
    notify(error.message);
  }
}

/** A wall from the schedule keeps its edits while other rows are looked at. */
export function keepEdits() {
  if (state.row && state.row.schedule === state.schedule?.key) state.schedule.edits[state.row.index] = state.data;
  changed();
}
