// Shows a search's matches while someone types. Without it, Enter shows them on a page.
import { ask, parse } from "./live.js";

const PAUSE = 120;

/** Returns a function that empties the matches, and drops any that are on their way. */
function asYouType(form, matches, read) {
  const box = form.elements.q;
  let latest = 0;
  const show = (nodes) => {
    matches.replaceChildren(...nodes);
    matches.removeAttribute("aria-busy");
  };
  box.addEventListener("input", () => {
    const turn = ++latest;
    matches.setAttribute("aria-busy", "true");
    setTimeout(async () => {
      if (turn !== latest) return;
      const url = new URL(form.action);
      url.search = new URLSearchParams(new FormData(form));
      const nodes = await read(url).catch(() => [
        Object.assign(document.createElement("p"), { className: "card", textContent: matches.dataset.failed }),
      ]);
      if (turn === latest) show(nodes);
    }, PAUSE);
  });
  for (const element of [box, matches]) {
    element.addEventListener("keydown", (event) => {
      const stops = [box, ...matches.querySelectorAll(".rows a")];
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step && stops.includes(event.target)) {
        event.preventDefault();
        stops[stops.indexOf(event.target) + step]?.focus();
      }
    });
  }
  return () => {
    latest++;
    show([]);
  };
}

async function pageAt(url) {
  return parse(await (await ask(url)).text()).page;
}

for (const form of document.querySelectorAll("form[data-updates]")) {
  const id = form.dataset.updates;
  asYouType(form, document.getElementById(id), async (url) => [...(await pageAt(url)).getElementById(id).childNodes]);
}

const finder = document.querySelector(".finder");
if (finder) {
  const box = finder.elements.q;
  const close = asYouType(finder, finder.querySelector(".found"), async (url) => {
    if (!box.value.trim()) return [];
    url.searchParams.set("limit", "8");
    url.searchParams.set("_view", "found");
    return [...(await pageAt(url)).body.childNodes];
  });
  finder.querySelector("kbd").hidden = false;
  finder.addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      box.focus();
      close();
    }
  });
  for (const type of ["pointerdown", "focusin"]) {
    document.addEventListener(type, (event) => finder.contains(event.target) || close());
  }
  document.addEventListener("keydown", (event) => {
    if (event.key === "/" && !event.ctrlKey && !event.metaKey && !event.target.closest("input, textarea, select")) {
      event.preventDefault();
      box.focus();
      box.select();
    }
  });
}
