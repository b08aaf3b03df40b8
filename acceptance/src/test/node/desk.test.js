// Reception's work in the busy demo clinic. BusyDeskTest starts it behind two gateways, and names a full day.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { LAPTOP, launch, Person, PHONE } from "./browser.js";

const { FRONTDESK_URL, DAY, SECOND_GATEWAY_PORT, RESTART_URL } = process.env;
const browser = await launch();
after(() => browser.close());

async function atTheDay(username = "harbour.desk", options = {}, through = browser) {
  const person = await Person.using(through, { viewport: LAPTOP, ...options });
  await person.page.goto(FRONTDESK_URL + "/start-booking");
  await person.signIn(username, "frontdesk-demo");
  await person.menu("Day");
  await person.goToDate(DAY);
  return person;
}

/** A test whose windows close with it, so that they stop polling. */
function task(name, body) {
  test(name, async (context) => {
    context.after(() => Promise.all(browser.contexts().map((each) => each.close())));
    await body();
  });
}

/** Counts the clicks and drags that reach the pages from now on. The tab keeps the count from page to page. */
async function counting({ page }) {
  const count = () => {
    for (const type of ["click", "drop"]) {
      addEventListener(type, (event) => event.isTrusted && (sessionStorage[type] = Number(sessionStorage[type] ?? 0) + 1), true);
    }
  };
  await page.addInitScript(count);
  await page.evaluate(count);
  return () => page.evaluate(() => ({ clicks: Number(sessionStorage.click ?? 0), drags: Number(sessionStorage.drop ?? 0) }));
}

function column(person, doctor) {
  return person.page.locator(".day section", { has: person.page.getByRole("heading", { name: doctor }) });
}

/** A booked visit that fits any free cell. */
function shortVisit(person, doctor) {
  return column(person, doctor).locator(".visit.booked", { hasText: "Consultation" });
}

/** A walk-in is checked in only on the day of the visit, so that task must not span the clinic's midnight. */
async function clearOfMidnight() {
  const clock = new Intl.DateTimeFormat("en-GB", { timeZone: "Europe/London", timeStyle: "short" });
  while (clock.format() === "23:59") await setTimeout(1000);
}

async function auditOnLaptopAndPhone(person) {
  await person.audit();
  await person.page.setViewportSize(PHONE);
  await person.audit();
  await person.page.setViewportSize(LAPTOP);
}

task("a caller is found by phone number in two clicks, with their next visit", async () => {
  const desk = await atTheDay();
  await desk.go(shortVisit(desk, "Lena Novak").first().getByRole("link"));
  const [name, phone] = (await desk.main.locator("dd:has([rel=patient])").innerText()).split("\n");
  await desk.menu("Day");
  const spent = await counting(desk);

  await desk.page.getByRole("searchbox", { name: "Find a patient" }).click();
  await desk.page.keyboard.type("0044 7700900" + phone.slice(-3));
  const match = desk.page.locator(".found:not([aria-busy]) li", { hasText: phone });
  await match.waitFor();
  await desk.audit({ only: ".top" });
  await desk.go(match.getByRole("link", { name }));

  await desk.reads(/No-shows[^]*Book again[^]*Upcoming visits[^]*Consultation with Lena Novak/);
  assert.deepEqual(await spent(), { clicks: 2, drags: 0 });
  await auditOnLaptopAndPhone(desk);

  await desk.page.keyboard.press("/");
  await desk.page.keyboard.type("brandvold, ottilie");
  await desk.page.locator(".found:not([aria-busy]) a", { hasText: "Ottilie Brandvold" }).waitFor();
  await desk.page.keyboard.press("ArrowDown");
  await desk.goByKey("Enter");
  assert.equal(await desk.main.locator("h1").innerText(), "Ottilie Brandvold");
});

task("a walk-in is added, booked and checked in within five clicks, and is not added twice unasked", async () => {
  await clearOfMidnight();
  const desk = await atTheDay();
  const spent = await counting(desk);

  await desk.follow("Walk-in");
  await desk.type(desk.main.getByRole("searchbox"), "Wanda Walker-Lindqvist");
  await desk.page.locator("#matches:not([aria-busy]) [name=name][value$=Lindqvist]").waitFor();
  await auditOnLaptopAndPhone(desk);
  await desk.press("Add a patient");
  await auditOnLaptopAndPhone(desk);
  await desk.go(desk.main.locator(".choices a").first());
  await desk.press("Book this visit");

  await desk.reads(/Arrived[^]*Wanda Walker-Lindqvist/);
  assert.deepEqual(await spent(), { clicks: 4, drags: 0 });
  await desk.go(desk.main.locator(".back"));
  assert.match(await desk.page.locator("#waiting").innerText(), /Wanda Walker-Lindqvist[^]*since \d\d:\d\d/);

  await desk.menu("Patients");
  await desk.unfold("Add a patient");
  await desk.submit("create", { Name: "wanda walkerlindqvist" });
  await desk.reads(/may have a record already[^]*Wanda Walker-Lindqvist/);
  await desk.audit();
  await desk.press("Add a new record anyway");
  await desk.reads(/May be the same person\s+Wanda Walker-Lindqvist/);
});

