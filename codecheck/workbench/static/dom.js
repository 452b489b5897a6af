// Making elements, and telling the user things. Text always goes in as text, never as markup.

export const byId = (id) => document.getElementById(id);

/** Attributes that start with "on" are listeners. Those that are false or undefined are left out, as are such children. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) made.setAttribute(name, value === true ? "" : value);
  }
  made.append(...children.flat().filter(Boolean));
  return made;
}

export const button = (text, onclick, attributes = {}) => element("button", { onclick, ...attributes }, text);

export const counted = (number, one, many = `${one}s`) => `${number} ${number === 1 ? one : many}`;

/** Redraws part of the page, and gives the focus back to the element with the same id. */
export function keepingFocus(redraw) {
  const before = document.activeElement;
  const { id, value, selectionStart, selectionEnd } = before;
  redraw();
  const after = id && byId(id);
  if (!after || after === before) return;
  if (typeof selectionStart === "number" && before.type === after.type) {
    after.value = value;
    after.setSelectionRange(selectionStart, selectionEnd);
  }
  after.focus({ preventScroll: true });
}

export function notify(text, { bad = true } = {}) {
  const notice = byId("notice");
  notice.hidden = !text;
  notice.classList.toggle("bad", bad);
  notice.firstElementChild.textContent = text;
}

export function announce(text) {
  if (byId("announcer").textContent !== text) byId("announcer").textContent = text;
}
