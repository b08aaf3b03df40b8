// People's journeys through the pages. PagesTest makes the clinic that the environment names.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch, Person, PHONE } from "./browser.js";

const { FRONTDESK_URL, CLINIC_URL, DAY, RUN, STAFF, PATIENT, PASSWORD, OPERATOR_PASSWORD } = process.env;
const browser = await launch();
after(() => browser.close());

async function signedIn(username, password, options) {
  const person = await Person.using(browser, options);
  await person.page.goto(FRONTDESK_URL + "/start-booking");
  await person.signIn(username, password);
  return person;
}

async function choose(person, time) {
  await person.main.getByRole("radio", { name: time }).first().check();
}

test("a patient on a phone registers, books, moves and cancels", async () => {
  const ada = await Person.using(browser, { viewport: PHONE });
  await ada.page.goto(CLINIC_URL);
  await ada.audit();
  await ada.follow("All times");
  await ada.goToDate(DAY);
  await ada.reads(/Times are London time/);
  await ada.audit();
  await ada.follow(/^09:00/);
  await ada.audit();

  await ada.follow("Create an account");
  const details = { Name: "Ada <b>Byron</b>", "E-mail": `ada-${RUN}@example.org`, Password: PASSWORD };
  await ada.submit("register", { ...details, Username: STAFF });
  assert.equal(await ada.page.getByLabel(/^Name/).inputValue(), details.Name);
  assert.match(await ada.page.locator("[name=username] + .error").innerText(), /taken/);
  await ada.audit();
  await ada.submit("register", { Username: `ada-${RUN}`, Password: PASSWORD });
  await ada.follow("Sign in");
  await ada.signIn(`ada-${RUN}`, PASSWORD);

  await ada.reads(/Check and confirm[^]*09:00/);
  await ada.audit();
  await ada.submit("required-fields", { Reason: "A cough" });
  await ada.reads(/The visit is booked[^]*09:00–09:30[^]*Ada <b>Byron<\/b>[^]*A cough/);
  await ada.audit();

  await ada.follow("Move to another time");
  await ada.goToDate(DAY);
  await choose(ada, "10:00");
  await ada.audit();
  await ada.submit("required-fields");
  await ada.reads(/10:00–10:30/);

  await ada.menu("My visits");
  await ada.audit();
  await ada.follow(/^Consultation with/);
  await ada.unfold("Cancel the visit");
  await ada.press("Yes, cancel it");
  await ada.reads(/The visit is cancelled/);
  assert.equal(await ada.main.locator("button:disabled, [rel=calendar]").count(), 0);

  await ada.menu("Sign out");
  await ada.page.goto(FRONTDESK_URL + "/start-booking");
  await ada.reads(/^Sign in/);
});

test("reception books for a new patient and checks in", async () => {
  const desk = await signedIn(STAFF, PASSWORD, { colorScheme: "dark" });
  await desk.menu("Day");
  await desk.goToDate(DAY);
  await desk.follow(/^Book with .* at 11:00/);
  await desk.page.locator("#q").fill("Nina Newcomer");
  await desk.press("Search");
  await desk.audit();
  await desk.submit("create", { "Date of birth": "1990-02-03" });
  await desk.submit("required-fields");
  await desk.reads(/The visit is booked[^]*11:00–11:30[^]*Nina Newcomer/);

  await desk.press("Check in");
  await desk.follow(/^Wednesday/);
  await desk.reads(/11:00 Nina Newcomer\s+Arrived · Consultation/);
  await desk.audit();

  await desk.menu("Day");
  await desk.follow("New booking");
  await desk.page.locator("#q").fill("newcomer");
  await desk.press("Search");
  await desk.follow("Nina Newcomer");
  await desk.follow("Dana");
  await desk.unfold("Another time");
  await desk.main.locator("[type=datetime-local]").fill("2026-01-07T07:05");
  await desk.press("Continue");
  await desk.submit("required-fields");
  await desk.follow(/^Wednesday 7 January/);
  await desk.page.locator("#day").getByRole("button", { name: /^Check in/ }).click();
  await desk.main.getByText("Checked in: Nina Newcomer.").waitFor();
  await desk.reads(/07:05 Nina Newcomer\s+Arrived · Consultation/);
  assert.match(await desk.page.locator(":focus").innerText(), /Nina Newcomer/);
});

