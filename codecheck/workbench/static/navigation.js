// Follows links: from a check to its calculation, from a symbol to its source, and back along the trail.

import { byId, element, keepingFocus } from "./dom.js";
import { reveal } from "./frames.js";
import { changed, state } from "./state.js";

const HOMES = [
  { kind: "overview", subject: "", label: "Findings" },
  { kind: "values", subject: "", label: "Consultant’s figures" },
  { kind: "remedies", subject: "", label: "To pass" },
];
let arriving = null;

export const place = () => state.trail.at(-1) ?? HOMES[0];

export function watchLinks() {
  byId("wall").addEventListener("click", (event) => {
    const link = event.target.closest('a[href^="#"]');
    if (!link) return;
    event.preventDefault();
    follow(link);
  });
  byId("checks").addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const links = [...byId("checks").querySelectorAll("details[open] a[id]")];
    const next = links[links.indexOf(document.activeElement) + step];
    next?.focus();
    next?.click();
  });
}

function follow(link) {
  const [, kind, subject = "", symbol = ""] = link
    .getAttribute("href")
    .match(/^#(\w+)\/?([^?]*)\??(.*)$/)
    .map(decodeURIComponent);
  if (kind === "input") return reveal(subject);
  state.side = Number(link.closest("[data-side]")?.dataset.side ?? state.side);
  const inPlace = link.hasAttribute("data-in-place");
  const stop = { kind, subject, label: inPlace ? place().label : (link.dataset.label ?? link.textContent) };
  const here = kind === place().kind && subject === place().subject;
  if (kind === "back") state.trail.length = Number(subject);
  else if (link.hasAttribute("data-fresh")) state.trail = kind === "overview" ? [] : [stop];
  else if (inPlace) state.trail.splice(-1, 1, stop);
  else if (kind !== "side" && !here) state.trail.push(stop);
  // From the list of checks the focus stays, so that the arrow keys go on down it.
  const stays = inPlace || kind === "side";
  arriving = { symbol, scroll: !stays && !here, focus: !stays && !link.closest("#checks") };
  changed("view");
}

export function afterDrawing() {
  const detail = byId("detail");
  const shown = detail.querySelector("[data-shown]")?.dataset.shown;
  for (const row of byId("checks").querySelectorAll("[data-check]"))
    row.classList.toggle("current", row.dataset.check === shown);
  // A symbol is a poor name for a stop on the trail, so it takes the title of what it led to.
  const title = detail.querySelector("h2")?.dataset.title;
  if (title && state.trail.length && !byId("wall").matches(".stale")) place().label = title;
  keepingFocus(drawTrail);
  if (!arriving) return;
  if (arriving.scroll) detail.scrollTop = 0;
  if (arriving.focus) detail.focus({ preventScroll: true });
  const line = [...detail.querySelectorAll("[data-symbol]")].find((each) => each.dataset.symbol === arriving.symbol);
  line?.parentElement.classList.add("sought");
  line?.scrollIntoView({ block: "nearest" });
  arriving = null;
}

function drawTrail() {
  const current = (stop) => stop.kind === place().kind && stop.subject === place().subject && "true";
  const isOffered = (home) => home.kind !== "remedies" || byId("checks-fail") || current(home);
  const homes = HOMES.filter(isOffered).map((home) =>
    element(
      "a",
      { id: `home-${home.kind}`, href: `#${home.kind}`, "data-fresh": true, "aria-current": current(home) },
      home.label,
    ),
  );
  const stops = state.trail.map(
    (stop, index) =>
      !(index === 0 && HOMES.some((home) => home.kind === stop.kind)) &&
      element(
        "a",
        { href: `#back/${index + 1}`, class: "stop", "aria-current": index === state.trail.length - 1 && "true" },
        stop.label,
      ),
  );
  const trail = element("nav", {}, homes, stops);
  if (trail.innerHTML !== byId("trail").innerHTML) byId("trail").replaceChildren(...trail.children);
}
