// The boxes in the working pane that take the consultant's figures. They edit `submitted:` in the wall file.

import { byId } from "./dom.js";
import { entry, idOf } from "./entry.js";
import { read } from "./paths.js";
import { changed } from "./state.js";

const filter = { words: "", onlyTyped: false };

export function watchFigures() {
  byId("working").addEventListener("toggle", addBoxes, true);
  byId("working").addEventListener("input", (event) => {
    if (!event.target.closest(".filter")) return;
    Object.assign(filter, { words: byId("find-value").value, onlyTyped: byId("only-typed").checked });
    narrow();
  });
}

export function fillFigures() {
  if (byId("find-value")) {
    byId("find-value").value = filter.words;
    byId("only-typed").checked = filter.onlyTyped;
    narrow();
  }
  addBoxes();
}

function narrow() {
  const words = filter.words.toLowerCase().split(/\s+/).filter(Boolean);
  for (const place of byId("working").querySelectorAll("details.values")) {
    const slots = [...place.querySelectorAll("[data-figure]")];
    for (const { dataset, parentElement: row } of slots) {
      const text = `${row.cells[0].textContent} ${dataset.figure}`.toLowerCase();
      const typed = read(["submitted", dataset.figure]) !== undefined;
      row.parentElement.hidden = !words.every((word) => text.includes(word)) || (filter.onlyTyped && !typed);
    }
    place.hidden = !place.querySelector("tbody:not([hidden])");
    if (!place.hidden && (words.length || filter.onlyTyped)) place.open = true;
  }
}

/** Puts a box in each place that the server left for one, except where it is folded away. */
function addBoxes() {
  for (const slot of byId("working").querySelectorAll("[data-figure]:not(details:not([open]) *)")) {
    const { figure, unit, spellings, label } = slot.dataset;
    const path = ["submitted", figure];
    const input = slot.querySelector("input");
    if (input && (input === document.activeElement || input.value === (read(path) ?? ""))) continue;
    const control = { kind: "text", units: { us: unit, si: unit }, spellings: spellings.split(" ") };
    const box = entry(control, path, 0, {
      label: `Consultant’s figure for ${label}`,
      id: `figure:submitted.${figure}`,
    });
    // The form lists the same figures.
    box.addEventListener("input", () => {
      const listed = byId(idOf(path));
      if (listed && read(path)) listed.value = read(path);
      else changed("reshape");
    });
    slot.replaceChildren(box);
  }
}
