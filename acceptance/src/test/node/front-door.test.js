// A clinic's own page, as a new patient and as its admin use it. FrontDoorPagesTest sets the clinic up.
import assert from "node:assert/strict";
import { createServer } from "node:http";
import { after, before, test } from "node:test";
import { launch, Person, PHONE } from "./browser.js";
import { mailedCode, mailedLink } from "./mailbox.js";

const { PAGE, CLINIC_URL, DAY, RUN, ADMIN, STAFF, PASSWORD } = process.env;
const IN_LONDON = { locale: "en-GB", timezoneId: "Europe/London" };

let browser;
before(async () => (browser = await launch(["--test-third-party-cookie-phaseout"])));
after(() => browser.close());

async function signedIn(username) {
  const person = await Person.using(browser, IN_LONDON);
  await person.page.goto(CLINIC_URL);
  await person.menu("Sign in");
  await person.signIn(username, PASSWORD);
  return person;
}

/** The two steps after the time. The first code is not used, and the answer must outlast it. */
async function proveAndBook(person, address) {
  await person.submit("send-code", { "Your full name": "Nina New", "E-mail": address });
  await person.page.getByLabel("Allergies").fill("Latex");
  await person.follow("Check the address and ask again");
  await person.submit("send-code");
  await person.submit("enter-code", { Code: await mailedCode(address) });
  await person.reads(/The visit is booked[^]*Latex/);
  assert.equal(await person.page.evaluate(() => sessionStorage.length), 0);
}

/** Waits until the frame shows something and has grown to its page, which would otherwise move under a click. */
async function fitsItsContent(page, shown) {
  await shown.waitFor();
  const height = await shown.evaluate(async () => {
    if (document.readyState !== "complete") await new Promise((loaded) => addEventListener("load", loaded));
    return Math.ceil(document.body.getBoundingClientRect().height);
  });
  await page.waitForFunction((needed) => document.querySelector("iframe").offsetHeight === needed, height);
}

/** A site on another origin than Frontdesk's, and for cookies another site. */
async function site(html) {
  const server = createServer((request, response) => response.writeHead(200, { "Content-Type": "text/html" }).end(`<!doctype html><title>Site</title><p>${html(request.url)}`));
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  server.unref();
  return `http://127.0.0.1:${server.address().port}`;
}

test("a new patient books in five taps with no password, and cancels from the mail in two", async () => {
  const nina = await Person.using(browser, { ...IN_LONDON, viewport: PHONE, hasTouch: true });
  const address = `${RUN}-phone@example.org`;
  let taps = 0;
  const tap = async (control) => {
    await nina.audit();
    assert.equal(await nina.page.locator("input[type=password]").count(), 0);
    taps++;
    await Promise.all([nina.page.waitForEvent("load"), control.tap()]);
  };

  await nina.page.goto(PAGE);
  assert.match(await nina.page.locator("footer").innerText(), /1 High Street\s+020 7946 0000\s+Privacy notice/);
  await tap(nina.main.getByRole("link", { name: /Routine/ }));
  assert.equal(await nina.page.locator("[data-zone]").isVisible(), false);
  // At a month's end no other day is free, and today's times might pass during the test.
  const otherDays = nina.page.locator(".month a:not([aria-current])");
  await tap((await otherDays.count()) ? otherDays.last() : nina.main.getByRole("link", { name: "Next month" }));
  await tap(nina.page.locator("a.time").last());
  await nina.type(nina.page.getByLabel("Your full name"), "Nina New");
  await nina.page.keyboard.press("Tab");
  await nina.page.keyboard.type(address);
  await tap(nina.main.getByRole("button"));
  await nina.page.reload();
  await nina.type(nina.page.getByLabel("Code"), await mailedCode(address));
  await nina.page.keyboard.press("Tab");
  await nina.page.keyboard.type("Latex");
  await tap(nina.main.getByRole("button"));
  await nina.reads(/The visit is booked[^]*Allergies\?\s+Latex/);
  await nina.audit();
  assert.ok(taps <= 5, `${taps} taps`);

  await nina.page.context().clearCookies();
  await nina.page.goto(await mailedLink(address));
  taps = 1;
  assert.doesNotMatch(await nina.page.content(), /Latex/);
  await tap(nina.main.getByRole("button", { name: "Yes, cancel it" }));
  await nina.reads(/The visit is cancelled/);
  assert.equal(taps, 2);
});

test("without JavaScript a parent books for a child, and reception sees the answer and the confirmation", async () => {
  const parent = await Person.using(browser, { ...IN_LONDON, javaScriptEnabled: false });
  const address = `${RUN}-parent@example.org`;
  await parent.page.goto(`${PAGE}?visitType=Routine`);
  await parent.unfold("Whoever is free first");
  await parent.follow("Omar Second");
  await parent.page.goto(`${parent.page.url()}&date=${DAY}`);
  await parent.follow(/^11:00/);
  await parent.follow(/Booking for a child/);
  await parent.submit("send-code", { "Your full name": "Paula Parent", "E-mail": address });
  await parent.submit("enter-code", { Code: await mailedCode(address) });
  await parent.reads(/Who is the visit for/);
  await parent.submit("create", { Name: "Kim Child" });
  await parent.submit("required-fields", { Allergies: "Pollen" });
  await parent.reads(/The visit is booked[^]*Omar Second[^]*11:00[^]*Kim Child/);
  const visit = parent.page.url();

  await parent.page.goto(await mailedLink(address));
  await parent.follow("Move to another time");
  await parent.goToDate(DAY);
  await parent.main.getByRole("radio", { name: "12:00" }).first().check();
  await parent.submit("required-fields");
  await parent.press("Confirm attendance");

  const staff = await signedIn(STAFF);
  await staff.page.goto(visit);
  await staff.reads(/12:00[^]*Attendance confirmed\s+Yes[^]*Allergies\?\s+Pollen/);
  await staff.go(staff.page.locator("a.back"));
  await staff.page.locator(".visit", { hasText: "Kim Child" }).getByRole("img", { name: "Attendance confirmed" }).waitFor();
});

