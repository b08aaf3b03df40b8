// A clinic's own provider, its demand for a second factor, and its limit on idle sessions.
import assert from "node:assert/strict";
import { createHmac } from "node:crypto";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { after, before, describe, test } from "node:test";
import Provider from "oidc-provider";
import { launch, Person, PHONE } from "./browser.js";
import { mailedInvitation } from "./mailbox.js";

const { FRONTDESK_URL, CLINIC_NAME, PATIENT_URL, ADMIN, STRICT_ADMIN, IDLE_STAFF, PASSWORD, RUN, SHOTS } = process.env;
const SECRET = "a secret with + and : in it";
let browser;

async function visitor(options) {
  const person = await Person.using(browser, options);
  // The provider's own pages ask for a font from the internet.
  await person.page.route((url) => !["localhost", "127.0.0.1"].includes(url.hostname), (route) => route.abort());
  return person;
}

async function signedIn(username, options) {
  const person = await visitor(options);
  await person.page.goto(`${FRONTDESK_URL}/session/sign-in`);
  await person.signIn(username, PASSWORD);
  return person;
}

async function audit(person, name, options) {
  await person.audit(options);
  if (SHOTS) await person.page.screenshot({ path: `${SHOTS}/${name}.png`, fullPage: true });
}

function totp(key, stepsAhead) {
  const bits = [...key.replaceAll(" ", "")].map((letter) => "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567".indexOf(letter).toString(2).padStart(5, "0")).join("");
  const step = Buffer.alloc(8);
  step.writeBigInt64BE(BigInt(Math.floor(Date.now() / 30_000) + stepsAhead));
  const hash = createHmac("sha1", Buffer.from(bits.match(/.{8}/g).map((byte) => parseInt(byte, 2)))).update(step).digest();
  return String((hash.readUInt32BE(hash[19] & 15) & 0x7fffffff) % 1_000_000).padStart(6, "0");
}

async function atProvider({ page }, name) {
  await page.getByPlaceholder("Enter any login").fill(name);
  await page.getByPlaceholder("and password").fill("any");
  await page.getByRole("button", { name: "Sign-in" }).click();
  await page.getByRole("button", { name: "Continue" }).click();
  await page.waitForURL(`${FRONTDESK_URL}/**`);
}

async function chooseProvider(person) {
  await person.page.goto(`${FRONTDESK_URL}/session/sign-in`);
  if (await person.main.locator("a[rel=find-provider]").count()) {
    await person.follow("Staff: sign in through your clinic");
    await person.submit("find-provider", { "Your clinic": CLINIC_NAME });
  }
  await person.follow(`Sign in with Company login (${CLINIC_NAME})`);
}

/** A double click on a slow network: the server has answered the first when it gets the second, and the browser shows only that. */
async function submitTwice(person, form, code) {
  await person.form(form).getByLabel("Code").fill(code);
  await person.page.route(() => true, async (route) => {
    const request = route.request();
    await route.fetch({ maxRedirects: 0, headers: { ...(await request.allHeaders()), "sec-fetch-site": "same-origin", "sec-fetch-mode": "navigate" } });
    await route.continue();
  }, { times: 1 });
  await person.go(person.form(form).locator("button"));
}

/** Reloads until the page is another, which a change in another service brings about a moment later. */
async function reloadUntil(person, pattern) {
  for (const deadline = Date.now() + 90_000; !pattern.test(await person.main.innerText()); await person.page.reload()) {
    assert.ok(Date.now() < deadline, `${person.page.url()} never said ${pattern}`);
    await person.page.waitForTimeout(2000);
  }
}

