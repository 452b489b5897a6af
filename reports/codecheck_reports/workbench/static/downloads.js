// The download buttons.

import { fetchFile } from "./api.js";
import { element, notify } from "./dom.js";
import { draft, state } from "./state.js";

const ENDINGS = { pdf: "-audit.pdf", html: "-audit.html", xlsx: "-comments.xlsx", yaml: ".yaml" };

export function watchDownloads() {
  for (const button of document.querySelectorAll("[data-download]")) button.addEventListener("click", () => download(button));
}

async function download(button) {
  if (button.hasAttribute("aria-busy")) return;
  const format = button.dataset.download;
  const name = state.name.replace(/\.[^.]*$/, "") + ENDINGS[format];
  button.setAttribute("aria-busy", "true");
  notify(`Making ${name}…`, { bad: false });
  try {
    const href = URL.createObjectURL(await fetchFile("download", { ...draft(), format }));
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    notify("");
  } catch (error) {
    notify(`${name} was not made.\n${error.message}`);
  } finally {
    button.removeAttribute("aria-busy");
  }
}
