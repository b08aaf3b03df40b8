// What the browser tests and the screenshots share: Debian's Chromium, and a person's usual moves.
import assert from "node:assert/strict";
import axe from "axe-core";
import { chromium } from "playwright-core";

export const PHONE = { width: 360, height: 740 };
export const LAPTOP = { width: 1366, height: 768 };
export const DESKTOP = { width: 1280, height: 800 };

const RAW_VALUE = /[0-9a-f]{8}-[0-9a-f]{4}-|\d{4}-\d\d-\d\dT|\b[a-z]+[A-Z][a-z]+\b/;
const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

export function launch(args = []) {
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium", args });
}

export class Person {
  static async using(browser, options) {
    const context = await browser.newContext({ viewport: DESKTOP, ...options });
    context.setDefaultTimeout(60_000);
    return new Person(await context.newPage());
  }

  constructor(page) {
    this.page = page;
    this.main = page.locator("main");
    this.faults = [];
    page.on("pageerror", (error) => this.faults.push(error.message));
    page.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) this.faults.push(message.text());
    });
  }

  /** Clicks something that leads to another page, and waits for that page. */
  async go(control) {
    await Promise.all([this.page.waitForEvent("load"), control.click()]);
  }

  follow(name, within = this.main) {
    return this.go(within.getByRole("link", { name }).first());
  }

  press(name, within = this.main) {
    return this.go(within.getByRole("button", { name, disabled: false }).first());
  }

  /** A page places its focus when it is first drawn, which can be after it has loaded. Keys before that are lost. */
  focusIsOn(control) {
    return control.and(this.page.locator(":focus")).waitFor();
  }

  /** Types into a field that gets the focus without a click. */
  async type(field, text) {
    await this.focusIsOn(field);
    await this.page.keyboard.type(text);
  }

  /** Presses a key that leads to another page, and waits for that page. */
  async goByKey(key) {
    await Promise.all([this.page.waitForEvent("load"), this.page.keyboard.press(key)]);
  }

  async menu(name) {
    const header = this.page.locator(".top");
    const entry = header.locator("a, button").getByText(name, { exact: true });
    if (!(await entry.isVisible())) {
      await header.locator("details", { hasText: name }).locator("summary").click();
    }
    await this.go(entry);
  }

  unfold(heading) {
    return this.main.locator("summary", { hasText: heading }).first().click();
  }

  form(name) {
    return this.page.locator(`form[name=${name}]`);
  }

  /** Fills fields by how their labels begin, and submits the form. */
  async submit(name, values = {}) {
    for (const [label, value] of Object.entries(values)) {
      const field = this.form(name).getByLabel(new RegExp(`^\\s*${label}`)).first();
      if (value === true) await field.check();
      else if (value.option) await field.selectOption({ label: value.option });
      else if (value.buffer) await field.setInputFiles(value);
      else await field.fill(value);
    }
    await this.go(this.form(name).locator("button"));
  }

  signIn(username, password) {
    return this.submit("login", { Username: username, Password: password });
  }

  async goToDate(date) {
    await this.page.getByLabel("Go to a date").fill(date);
    await this.press(/^Go$/);
  }

  async reads(text) {
    assert.match(await this.main.innerText(), text);
  }

  /** The page meets WCAG as far as axe-core can tell, fits its window, and shows nothing raw. */
  async audit({ showsIds = false, only = "html" } = {}) {
    // axe-core takes a cell that has scrolled under the day's headings for one that is covered.
    await this.page.evaluate(() => document.getElementById("day")?.scrollTo(0, 0));
    await this.page.evaluate(axe.source);
    const { violations } = await this.page.evaluate(([part, tags]) => window.axe.run(part, { runOnly: tags }), [only, WCAG]);
    const found = violations.map((rule) => `${rule.id}: ${rule.nodes[0].html}`);
    assert.deepEqual([...found, ...this.faults], [], this.page.url());
    const overflow = await this.page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    assert.ok(overflow <= 0, `${this.page.url()} is ${overflow} px too wide`);
    if (!showsIds) assert.doesNotMatch(await this.main.innerText(), RAW_VALUE);
  }
}