task("a known patient is booked into a free cell with four clicks", async () => {
  const desk = await atTheDay();
  const spent = await counting(desk);

  // Her own request is with this doctor, so none of his free cells can overlap it.
  await desk.go(column(desk, "Ben Lindgren").locator(".free").last());
  await desk.type(desk.main.getByRole("searchbox"), "nadia fer");
  await desk.follow("Nadia Ferreira", desk.page.locator("#matches:not([aria-busy])"));
  await desk.follow("Consultation");
  await desk.press("Book this visit");

  await desk.reads(/The visit is booked[^]*Consultation with Ben Lindgren[^]*gets no mail[^]*Nadia Ferreira/);
  assert.deepEqual(await spent(), { clicks: 4, drags: 0 });

  await desk.unfold("Edit");
  await desk.submit("update", { "Staff note": "<i>Needs a ramp</i>", "New length": "10" });
  await desk.reads(/Saved[^]*<i>Needs a ramp<\/i>/);
  await auditOnLaptopAndPhone(desk);
  await desk.unfold("Cancel the visit");
  await desk.submit("cancel", { Reason: "Booked by mistake" });
  await desk.reads(/Booked by mistake/);
});

task("a visit moves to another doctor with a drag and a click, or by keyboard", async () => {
  // Tall enough that both ends of the drag are in sight, wherever this date's gaps fall.
  const desk = await atTheDay("harbour.desk", { viewport: { ...LAPTOP, height: 2100 } });
  const id = await shortVisit(desk, "Ben Lindgren").first().getAttribute("id");
  const visit = desk.page.locator("#" + id);
  const spent = await counting(desk);

  await Promise.all([desk.page.waitForEvent("load"), visit.dragTo(column(desk, "Carla Moreno").locator(".free").first())]);
  await desk.audit();
  await desk.press("Move the visit");

  assert.equal(await column(desk, "Carla Moreno").locator("#" + id).count(), 1);
  await desk.reads(/Moved: .* with Carla Moreno/);
  assert.deepEqual(await spent(), { clicks: 1, drags: 1 });

  await desk.focusIsOn(visit);
  await desk.goByKey("m");
  await desk.focusIsOn(visit);
  await desk.page.keyboard.press("ArrowRight");
  for (const key of ["ArrowDown", "ArrowUp"]) {
    for (let steps = 0; steps < 40 && !(await desk.page.locator(".free:focus").count()); steps++) await desk.page.keyboard.press(key);
  }
  await desk.audit();
  await desk.goByKey("Enter");
  await desk.press("Move the visit");
  assert.equal(await column(desk, "Dev Patel").locator("#" + id).count(), 1);
});

task("without JavaScript, a visit is moved, a patient is found and columns are chosen", async () => {
  const desk = await atTheDay("harbour.desk", { javaScriptEnabled: false });
  const id = await shortVisit(desk, "Elif Kaya").first().getAttribute("id");

  await desk.go(desk.page.locator(`#${id} a`));
  await desk.follow("Move it on the day");
  await desk.follow("Move it to Finn Gallagher");
  await desk.press("Move the visit");
  assert.equal(await column(desk, "Finn Gallagher").locator("#" + id).count(), 1);

  await desk.unfold("Columns");
  await desk.main.getByLabel("Ada Okoro", { exact: true }).uncheck();
  await desk.press("Show these");
  await desk.menu("Day");
  assert.equal(await desk.page.locator(".day section").count(), 11);

  await desk.page.getByRole("searchbox").fill("mueller");
  await desk.goByKey("Enter");
  await desk.reads(/Müller/);
});