test("without JavaScript, a parent books for a child, waits, and takes the time that is offered", async () => {
  const parent = await signedIn(PATIENT, PASSWORD, { javaScriptEnabled: false });
  await parent.page.goto(CLINIC_URL);
  await parent.follow("Book an appointment");
  await parent.follow("Dana");
  await parent.goToDate(DAY);
  const picker = parent.page.url();
  await parent.follow("Join the waitlist");
  await parent.submit("create", { From: DAY, To: DAY, "Not before": "14:00", "Not after": "14:00" });
  await parent.reads(/waits for Consultation/);

  await parent.page.goto(picker);
  await parent.unfold("Booking for a child");
  await parent.submit("create", { Name: "Kit Junior" });
  await choose(parent, "13:00");
  await parent.submit("required-fields");
  await parent.reads(/13:00–13:30[^]*Kit Junior/);

  const desk = await signedIn(STAFF, PASSWORD);
  await desk.menu("Day");
  await desk.goToDate(DAY);
  await desk.follow(/^14:00/);
  await desk.unfold("Cancel the visit");
  await desk.press("Yes, cancel it");

  const confirm = parent.main.getByRole("button", { name: /^Confirm/ });
  do await parent.menu("Waitlist");
  while (!(await confirm.isVisible()));
  await parent.go(confirm);
  await parent.menu("My visits");
  await parent.reads(/14:00–14:30 for Sam[^\n]*\s+Booked/);
});

test("an admin sets up a clinic and uploads a file", async () => {
  const operator = await signedIn("operator", OPERATOR_PASSWORD);
  await operator.menu("Clinics");
  await operator.unfold("Add a clinic");
  await operator.submit("create", { Name: `Hilltop ${RUN}`, "Time zone": { option: "Europe/Berlin" } });
  const clinic = operator.page.url();
  await operator.follow("Invite staff");
  await operator.unfold("Add an account");
  await operator.submit("create", {
    Username: `admin-${RUN}`,
    Name: "Alma Admin",
    "E-mail": `admin-${RUN}@example.org`,
    Password: PASSWORD,
    Role: { option: "Admin" },
  });

  const admin = await Person.using(browser);
  await admin.page.goto(clinic);
  await admin.menu("Sign in");
  await admin.signIn(`admin-${RUN}`, PASSWORD);
  await admin.unfold("Edit");
  await admin.submit("update", { "Days ahead": "0" });
  await admin.reads(/Give a whole number from 1 to 730/);
  await admin.audit();
  await admin.submit("update", { "Days ahead": "30", Address: "1 Hill Road" });
  await admin.reads(/Saved[^]*1 Hill Road/);

  await admin.follow("Add a kind of visit");
  await admin.submit("create", { Name: "Check-up", Length: "20" });
  await admin.menu("Clinic");
  await admin.follow("Add a doctor");
  await admin.submit("create", { Name: "Ida Weber" });
  await admin.follow("Schedule");
  await admin.unfold("Add a shift");
  await admin.submit("add-shift", { Monday: true, Wednesday: true, From: "09:00", Until: "12:00" });
  await admin.unfold("Add time off");
  await admin.submit("add-time-off", { From: DAY, Until: DAY, "Until: time": "10:00", Note: "Course" });
  await admin.reads(/Monday[^]*09:00–12:00[^]*Wednesday[^]*09:00–12:00[^]*00:00 until [^\n]*10:00[^]*Course/);
  await admin.audit();

  await admin.menu("API clients");
  await admin.unfold("Add a client");
  await admin.submit("create", { Name: "Phone system" });
  assert.ok((await admin.page.locator("[data-field=clientSecret]").innerText()).length > 20);
  await admin.audit({ showsIds: true });

  await admin.menu("Patients");
  await admin.unfold("Import");
  await upload(admin, "Name,Date of birth\nZoë Keller,1980-01-31\nMax Braun,1980-02-31\n");
  await admin.press(/^Import$/);
  await imported(admin);
  await admin.reads(/100% done[^]*Rejected rows[^]*Birth date/);
  await admin.audit();
  await admin.menu("Patients");
  await admin.reads(/Zoë Keller/);
});

