// Rooms, series, groups and squeeze-ins as people meet them. Each page is audited on the way.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { LAPTOP, launch, Person, PHONE } from "./browser.js";
import { mailedCode } from "./mailbox.js";

const { CLINIC_URL, DIARY_URL, PAGE, DAY, RUN, ADMIN, PASSWORD, FRONTDESK_URL, SCREENSHOTS } = process.env;

let browser;
let admin;
before(async () => {
  browser = await launch();
  admin = await Person.using(browser, { viewport: LAPTOP });
  await admin.page.goto(`${FRONTDESK_URL}/start-booking`);
  await admin.signIn(ADMIN, PASSWORD);
});
after(() => browser.close());

async function check(person, name) {
  await person.audit();
  if (SCREENSHOTS) await person.page.screenshot({ path: `${SCREENSHOTS}/${name}.png`, fullPage: true });
}

const block = (text) => admin.page.locator(".day .visit", { hasText: text });

test("an admin adds a room and its time off, and sees the day by room", async () => {
  await admin.page.goto(CLINIC_URL);
  await admin.follow("Rooms and equipment");
  await admin.main.locator(".panel:has([name=create]) summary").click();
  await admin.form("create").locator("[name=name]").fill("Basement");
  await admin.form("create").locator("[name=kind]").fill("x-ray");
  await check(admin, "rooms");
  await admin.submit("create");
  await admin.reads(/x-ray/);
  await admin.main.locator(".panel:has([name=add-time-off]) summary").click();
  for (const edge of ["start", "end"]) await admin.form("add-time-off").locator(`[name=${edge}]`).fill(DAY);
  await admin.submit("add-time-off");
  await admin.reads(/The time off is added/);
  await check(admin, "room");

  await admin.page.goto(DIARY_URL);
  await admin.follow("By room");
  // The page updates itself once booking has heard of the room.
  await admin.page.locator(".day section", { hasText: "Basement" }).locator(".away").waitFor();
  assert.match(await admin.page.locator(".day section", { hasText: "Scan room" }).innerText(), /Sara Scan\s+Dana Reyes/);
  await check(admin, "day-by-room");
});

test("a squeeze-in is confirmed first, and then stands beside the visit under it", async () => {
  await admin.page.goto(DIARY_URL);
  await admin.follow(/Sara Scan/);
  await admin.reads(/Room\s+Scan room/);
  await check(admin, "visit");
  await admin.follow("Squeeze someone in at this time");
  await admin.page.goto(`${admin.page.url()}&patient=urgent&visitType=Routine`);
  await admin.reads(/books the doctor twice[^]*09:00 Sara Scan/);
  assert.equal(await admin.form("required-fields").evaluate((form) => form.checkValidity()), false);
  await check(admin, "squeeze-in");
  await admin.submit("required-fields", { "Yes, squeeze": true });
  await admin.reads(/Squeezed in/);
  await admin.follow("History");
  await admin.reads(/Squeezed in/);

  await admin.page.goto(DIARY_URL);
  const [under, squeezed] = [await block("Sara Scan").boundingBox(), await block(/Uma Urgent\s+Squeezed in/).boundingBox()];
  assert.ok(under.y === squeezed.y && under.x + under.width <= squeezed.x);
  await check(admin, "day");
  await admin.menu("Report");
  await admin.page.goto(`${admin.page.url()}?from=${DAY}&to=${DAY}`);
  await admin.reads(/Squeezed in\s+1[^]*By room[^]*Scan room\s+1\s+0\.5/);
  await check(admin, "report");
});

test("a new patient sees the seats left, and the dates of a series before it is booked", async () => {
  const nina = await Person.using(browser, { viewport: PHONE });
  const address = `${RUN}@example.org`;
  await nina.page.goto(`${PAGE}?visitType=Vaccination&date=${DAY}`);
  assert.match(await nina.main.getByRole("link", { name: /^11:00/ }).innerText(), /Seats left: 10/);
  await check(nina, "month");

  await nina.page.goto(`${PAGE}?visitType=Routine&date=${DAY}`);
  await nina.follow(/^10:00/);
  await nina.follow("Book several weeks at once");
  await nina.page.fill("[name=name]", "Nina New");
  await nina.page.fill("[name=email]", address);
  await nina.submit("send-code");
  await nina.submit("enter-code", { Code: await mailedCode(address) });
  await nina.page.fill("[name=repeat]", "3");
  await check(nina, "repeat");
  await nina.submit("required-fields");
  await nina.reads(/not free: 1 of 3[^]*Nothing is booked yet/);
  await check(nina, "dates");
  await nina.press("Book the free dates (2)");
  await nina.reads(/The series is booked[^]*Skipped dates/);
  await nina.unfold("Move a visit");
  await nina.unfold("Cancel a visit");
  await check(nina, "series");

  await admin.page.goto(DIARY_URL);
  assert.equal(await block("Nina New").getByRole("img", { name: "Part of a series" }).count(), 1);
});

test("a group is one block, which leads to its list", async () => {
  await admin.page.goto(DIARY_URL);
  await check(admin, "day-with-series");
  await admin.go(block("2 of 12").getByRole("link"));
  await admin.reads(/Gil Group[^]*Gwen Group/);
  await admin.unfold("Cancel the whole group");
  await check(admin, "group");
  await admin.press("Yes, cancel it for everyone");
  await admin.reads(/The group visit is cancelled[^]*does not take place[^]*Cancelled seats[^]*Gil Group/);
  await check(admin, "group-cancelled");
});