task("headings stay in sight, and a doctor has their own day and week", async () => {
  const doctor = await atTheDay("harbour.okoro", { colorScheme: "dark" });
  await auditOnLaptopAndPhone(doctor);
  await doctor.page.locator("#day").evaluate((grid) => grid.scrollTo(10_000, 10_000));
  const frame = await doctor.page.locator("#day").boundingBox();
  assert.ok(Math.abs((await column(doctor, "Lena Novak").locator("header").boundingBox()).y - frame.y) < 2);
  assert.ok(Math.abs((await doctor.page.locator(".hours").boundingBox()).x - frame.x) < 2);

  await doctor.go(column(doctor, "Lena Novak").locator(".visit a").last());
  await doctor.page.goBack();
  assert.ok(await doctor.page.locator("#day").evaluate((grid) => grid.scrollLeft > 0 && grid.scrollTop > 0));

  await doctor.follow("My day");
  assert.deepEqual(await doctor.page.locator(".day h2").allInnerTexts(), ["Ada Okoro"]);
  await doctor.follow(/^Week$/);
  assert.equal(await doctor.page.locator(".day section").count(), 7);
  await auditOnLaptopAndPhone(doctor);
});

task("two desks on two gateways see each other's changes, also after a restart, and nothing moves", async () => {
  const other = await launch([`--host-resolver-rules=MAP ${new URL(FRONTDESK_URL).host} 127.0.0.1:${SECOND_GATEWAY_PORT}`]);
  try {
    const [one, two] = [await atTheDay(), await atTheDay("harbour.admin", {}, other)];
    const watched = shortVisit(two, "Jun Tanaka").last();
    const ids = await shortVisit(one, "Ines Duarte").evaluateAll((visits) => visits.map((visit) => visit.id));
    await watched.getByRole("link").focus();
    const where = await watched.boundingBox();

    async function cancel(person, id) {
      await person.go(person.page.locator(`#${id} a`));
      await person.unfold("Cancel the visit");
      await person.press("Yes, cancel it");
      await person.go(person.main.locator(".back"));
    }

    await cancel(one, ids[0]);
    await two.page.locator("#" + ids[0]).waitFor({ state: "detached" });
    const restarted = fetch(RESTART_URL, { method: "POST" });
    await two.page.getByText("This page is not updating").waitFor();
    assert.ok((await restarted).ok);
    await cancel(one, ids[1]);
    await two.page.locator("#" + ids[1]).waitFor({ state: "detached" });
    await two.page.getByText("This page is not updating").waitFor({ state: "hidden" });

    assert.equal(await watched.locator("a:focus").count(), 1);
    assert.deepEqual(await watched.boundingBox(), where);
    await cancel(two, ids[2]);
    await one.page.locator("#" + ids[2]).waitFor({ state: "detached" });
  } finally {
    await other.close();
  }
});

task("two check-ins in quick succession both count, and the day stays where it is", async () => {
  const desk = await atTheDay();
  await desk.goToDate(new Date(Date.parse(DAY) - 3 * 86_400_000).toISOString().slice(0, 10));
  const completed = await desk.page.locator(".visit.completed").evaluateAll((visits) => visits.slice(-2).map((visit) => visit.id));
  for (const id of completed) {
    await desk.go(desk.page.locator(`#${id} a`));
    await desk.press("Undo completion");
    await desk.press("Undo check-in");
    await desk.go(desk.main.locator(".back"));
  }
  const last = desk.page.locator("#" + completed[1]);
  await desk.focusIsOn(last);
  const where = await last.boundingBox();

  await desk.page.evaluate((ids) => ids.forEach((id) => document.querySelector(`#${id} button`).click()), completed);

  for (const id of completed) await desk.page.locator(`#${id}.arrived`).waitFor();
  assert.deepEqual(await last.boundingBox(), where);
});

task("a doctor is taken off for the day, and twenty visits are rebooked, within eight clicks", async () => {
  const desk = await atTheDay();
  assert.equal(await column(desk, "Greta Hoffmann").locator(".visit").count(), 20);
  const spent = await counting(desk);

  await desk.follow("Time off", column(desk, "Greta Hoffmann"));
  await desk.go(desk.form("add-time-off").locator("button"));
  await desk.reads(/Visits to move: 20[^]*7700 900\d{3}/);
  await auditOnLaptopAndPhone(desk);
  await desk.press("Apply the plan");
  await desk.reads(/Visits moved: 20/);
  await auditOnLaptopAndPhone(desk);
  await desk.follow("The day");

  assert.equal(await column(desk, "Greta Hoffmann").locator(".visit").count(), 0);
  assert.deepEqual(await spent(), { clicks: 4, drags: 0 });
});

task("an admin reads the report, and downloads it", async () => {
  const admin = await atTheDay("harbour.admin");

  await admin.menu("Report");
  await admin.reads(/Share of hours booked\s+\d+%[^]*By week[^]*By doctor[^]*Lena Novak/);
  assert.equal(await admin.main.getByRole("img").count(), 4);
  await auditOnLaptopAndPhone(admin);

  const [file] = await Promise.all([admin.page.waitForEvent("download"), admin.main.getByText("Download as CSV").click()]);
  assert.match(file.suggestedFilename(), /^report-.*\.csv$/);
});
