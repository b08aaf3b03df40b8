// What the staff's scripts share: asking the gateway for a page, and bringing part of this one in line with it.

const PATIENCE = 10_000;

/** The session counts only for requests that accept a page. The other header keeps them out of the person's rate limit. */
export async function ask(url) {
  const answer = await fetch(url, {
    headers: { Accept: "text/html", "Frontdesk-Live": "1" },
    signal: AbortSignal.timeout(PATIENCE),
  });
  if (answer.status === 403 && (await answer.text()) === "idle") location.replace(document.body.dataset.signIn);
  if (!answer.ok) throw new Error(`${url} answered ${answer.status}`);
  return answer;
}

/** A page's style block is given as text, since its nonce is not this page's. */
export function parse(html) {
  const block = /<style[^>]*>([^<]*)<\/style>/;
  return { page: new DOMParser().parseFromString(html.replace(block, ""), "text/html"), style: block.exec(html)?.[1] };
}

/** Elements that stay are not replaced, so the focus, the scrolling and a drag stay too. */
export function update(present, wanted) {
  if (present.isEqualNode(wanted)) return;
  if (!(present instanceof Element)) {
    present.nodeValue = wanted.nodeValue;
    return;
  }
  for (const name of present.getAttributeNames()) {
    if (!wanted.hasAttribute(name)) present.removeAttribute(name);
  }
  for (const { name, value } of wanted.attributes) {
    if (present.getAttribute(name) !== value) present.setAttribute(name, value);
  }
  const candidates = new Map();
  for (const child of present.childNodes) {
    candidates.set(key(child), [...(candidates.get(key(child)) ?? []), child]);
  }
  const pairs = [...wanted.childNodes].map((child) => [candidates.get(key(child))?.shift(), child]);
  [...candidates.values()].flat().forEach((child) => child.remove());
  // Moving an element takes its focus away, so everything else is moved around the one that has it.
  const focused = pairs.findIndex(([old]) => old?.contains(document.activeElement));
  let next = present.firstChild;
  pairs.forEach(([old, child], place) => {
    if (old && (old === next || place === focused)) next = old.nextSibling;
    else present.insertBefore(old ?? child, next);
    if (old) update(old, child);
  });
}

/** A form is never taken for another, or a click that is on its way would do something else. */
function key(node) {
  return node instanceof Element ? node.getAttribute("id") ?? node.getAttribute("action") ?? node.nodeName : node.nodeName;
}
