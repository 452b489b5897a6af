// Everything that the user has typed or chosen. It lasts as long as the tab, through any reload.

import { notify } from "./dom.js";

const KEY = "codecheck-1";
const MOST_UNDONE = 200;

export const state = {
  screen: "start",
  name: "",
  data: null, // The wall, in the shape of a wall file, with every value as text.
  row: null, // Its place in the schedule, if it came from one.
  schedule: null,
  secondRuleset: "",
  units: "",
  system: "us",
  side: 0,
  trail: [],
  expanded: {},
  shapes: {},
  ...JSON.parse(sessionStorage.getItem(KEY)),
};

const earlier = [];
const events = new EventTarget();

/**
 * "edit": a value changed. "reshape": the form needs drawing again. "view": another pane or screen is wanted.
 * "open": this is another wall.
 */
export const on = (name, listener) => events.addEventListener(name, listener);

export function changed(...names) {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(state));
  } catch {
    notify("The browser has no room to keep this through a reload. Download the wall file first.");
  }
  for (const name of names) events.dispatchEvent(new Event(name));
}

/** Call before a change that Undo should take back. */
export function checkpoint() {
  if (!state.data) return;
  earlier.push(structuredClone({ name: state.name, data: state.data, row: state.row }));
  earlier.splice(0, earlier.length - MOST_UNDONE);
}

export const canUndo = () => earlier.length > 0;

export function undo() {
  const { name } = state;
  Object.assign(state, earlier.pop());
  changed(...(name === state.name ? [] : ["open"]), "reshape", "edit");
}

export const draft = () => ({ name: state.name, data: state.data, units: state.units || null });
