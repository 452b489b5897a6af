// The header: which screen shows, the rulesets, the units and Undo.

import { facts } from "./api.js";
import { byId, element, notify } from "./dom.js";
import { canUndo, changed, checkpoint, state, undo } from "./state.js";

const rulesetsFor = (type) => facts.rulesets.filter((each) => !type || each.walls.includes(type));

export const rulesetChoices = (type) =>
  rulesetsFor(type).map(({ name, title }) =>
    element("button", { class: "choice", onclick: () => chooseRuleset(name) }, name, element("small", {}, title)),
  );

function chooseRuleset(name) {
  if (state.screen === "schedule") {
    state.schedule.ruleset = name;
    return changed("view");
  }
  checkpoint();
  state.data.ruleset = name;
  if (state.secondRuleset === name) state.secondRuleset = "";
  changed("reshape", "edit");
}

export function showScreen(screen) {
  state.screen = screen;
  notify("");
  changed("view");
  byId({ start: "choose", wall: "inputs", schedule: "schedule" }[screen]).focus({ preventScroll: true });
}

export function watchToolbar() {
  byId("ruleset").addEventListener("change", (event) => chooseRuleset(event.target.value));
  byId("second-ruleset").addEventListener("change", (event) => {
    Object.assign(state, { secondRuleset: event.target.value, side: 0 });
    changed("reshape", "view");
  });
  byId("units").addEventListener("change", (event) => {
    state.units = event.target.value;
    changed("view");
  });
  byId("undo").addEventListener("click", undo);
  for (const screen of ["start", "wall", "schedule"])
    byId(`show-${screen}`).addEventListener("click", () => showScreen(screen));
  byId("notice").lastElementChild.addEventListener("click", () => notify(""));
  const skips = [...document.querySelectorAll("[data-skip]")];
  for (const skip of skips) skip.addEventListener("click", () => byId(skip.dataset.skip).focus());
  document.addEventListener("keydown", (event) => {
    const skip = event.altKey && !event.ctrlKey && skips[["Digit1", "Digit2", "Digit3", "Digit4"].indexOf(event.code)];
    if (!skip) return;
    event.preventDefault();
    skip.click();
  });
}

export function drawToolbar() {
  const onSchedule = state.screen === "schedule";
  const ruleset = (onSchedule ? state.schedule : state.data)?.ruleset ?? "";
  const type = onSchedule ? "" : state.data?.type;
  document.body.dataset.screen = state.screen;
  document.title = `${{ wall: `${state.name} · `, schedule: `${state.schedule?.file.name} · ` }[state.screen] ?? ""}codecheck workbench`;
  fill(byId("ruleset"), rulesetsFor(type), ruleset, onSchedule ? "as the schedule names" : !ruleset && "choose…");
  fill(
    byId("second-ruleset"),
    rulesetsFor(type).filter((each) => each.name !== ruleset),
    state.secondRuleset,
    "none",
  );
  byId("units").value = state.units;
  byId("undo").disabled = !canUndo();
  byId("file-name").textContent = state.name;
  byId("show-schedule").hidden = !state.schedule;
  byId("show-wall").hidden = !state.data;
  byId("show-wall").textContent = `← ${state.name}`;
}

function fill(select, rulesets, chosen, none) {
  const names = new Set([...(none ? [""] : []), ...rulesets.map((each) => each.name), chosen]);
  // Replacing the options would close a list that is open.
  if (select.dataset.names !== String([...names, none])) {
    const title = (name) => facts.rulesets.find((each) => each.name === name)?.title;
    select.replaceChildren(
      ...[...names].map((name) => element("option", { value: name, title: title(name) }, name || none)),
    );
    select.dataset.names = String([...names, none]);
  }
  select.value = chosen;
  select.title = select.selectedOptions[0]?.title ?? "";
}
