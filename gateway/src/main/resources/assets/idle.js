// Leaves the page when its session has been idle for too long, so that it does not stay on an unattended screen.
// The gateway decides. This also tells it of typing and scrolling, which make no request of their own.

const { idle, signIn } = document.body.dataset;
const REPORT_EVERY = 15_000;
let active = false;
let endsAt = 0;

for (const type of ["keydown", "pointerdown", "wheel"]) {
  addEventListener(type, () => { active = true; }, { capture: true, passive: true });
}

async function check() {
  // Another tab may have been used meanwhile, so the end is only a reason to ask.
  if (active || Date.now() >= endsAt) {
    const headers = active ? {} : { "Frontdesk-Live": "1" };
    active = false;
    const answer = await fetch(idle, { headers, signal: AbortSignal.timeout(REPORT_EVERY) }).catch(() => null);
    if (answer?.status === 403) return location.replace(signIn);
    const millis = answer?.ok ? (await answer.json()).millis : 0;
    endsAt = Date.now() + (millis || REPORT_EVERY);
  }
  setTimeout(check, Math.min(REPORT_EVERY, Math.max(endsAt - Date.now(), 500)));
}

check();
