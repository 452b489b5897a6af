// The boxes in the detail pane that take the submitted values. They edit `submitted:` in the wall file.

import { byId } from "./dom.js";
import { entry, idOf } from "./entry.js";
import { read } from "./paths.js";
import { changed } from "./state.js";

const filter = { words: "", onlyTyped: false };

export function watchSubmittedValues() {
  byId("detail").addEventListener("toggle", addBoxes, true);
  byId("detail").addEventListener("input", (event) => {
    if (!event.target.closest(".filter")) return;
    Object.assign(filter, { words: byId("find-value").value, onlyTyped: byId("only-typed").checked });
    narrow();
  });
}

export function fillSubmittedValues() {
  if (byId("find-value")) {
    byId("find-value").value = filter.words;
    byId("only-typed").checked = filter.onlyTyped;
    narrow();
  }
  addBoxes();
}

function narrow() {
  const words = filter.words.toLowerCase().split(/\s+/).filter(Boolean);
  for (const place of byId("detail").querySelectorAll("details.values")) {
    const slots = [...place.querySelectorAll("[data-submitted]")];
    for (const { dataset, parentElement: row } of slots) {
      const text = `${row.cells[0].textContent} ${dataset.submitted}`.toLowerCase();
      const typed = read(["submitted", dataset.submitted]) !== undefined;
      row.parentElement.hidden = !words.every((word) => text.includes(word)) || (filter.onlyTyped && !typed);
    }
    place.hidden = !place.querySelector("tbody:not([hidden])");
    if (!place.hidden && (words.length || filter.onlyTyped)) place.open = true;
  }
}

/** Puts a box in each place that the server left for one, except where it is folded away. */
function addBoxes() {
  for (const slot of byId("detail").querySelectorAll("[data-submitted]:not(details:not([open]) *)")) {
    const { submitted, unit, spellings, label } = slot.dataset;
    const path = ["submitted", submitted];
    const input = slot.querySelector("input");
    if (input && (input === document.activeElement || input.value === (read(path) ?? ""))) continue;
    const control = { kind: "text", units: { us: unit, si: unit }, spellings: spellings.split(" ") };
    const box = entry(control, path, 0, {
      label: `Consultant’s figure for ${label}`,
      id: `submitted:submitted.${submitted}`,
    });
    // The form lists the same values.
    box.addEventListener("input", () => {
      const listed = byId(idOf(path));
      if (listed && read(path)) listed.value = read(path);
      else changed("reshape");
    });
    slot.replaceChildren(box);
  }
}
