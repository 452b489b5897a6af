// Sends the wall to be checked after each change, and shows what comes back. An old verdict never passes for a new one.

import { ask } from "./api.js";
import { announce, button, byId, counted, element, keepingFocus } from "./dom.js";
import { fillSubmittedValues } from "./submitted.js";
import { showMessages } from "./messages.js";
import { afterDrawing, place } from "./navigation.js";
import { patch } from "./patching.js";
import { linkTo } from "./paths.js";
import { changed, draft, state } from "./state.js";
import { rulesetChoices } from "./toolbar.js";

const PANES = ["verdict", "checks", "drawing", "detail"];
const MOST_LISTED = 8;
let running = false;
let wanted = false;
let checked = "";

/** One request at a time. Changes made meanwhile are sent together when it returns, and its answer is dropped. */
export async function check() {
  wanted = true;
  byId("wall").removeAttribute("data-detail-follows");
  if (running || !state.data) return;
  running = true;
  byId("wall").setAttribute("aria-busy", "true");
  while (wanted) {
    wanted = false;
    const { kind, subject } = place();
    const view = { ...draft(), second_ruleset: state.secondRuleset, kind, subject, side: state.side };
    // Finding a remedy or the cause of an error runs the wall many times, and the verdict need not wait for that.
    const inTwo = JSON.stringify(state.data) !== checked && (state.data.submitted || kind === "remedies");
    checked = JSON.stringify(state.data);
    for (const panes of inTwo ? [PANES.slice(0, -1), ["detail"]] : [PANES]) {
      const answer = await ask("check", { ...view, panes }).catch((error) => ({ failure: error.message }));
      if (wanted) break;
      show(answer);
      if (!answer.panes) break;
      byId("wall").toggleAttribute("data-detail-follows", !panes.includes("detail"));
    }
  }
  byId("wall").removeAttribute("aria-busy");
  running = false;
}

export function clearPanes() {
  for (const name of PANES) byId(name).replaceChildren();
  byId("unchecked").hidden = true;
  showMessages([]);
}

function show({ failure, problems = [], notes = [], panes, system, announcement }) {
  byId("wall").classList.toggle("stale", !panes);
  byId("unchecked").hidden = Boolean(panes);
  if (panes) {
    const wasFailing = byId("checks-fail");
    keepingFocus(() => {
      for (const [name, markup] of Object.entries(panes)) patch(byId(name), markup);
      fillSubmittedValues();
    });
    if (!wasFailing && byId("checks-fail")) byId("checks").scrollTop = 0;
    announce(announcement);
  } else {
    byId("verdict").replaceChildren();
    keepingFocus(() => byId("unchecked").replaceChildren(...whyUnchecked(failure, problems)));
    announce("Not checked.");
  }
  if (system && system !== state.system) {
    state.system = system;
    changed("reshape");
  }
  showMessages([...problems, ...notes]);
  afterDrawing();
}

function whyUnchecked(failure, problems) {
  const heading = element("b", { class: "word" }, "NOT CHECKED");
  const old = byId("checks").hasChildNodes() ? " The faded results are from before the change." : "";
  if (failure) return [heading, element("p", {}, failure + old), button("Try again", check)];
  if (!state.data.ruleset) {
    const choices = rulesetChoices(state.data.type);
    const prompt = choices.length
      ? "Choose the ruleset to check against:"
      : "No installed ruleset covers this wall type.";
    return [heading, element("p", {}, prompt), ...choices];
  }
  const items = problems
    .slice(0, MOST_LISTED)
    .map(({ field, message }) =>
      element("li", {}, field && element("a", { href: linkTo(field), id: `problem:${field}` }, field), " ", message),
    );
  return [
    heading,
    element("p", {}, `Correct ${counted(problems.length, "entry", "entries")}.${old}`),
    element("ul", {}, items),
  ];
}
