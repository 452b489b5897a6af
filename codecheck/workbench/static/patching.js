// Brings a pane up to date by changing only what differs. Replacing it whole would lose a click or a caret in progress,
// and each new input box makes the browser's autofill scan the whole form again.

/** The markup comes from the server's templates, which escape all text. */
export function patch(pane, markup) {
  const template = document.createElement("template");
  template.innerHTML = markup;
  for (const details of template.content.querySelectorAll("details[id]")) {
    details.open = document.getElementById(details.id)?.open ?? details.open;
  }
  patchChildren(pane, template.content);
}

function patchChildren(shown, wanted) {
  const [have, want] = [[...shown.childNodes], [...wanted.childNodes]];
  want.forEach((node, at) => (have[at] ? patchNode(have[at], node) : shown.append(node)));
  for (const node of have.slice(want.length)) node.remove();
}

const identity = (node) => [node.nodeName, node.id, node.dataset?.submitted, node.dataset?.unit].join();

function patchNode(shown, wanted) {
  if (shown.isEqualNode(wanted)) return;
  if (shown.nodeType !== Node.ELEMENT_NODE || identity(shown) !== identity(wanted)) return shown.replaceWith(wanted);
  for (const name of shown.getAttributeNames()) if (!wanted.hasAttribute(name)) shown.removeAttribute(name);
  for (const { name, value } of wanted.attributes)
    if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);
  // The box in such a cell is the page's own.
  if (!shown.dataset.submitted) patchChildren(shown, wanted);
}
