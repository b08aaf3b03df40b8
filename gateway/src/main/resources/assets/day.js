// Keeps the day up to date, sends its buttons without leaving the page, and lets a visit be dragged.
import { ask, parse, update } from "./live.js";

const POLL_EVERY = 600;
const RETRY_EVERY = 2000;
// The line for now, the waits and the free cells change without an event.
const REDRAW_EVERY = 60_000;
const NOTICE_STAYS = 8000;

const live = document.getElementById("live");
const notices = document.getElementById("notices");
const stale = document.getElementById("stale");
let drawnAt = Date.now();
let requests = 0;
let drawnRequest = 0;
let sending = 0;
let sent = Promise.resolve();
let noticeTimer;

/** Draws an answer, unless that of a later request is there already. */
function draw({ page, style }, request) {
  const wanted = page.getElementById("live");
  if (!wanted) throw new Error("The answer is not the day");
  if (request < drawnRequest) return;
  drawnRequest = request;
  drawnAt = Date.now();
  const focused = document.activeElement;
  const around = focused.closest(".visit, aside");
  const earlier = live.dataset.offset - wanted.dataset.offset;
  document.getElementById("layout").textContent = style;
  // Today becomes another day at midnight.
  ["title", "days"].forEach((id) => update(document.getElementById(id), page.getElementById(id)));
  update(live, wanted);
  // The grid may now begin at another hour.
  document.getElementById("day")?.scrollBy(0, earlier * parseFloat(getComputedStyle(document.documentElement).fontSize));
  if (!focused.isConnected) {
    const successor = document.getElementById(around?.id) ?? document.getElementById("day");
    (successor?.matches(".visit") ? successor.querySelector("a") : successor)?.focus({ preventScroll: true });
  }
}

async function poll() {
  let pause = POLL_EVERY;
  try {
    if (!document.hidden && !sending) {
      const { revision } = await (await ask(live.dataset.poll)).json();
      if (revision !== live.dataset.revision || Date.now() - drawnAt > REDRAW_EVERY) {
        const request = ++requests;
        draw(parse(await (await ask(live.dataset.address)).text()), request);
      }
      stale.hidden = true;
    }
  } catch {
    stale.hidden = false;
    pause = RETRY_EVERY;
  }
  setTimeout(poll, pause);
}

function clearNoticesLater() {
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => notices.replaceChildren(), NOTICE_STAYS);
}

async function send(form, body) {
  let answered = false;
  try {
    const answer = await fetch(form.getAttribute("action"), { method: "POST", body, headers: { Accept: "text/html" } });
    const next = parse(await answer.text());
    answered = true;
    draw(next, ++requests);
    // A refusal stays in sight when the next button's answer follows at once.
    notices.replaceChildren(...notices.querySelectorAll(".problem"), ...next.page.getElementById("notices").childNodes);
  } catch {
    // Any other page, such as the login, is for the browser to show. A repeat of these forms changes nothing.
    if (answered) form.submit();
    else notices.replaceChildren(Object.assign(document.createElement("p"), { className: "problem", textContent: live.dataset.notSent }));
  }
  clearNoticesLater();
}

// Buttons that are pressed in quick succession, as for a family, go one after the other.
live.addEventListener("submit", (event) => {
  event.preventDefault();
  const body = new URLSearchParams(new FormData(event.target));
  if (!sending++) notices.replaceChildren();
  sent = sent.then(() => send(event.target, body)).finally(() => sending--);
});

// The second half of a double click would land on the button that has taken the first one's place.
live.addEventListener("click", (event) => event.detail > 1 && event.target.closest("button") && event.preventDefault());

let dragged;

function markTarget(cell) {
  live.querySelector(".over")?.classList.remove("over");
  cell?.classList.add("over");
}

live.addEventListener("dragstart", (event) => {
  dragged = event.target.closest?.("[data-move]")?.dataset.move;
  if (dragged) {
    event.dataTransfer.effectAllowed = "move";
    event.dataTransfer.setData("application/x-visit", "");
    document.body.classList.add("dragging");
  }
});
live.addEventListener("dragover", (event) => {
  const cell = dragged && event.target.closest(".free");
  markTarget(cell);
  if (cell) event.preventDefault();
});
live.addEventListener("drop", (event) => {
  const cell = dragged && event.target.closest(".free");
  if (!cell) return;
  event.preventDefault();
  const time = new URL(cell.href).searchParams;
  const move = new URL(dragged);
  move.searchParams.set("doctor", cell.closest("section").dataset.doctor);
  ["slot", "from"].forEach((name) => move.searchParams.set(name, time.get(name)));
  move.searchParams.set("_back", live.dataset.still);
  location.assign(move);
});
document.addEventListener("dragend", () => {
  dragged = undefined;
  markTarget();
  document.body.classList.remove("dragging");
});

/** The nearest cell in a direction, so that nobody has to tab through a whole day. */
function neighbour(cell, key) {
  const cellsOf = (column) => [...(column?.querySelectorAll(".visit, .free") ?? [])];
  const column = cell.closest("section");
  const down = { ArrowDown: 1, ArrowUp: -1 }[key];
  if (down) return cellsOf(column)[cellsOf(column).indexOf(cell) + down];
  const side = { ArrowRight: "nextElementSibling", ArrowLeft: "previousElementSibling" }[key];
  let other = side && column[side];
  while (other && !cellsOf(other).length) other = other[side];
  const distance = (each) => Math.abs(each.offsetTop - cell.offsetTop);
  return other && cellsOf(other).sort((one, another) => distance(one) - distance(another))[0];
}

live.addEventListener("keydown", (event) => {
  if (event.key === "Escape") document.querySelector("#moving a")?.click();
  const cell = event.target.closest(".visit, .free");
  if (!cell || event.ctrlKey || event.metaKey || event.altKey) return;
  const next = neighbour(cell, event.key);
  if (next) {
    event.preventDefault();
    (next.querySelector("a") ?? next).focus();
  } else if (event.key.toLowerCase() === "m" && cell.dataset.visit) {
    const url = new URL(live.dataset.still, location);
    url.searchParams.set("_move", cell.dataset.visit);
    url.hash = cell.id;
    location.assign(url);
  }
});

const grid = document.getElementById("day");
const now = grid?.querySelector(".now");
if (history.state) grid?.scrollTo(history.state);
else if (now && !document.getElementById(location.hash.slice(1))) grid.scrollTop = now.offsetTop - grid.clientHeight / 4;
// A reload must not repeat an old choice of columns.
history.replaceState(history.state, "", live.dataset.address + location.hash);
// Back returns to the same place. A browser does that only for the window's own scrolling.
for (const type of ["click", "drop"]) {
  document.addEventListener(type, () => history.replaceState({ top: grid?.scrollTop, left: grid?.scrollLeft }, ""), true);
}
clearNoticesLater();
setTimeout(poll, POLL_EVERY);