// Two of these wait for real time to pass, so they run side by side.
describe("staff", { concurrency: true }, () => {
  before(async () => { browser = await launch(); });
  after(() => browser?.close());

  test("are invited, and sign in through the clinic's provider until it is down", async (t) => {
    const admin = await signedIn(ADMIN);
    await admin.menu("Clinic");
    await admin.follow("Single sign-on");
    const server = createServer().listen(0, "127.0.0.1");
    const stop = () => { server.close(); server.closeAllConnections(); };
    t.after(stop);
    await once(server, "listening");
    const issuer = `http://127.0.0.1:${server.address().port}`;
    const redirectUri = await admin.main.locator("[data-field=redirectUri]").innerText();
    server.on("request", new Provider(issuer, {
      clients: [{ client_id: "frontdesk", client_secret: SECRET, redirect_uris: [redirectUri] }],
      pkce: { required: () => true },
    }).callback());
    await admin.unfold("Add a provider");
    await audit(admin, "providers", { showsIds: true });
    await admin.submit("create", { Name: "Company login", Issuer: issuer, "Client id": "frontdesk", "Client secret": SECRET });
    await admin.menu("Clinic");
    await admin.follow("Invite staff");
    await admin.submit("invite", { "E-mail": `${RUN}@example.org`, Name: "Ines Invited" });
    await audit(admin, "invited");

    const invited = await visitor({ javaScriptEnabled: false });
    await invited.page.goto(await mailedInvitation(`${RUN}@example.org`));
    if (SHOTS) await invited.page.screenshot({ path: `${SHOTS}/invitation.png`, fullPage: true });
    await invited.follow("Sign in with Company login");
    await invited.reads(new RegExp(`will open the Frontdesk account ${RUN}@example.org`));
    await invited.press("Continue");
    await atProvider(invited, "ines");
    await invited.reads(/Single sign-on is set up/);

    const nextDay = await visitor();
    await chooseProvider(nextDay);
    await atProvider(nextDay, "ines");
    await nextDay.page.goto(PATIENT_URL);
    await nextDay.reads(/Paula Private/);

    const stranger = await visitor({ viewport: PHONE });
    await chooseProvider(stranger);
    await atProvider(stranger, `${RUN}@example.org`);
    await stranger.reads(/No account is linked/);
    await audit(stranger, "not-linked");

    await admin.menu("My account");
    await audit(admin, "account");
    await admin.follow("Single sign-on");
    await admin.unfold("Link a provider");
    await admin.submit("link", { Provider: { option: `Company login (${CLINIC_NAME})` }, "Present password": PASSWORD });
    await audit(admin, "link");
    await admin.press("Continue");
    await atProvider(admin, "the admin");
    await admin.reads(/Single sign-on is set up/);

    await admin.page.goto(PATIENT_URL);
    const [download] = await Promise.all([admin.page.waitForEvent("download"), admin.main.getByRole("link", { name: "Download all data" }).click()]);
    assert.equal(JSON.parse(await readFile(await download.path(), "utf8")).record.name, "Paula Private");
    await admin.follow("Access log");
    await reloadUntil(admin, /Saw the record\s+When .* By Ines Invited/);
    await audit(admin, "access-log");

    stop();
    await chooseProvider(stranger);
    await stranger.reads(/Company login .* cannot be reached just now/);
  });

  test("are led to set up a second factor, which ends their other sessions", async () => {
    const admin = await signedIn(STRICT_ADMIN, { viewport: PHONE });
    const otherComputer = await signedIn(STRICT_ADMIN);
    await admin.menu("Clinic");
    await admin.unfold("Edit");
    await admin.submit("update", { "Staff need a second factor": true });
    await reloadUntil(admin, /requires a second factor/);
    await admin.page.goto(FRONTDESK_URL);
    await audit(admin, "led");
    await admin.submit("start-second-factor", { "Present password": PASSWORD });
    await audit(admin, "qr-code");
    const key = await admin.main.locator("[data-field=key]").innerText();
    await admin.submit("confirm-second-factor", { Code: "12345" });
    await admin.reads(/The code is wrong/);
    await submitTwice(admin, "confirm-second-factor", totp(key, 0));
    assert.equal(await admin.main.locator("[data-field=recoveryCodes] li").count(), 10);
    await audit(admin, "recovery-codes");

    await admin.follow("I have kept them");
    await admin.signIn(STRICT_ADMIN, PASSWORD);
    await audit(admin, "code");
    await submitTwice(admin, "second-factor", totp(key, 1));
    await admin.menu("Patients");
    assert.doesNotMatch(await admin.main.innerText(), /requires a second factor/);

    await otherComputer.page.goto(admin.page.url());
    await reloadUntil(otherComputer, /Forgot your password/);
  });

  test("are signed out of a day view that only updates itself, but not while they type", async () => {
    const typing = await signedIn(IDLE_STAFF);
    const away = await signedIn(IDLE_STAFF);
    const day = away.page.url();
    const session = await away.page.context().cookies();
    const keys = setInterval(() => typing.page.keyboard.press("Shift").catch(() => {}), 3000);
    try {
      await away.page.getByText("You were signed out").waitFor({ timeout: 150_000 });
    } finally {
      clearInterval(keys);
    }

    await typing.menu("Patients");
    await typing.reads(/Nobody is here yet/);
    await away.signIn(IDLE_STAFF, PASSWORD);
    assert.equal(away.page.url(), day);
    const thief = await visitor();
    await thief.page.context().addCookies(session.filter((cookie) => cookie.name !== "frontdesk-active"));
    await thief.page.goto(day);
    await thief.reads(/Forgot your password/);
  });
});
