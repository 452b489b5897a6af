// Puts each problem and note beside its field.

import { button, byId, element } from "./dom.js";
import { frameOf, reshape, unfold } from "./frames.js";
import { read, write } from "./paths.js";

let current = [];

export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** Without messages, shows the last ones again, as a redrawn form needs. */
export function showMessages(messages = current) {
  const seen = new Set(current.map((each) => each.field));
  const fresh = (message) => messages === current || !seen.has(message.field);
  for (const slot of byId("wall").querySelectorAll(".message:not(:empty)")) slot.replaceChildren();
  for (const input of byId("wall").querySelectorAll("[aria-invalid]")) input.removeAttribute("aria-invalid");
  for (const message of messages) {
    const box = byId(`submitted:${message.field}`);
    if (box) say(message, box, byId(`submitted-message:${message.field}`), "");
    const frame = frameOf(message.field);
    if (!frame) continue;
    const { path, column } = frame.dataset;
    const slot = byId(frame.dataset.message ?? `message:${path}`);
    const below = message.field.slice(path.length).replace(/[._]/g, " ").trim();
    say(message, byId(`field:${message.field}`), slot, column ?? below);
    if (message.kind !== "unchecked" && fresh(message)) unfold(slot);
  }
  current = messages;
}

function say({ field, kind = "problem", message }, input, slot, subject) {
  const confirm = () => reshape(() => write(["confirmed"], [...(read(["confirmed"]) ?? []), field]), [field]);
  const text = subject ? `${sentence(subject)}: ${message}` : sentence(message);
  slot.append(element("p", { class: kind }, text, " ", kind === "unusual" && button("It is meant", confirm)));
  if (kind !== "problem" || !input) return;
  input.setAttribute("aria-invalid", "true");
  if (!input.hasAttribute("aria-describedby")) input.setAttribute("aria-describedby", slot.id);
}
