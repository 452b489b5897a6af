// The download buttons.

import { fetchFile } from "./api.js";
import { element, notify } from "./dom.js";
import { scheduleRequest } from "./schedule.js";
import { draft, state } from "./state.js";

const ENDINGS = { pdf: "-audit.pdf", html: "-audit.html", xlsx: "-comments.xlsx", yaml: ".yaml" };

export function watchDownloads() {
  for (const button of document.querySelectorAll("[data-download]"))
    button.addEventListener("click", () => download(button));
}

async function download(button) {
  if (button.hasAttribute("aria-busy")) return;
  const format = button.dataset.download;
  const whole = state.screen === "schedule";
  const name = (whole ? state.schedule.file.name : state.name).replace(/\.[^.]*$/, "") + ENDINGS[format];
  button.setAttribute("aria-busy", "true");
  notify(`Making ${name}…`, { bad: false });
  try {
    const file = await fetchFile(whole ? "project" : "download", { ...(whole ? scheduleRequest() : draft()), format });
    const href = URL.createObjectURL(file);
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    notify("");
  } catch (error) {
    notify(`${name} was not made.\n${error.message}`);
  } finally {
    button.removeAttribute("aria-busy");
  }
}