async function upload(person, text) {
  await person.submit("import", { "CSV file": { name: "export.csv", mimeType: "text/csv", buffer: Buffer.from(text) } });
  await person.form("start-import").waitFor();
  await person.page.waitForLoadState();
}

async function imported(person) {
  await person.main.locator(".status.completed").waitFor();
  await person.page.waitForLoadState();
}

test("reception takes a file with unknown headings through the preview to imported patients", async () => {
  const desk = await signedIn(STAFF, PASSWORD, { viewport: PHONE });
  await desk.menu("Patients");
  await desk.unfold("Import");
  await upload(desk, "Wer;Seit;Draht\nIda <b>Lindgren;03/04/1990;030 5550411\nOle Lindgren;04/05/1991;030 5550412\n");
  await desk.reads(/Nothing has been imported yet[^]*No column was recognised for the name[^]*Ida <b>Lindgren/);
  await desk.audit();

  await desk.main.getByLabel("Wer").selectOption({ label: "Whole name" });
  await desk.main.getByLabel("Seit").selectOption({ label: "Birth date" });
  await desk.main.getByLabel("Order of day and month").selectOption({ label: "Month, day, year" });
  await desk.press("Check again");
  await desk.main.locator(".first-rows").waitFor();
  await desk.page.waitForLoadState();
  await desk.reads(/New\s+2[^]*"Draht" was not read[^]*Ole Lindgren.*5 April 1991/);
  await desk.audit();

  // A colleague checks the file with other options. After the conflict, the form shows theirs, as the rows do.
  const colleague = await signedIn(STAFF, PASSWORD);
  await colleague.page.goto(desk.page.url());
  await colleague.main.getByLabel("Order of day and month").selectOption({ label: "Day, month, year" });
  await colleague.press("Check again");
  await colleague.main.getByText("4 May 1991").waitFor();
  await desk.press(/^Import$/);
  await desk.reads(/Ole Lindgren.*4 May 1991/);
  assert.equal(await desk.main.getByLabel("Order of day and month").inputValue(), "dmy");

  await desk.main.getByLabel("Draht").selectOption({ label: "Phone" });
  await desk.press(/^Import$/);
  await imported(desk);
  await desk.follow("Show the result");
  await desk.reads(/Ida <b>Lindgren[^]*3 April 1990[^]*030 5550411[^]*Ole Lindgren/);
});

test("reception says what a status in a file of visits means", async () => {
  const desk = await signedIn(STAFF, PASSWORD);
  await desk.menu("Bookings");
  await desk.unfold("Import");
  await upload(desk, "Client,Provider,Date,Time,Status\nUna Berg,Dr Reyes,2020-03-16,10:00,Seen\nUna Berg,Dr Reyes,2020-03-17,10:00,Poof\n");
  await desk.reads(/Rejected\s+2[^]*Poof[^]*Not known/);
  await desk.audit();

  await desk.main.getByLabel("Poof").selectOption({ label: "Called off, so skip it" });
  await desk.main.getByLabel("Add the patients").check();
  await desk.press(/^Import$/);
  await imported(desk);
  await desk.reads(/New\s+1[^]*New patients\s+1\s+Skipped\s+1\s+Rejected\s+0/);
});
