// Takes the pictures in docs/images from a fresh busy demo, during its working hours: node screenshots.js http://localhost:8080
import { LAPTOP, launch, Person } from "./browser.js";

const browser = await launch();

async function signedIn(username, options) {
  const person = await Person.using(browser, { locale: "en-GB", ...options });
  await person.page.goto(process.argv[2]);
  await person.menu("Sign in");
  await person.signIn(username, "frontdesk-demo");
  return person;
}

function take(person, name) {
  const path = new URL(`../../../../docs/images/${name}.png`, import.meta.url).pathname;
  return person.page.screenshot({ path });
}

const mary = await signedIn("mary.doe", { viewport: { width: 1100, height: 930 } });
await mary.menu("Book");
await mary.follow("Riverside Surgery");
await mary.follow("Jane Carter");
await mary.follow("Consultation");
await mary.main.getByRole("radio", { name: "11:30" }).first().check();
await take(mary, "slot-picker");

const newcomer = await Person.using(browser, { locale: "en-GB", timezoneId: "Europe/London", viewport: { width: 1000, height: 790 } });
await newcomer.page.goto(`${process.argv[2]}/c/riverside?doctor=jane`);
await newcomer.follow("Consultation");
await newcomer.follow("Next month");
await take(newcomer, "clinic-page");

await take(await signedIn("harbour.desk", { viewport: LAPTOP }), "day-view");

const desk = await signedIn("reception", { viewport: { width: 1100, height: 1180 } });
await desk.menu("Bookings");
await desk.unfold("Import");
const visits = `Client,Provider,Date,Time,Status
"Doe, Mary",Dr Carter,16/03/2027,10:00,Confirmed
"Doe, Mary",Dr Carter,23/03/2027,10:00,Late cancel
"Doe, Mary",Dr Carter,30/03/2027,10:00,LM
`;
await desk.submit("import", { "CSV file": { name: "visits.csv", mimeType: "text/csv", buffer: Buffer.from(visits) } });
await desk.form("start-import").waitFor();
await take(desk, "import-preview");

await browser.close();
