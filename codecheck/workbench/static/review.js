// The buttons in the detail pane that change the wall: trying a remedy, and recording a decision.

import { byId, notify } from "./dom.js";
import { reshape } from "./frames.js";
import { unspelled, write } from "./paths.js";

export function watchReview() {
  byId("detail").addEventListener("click", (event) => {
    const { changes, decide, basis } = event.target.dataset;
    // A faded pane's buttons are for a wall that has changed since.
    if (byId("wall").matches(".stale, [aria-busy]")) return;
    if (changes) tryChanges(Object.entries(JSON.parse(changes)));
    if (decide) reshape(() => write(["decisions", decide, "basis"], basis), ["decisions", decide]);
  });
}

function tryChanges(changes) {
  reshape(() => changes.forEach(([field, text]) => write(unspelled(field), text)), unspelled(changes[0][0]));
  notify(`Changed ${changes.map(([field, text]) => `${field} to ${text}`).join(", ")}. Undo takes it back.`, {
    bad: false,
  });
}
