// Takes the pictures in docs/images from a fresh demo: node screenshots.js http://localhost:8080
import { launch, Person, PHONE } from "./browser.js";

const browser = await launch();

async function signedIn(username, options) {
  const person = await Person.using(browser, { locale: "en-GB", ...options });
  await person.page.goto(process.argv[2]);
  await person.menu("Sign in");
  await person.signIn(username, "frontdesk-demo");
  return person;
}

function take(person, name, fullPage = false) {
  const path = new URL(`../../../../docs/images/${name}.png`, import.meta.url).pathname;
  return person.page.screenshot({ path, fullPage });
}

const mary = await signedIn("mary.doe", { viewport: { width: 1100, height: 930 } });
await mary.menu("Book");
await mary.follow("Jane Carter");
await mary.follow("Consultation");
await mary.main.getByRole("radio", { name: "11:30" }).first().check();
await take(mary, "slot-picker");

await take(await signedIn("mary.doe", { viewport: PHONE, colorScheme: "dark", deviceScaleFactor: 2 }), "phone-dark");

const desk = await signedIn("reception");
await desk.follow("Next day");
await take(desk, "day-view", true);

await browser.close();