test("on a shared tablet and a shared address, answers stay with whoever gave them", async () => {
  const tablet = await Person.using(browser, IN_LONDON);
  const address = `${RUN}-couple@example.org`;
  const allergies = tablet.page.getByLabel("Allergies");
  const chooseTime = async (time) => {
    await tablet.page.goto(`${PAGE}?visitType=Routine&date=${DAY}`);
    await tablet.follow(new RegExp(`^${time}`));
  };

  await chooseTime("14:00");
  await tablet.submit("send-code", { "Your full name": "Ka Stranger", "E-mail": `${RUN}-stranger@example.org` });
  await allergies.fill("Private");
  await tablet.follow("Check the address and ask again");
  await tablet.submit("send-code", { "Your full name": "Al Couple", "E-mail": address });
  assert.equal(await allergies.inputValue(), "");
  await tablet.submit("enter-code", { Code: await mailedCode(address), Allergies: "None" });
  await tablet.menu("Sign out");

  await chooseTime("15:00");
  await tablet.submit("send-code", { "Your full name": "Bo Couple", "E-mail": address });
  await tablet.submit("enter-code", { Code: await mailedCode(address), Allergies: "Eggs", Phone: "07700 900123" });
  await tablet.reads(/under another name/);
  await tablet.audit();
  await tablet.submit("create");
  await tablet.reads(/Bo Couple/);
  assert.equal(await allergies.inputValue(), "Eggs");
  await tablet.follow(/Change\s*: Patient/);
  await tablet.follow(/Al Couple/);
  assert.equal(await allergies.inputValue(), "");
});

test("in another zone the page says so, and the dark scheme keeps its contrast", async () => {
  const traveller = await Person.using(browser, { locale: "en-US", timezoneId: "America/New_York", colorScheme: "dark" });
  await traveller.page.goto(`${PAGE}?visitType=Routine`);
  await traveller.reads(/another time zone than the clinic. Times are London time/);
  await traveller.audit();

  await traveller.follow("Español", traveller.page.locator("footer"));
  await traveller.page.goto(PAGE);
  assert.equal(await traveller.page.locator("html").getAttribute("lang"), "es");
});

test("the admin's snippets book on a listed site, and no other can frame the times", async () => {
  const admin = await signedIn(ADMIN);
  await admin.page.goto(CLINIC_URL);
  await admin.unfold("Upload a logo");
  await admin.submit("set-logo", { PNG: { name: "logo.png", mimeType: "image/png", buffer: Buffer.from("GIF89a") } });
  await admin.reads(/not a PNG, JPEG or WebP/);
  await admin.submit("set-logo", { PNG: { name: "logo.jpg", mimeType: "image/jpeg", buffer: await admin.page.locator(".brand").screenshot({ type: "jpeg" }) } });
  const snippets = {};
  for (const kind of ["inline", "button"]) snippets[`/${kind}`] = await admin.page.locator(`[data-field=${kind}]`).innerText();
  const listed = await site((path) => snippets[path]);
  const unlisted = await site((path) => snippets[path]);
  await admin.unfold("Edit");
  await admin.submit("update", { "Sites that may embed": listed });
  await admin.reads(new RegExp(`${PAGE}[^]*These work on: ${listed}`));
  await admin.audit();

  for (const kind of ["inline", "button"]) {
    const { page } = await Person.using(browser, { ...IN_LONDON, viewport: PHONE });
    await page.goto(`${listed}/${kind}`);
    if (kind === "button") await page.getByRole("button", { name: "Book an appointment" }).click();
    const frame = page.frameLocator("iframe");
    await fitsItsContent(page, frame.locator(".choices"));
    await frame.getByRole("link", { name: /Routine/ }).click();
    await fitsItsContent(page, frame.locator(".month"));
    const month = await frame.locator("#month").innerText();
    await frame.getByRole("link", { name: "Next month" }).click();
    await fitsItsContent(page, frame.locator("#month", { hasNotText: month }));
    const [opened] = await Promise.all([page.context().waitForEvent("page"), frame.locator("a.time").last().click()]);
    await opened.waitForLoadState();
    assert.ok(await opened.locator(".brand img").evaluate((logo) => logo.naturalWidth > 0));
    await proveAndBook(new Person(opened), `${RUN}-${kind}@example.org`);
  }

  const { page } = await Person.using(browser, IN_LONDON);
  const refused = page.waitForEvent("console", (message) => message.text().includes("frame-ancestors"));
  await page.goto(`${unlisted}/inline`);
  await refused;
  assert.equal(await page.frameLocator("iframe").getByRole("link", { name: /Routine/ }).count(), 0);
});
