// Walks the patient's and reception's pages in German. Every word on them must come from a German bundle, a German
// date or the clinic's own data, so that text which bypasses the bundles is found too.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { launch, Person, PHONE } from "./browser.js";
import { mailedCode, mailedLink } from "./mailbox.js";

const { FRONTDESK_URL, PAGE, CLINIC_URL, DAY, RUN, STAFF, PASSWORD } = process.env;
const GERMAN = { locale: "de-DE", timezoneId: "America/New_York" };
const BUNDLES = { hypermedia: "hypermedia", "service-kit": "kit", gateway: "gateway", "identity-service": "identity", "scheduling-service": "scheduling", "booking-service": "booking" };
const CLINICS_OWN = "Praxis Mitte Berlin Europe Routine Ultraschall Jana Weber Paul Krause Nina Neu Rauchen raucher Sam staff patient Frontdesk English Español";

/** An e-mail address, or a name with a random ending, is no word. */
const wordsOf = (text) => text.replace(/\S+@\S+|\w+-[0-9a-f]{8,}\b/g, " ").match(/\p{L}{3,}/gu)?.map((word) => word.toLowerCase()) ?? [];

const dates = Array.from({ length: 365 }, (_, day) => new Date(2027, 0, day + 1)).flatMap((date) =>
  ["long", "short"].map((style) => date.toLocaleDateString("de", { weekday: style, day: "numeric", month: style })),
);
// No page shows a message of FHIR, and those hold its English names, such as Appointment.
const bundles = Object.entries(BUNDLES).map(([module, name]) =>
  readFileSync(`../../../../${module}/src/main/resources/messages/${name}_de.properties`, "utf8").replace(/^#.*|^gateway\.fhir\..*|^[^=\n]*=/gm, ""),
);
const KNOWN = new Set(wordsOf([CLINICS_OWN, ...dates, ...bundles].join(" ")));

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

/** The words that are not German, also in folded panels, labels and tooltips. */
async function foreignWords({ page }) {
  assert.equal(await page.locator("html").getAttribute("lang"), "de", page.url());
  const text = await page.evaluate(() => {
    const texts = [document.title];
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) if (!walker.currentNode.parentElement.closest("style")) texts.push(walker.currentNode.data);
    for (const name of ["aria-label", "title", "placeholder", "alt"]) document.querySelectorAll(`[${name}]`).forEach((element) => texts.push(element.getAttribute(name)));
    return texts.join(" ");
  });
  return [...new Set(wordsOf(text))].filter((word) => !KNOWN.has(word)).map((word) => `${word} at ${page.url()}`);
}

/** Follows every link to a kind of page that has not been seen. Lists of all clinics hold other tests' names. */
async function walk(person, starts) {
  const kindOf = (url) => url.pathname.replace(/[0-9a-f-]{36}/g, "ID") + [...url.searchParams.keys()].sort() + url.searchParams.get("_view");
  const skipped = /_language|_view=json|\/session\/|calendar$|export|\/profile|\/doctors(\?|$)(?<!\/clinics\/.*)|\/clinics(\?|$)/;
  const seen = new Set();
  const found = [];
  for (const queue = starts.map((start) => new URL(start)); queue.length; ) {
    const url = queue.shift();
    if (url.origin !== new URL(FRONTDESK_URL).origin || skipped.test(url.href)) continue;
    // Visits differ by their status, so each is looked at.
    const kind = /\/bookings\/[0-9a-f-]{36}(\/history)?$/.test(url.pathname) ? url.pathname : kindOf(url);
    if (seen.has(kind)) continue;
    seen.add(kind);
    url.hash = "";
    await person.page.goto(url.href);
    found.push(...(await foreignWords(person)));
    queue.push(...(await person.page.locator("a[href]").evaluateAll((links) => links.map((link) => link.href))).map((href) => new URL(href)));
  }
  return { found, pages: seen.size };
}

test("the check finds an English page", async () => {
  const person = await Person.using(browser, { locale: "en" });
  await person.page.goto(PAGE);
  await person.page.evaluate(() => (document.documentElement.lang = "de"));
  assert.ok((await foreignWords(person)).some((word) => word.startsWith("appointment")));
});

test("a patient meets no English", async () => {
  const nina = await Person.using(browser, { ...GERMAN, viewport: PHONE });
  const address = `${RUN}@example.org`;
  const found = [];
  const step = async (action) => {
    await action;
    await nina.audit();
    found.push(...(await foreignWords(nina)));
  };
  const send = () => nina.go(nina.main.locator("form[name$=-code] button"));

  await step(nina.page.goto(`${PAGE}-nirgends`));
  await step(nina.page.goto(PAGE));
  await step(nina.page.goto(`${PAGE}?visitType=Routine&date=${DAY}`));
  await step(nina.follow(/^13:00/));
  await nina.page.fill("[name=name]", "Nina Neu");
  await nina.page.fill("[name=email]", "Nina");
  await step(send());
  await nina.page.fill("[name=email]", address);
  await step(send());
  await nina.page.getByLabel("Nein").check();
  await nina.page.fill("[name=code]", "1");
  await step(send());
  await nina.page.fill("[name=code]", await mailedCode(address));
  await step(send());
  const visit = nina.page.url();
  const link = await mailedLink(address);
  await step(nina.page.goto(`${link}x`));

  const walked = await walk(nina, [visit, link]);
  assert.deepEqual([...found, ...walked.found], []);
  assert.ok(walked.pages >= 15, `${walked.pages} pages`);
});

test("reception meets no English", async () => {
  const staff = await Person.using(browser, GERMAN);
  await staff.page.goto(`${FRONTDESK_URL}/start-booking`);
  await staff.page.fill("[name=username]", STAFF);
  await staff.page.fill("[name=password]", "falsch");
  await staff.submit("login");
  const atLogin = await foreignWords(staff);
  await staff.page.fill("[name=password]", PASSWORD);
  await staff.submit("login");
  await staff.page.goto(FRONTDESK_URL);

  const walked = await walk(staff, [`${staff.page.url().split("?")[0]}?from=${DAY}`, CLINIC_URL]);
  assert.deepEqual([...atLogin, ...walked.found], []);
  assert.ok(walked.pages >= 30, `${walked.pages} pages`);

  await staff.menu("Termine");
  await staff.unfold("Datei importieren");
  const buffer = Buffer.from("Patient;Arzt;Beginn;Status;Notiz\nNina Neu;Weber;16.03.2020 10:00;Routine;Rauchen\nPaul Praxis;Mitte;Berlin;Gebucht;\n");
  await staff.submit("import", { "CSV-Datei": { name: "Termine.csv", mimeType: "text/csv", buffer } });
  await staff.form("start-import").waitFor();
  await staff.page.waitForLoadState();
  assert.deepEqual(await foreignWords(staff), []);
});
