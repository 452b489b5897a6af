// Opens a file, by the chooser or by a drop anywhere on the page, or an example.

import { ask, facts } from "./api.js";
import { byId, counted, notify } from "./dom.js";
import { changed, checkpoint, state } from "./state.js";
import { showScreen } from "./toolbar.js";

export const chooseBase = () => byId("base-file").click();

export function watchOpening() {
  byId("choose").addEventListener("click", () => byId("files").click());
  byId("base-file").addEventListener("change", (event) => {
    openFiles([...event.target.files], state.schedule.file);
    event.target.value = "";
  });
  byId("files").addEventListener("change", (event) => {
    openFiles([...event.target.files]);
    event.target.value = "";
  });
  for (const sample of document.querySelectorAll("[data-sample]")) {
    sample.addEventListener("click", () => open(() => ask("sample", { name: sample.dataset.sample })));
  }
  for (const name of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(name, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", name === "dragover");
      if (name === "drop") openFiles([...event.dataTransfer.files]);
    });
  }
}

function openFiles(files, ...sentBefore) {
  if (!files.length) return;
  if (files.some((file) => file.size > facts.largestUpload)) return notify(facts.tooLarge);
  open(async () => ask("open", { files: [...sentBefore, ...(await Promise.all(files.map(encoded)))] }));
}

function encoded(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, content: reader.result.split(";base64,")[1] ?? "" });
    reader.onerror = () => reject(new Error(`${file.name} cannot be read. Drop files, not a folder.`));
    reader.readAsDataURL(file);
  });
}

async function open(request) {
  try {
    const opened = await request();
    if (opened.schedule) openSchedule(opened.schedule);
    else openWall(opened);
    notify(opened.notice);
  } catch (error) {
    notify(error.message);
  }
}

function openSchedule({ file, base }) {
  const again = state.schedule?.file.content === file.content;
  const edited = Object.keys(state.schedule?.edits ?? {}).length;
  if (edited && !again && !confirm(`Discard your edits to ${counted(edited, "wall")} of ${state.schedule.file.name}?`))
    return;
  const fresh = { key: Date.now(), ruleset: "", edits: {}, sortedBy: "rank", descending: false };
  state.schedule = { ...(again ? state.schedule : fresh), file, base };
  showScreen("schedule");
}

/** Undo brings back the wall that this replaces. */
export function openWall({ name, data, row = null }) {
  checkpoint();
  Object.assign(state, { name, data, row, secondRuleset: "", side: 0, trail: [], expanded: {}, shapes: {} });
  byId("form").replaceChildren();
  changed("open");
  showScreen("wall");
  changed("reshape");
}
