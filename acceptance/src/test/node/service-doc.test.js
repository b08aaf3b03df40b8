import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { test } from 'node:test'
import { Validator } from '@seriousme/openapi-schema-validator'
import { chromium } from 'playwright-core'

const { FRONTDESK_URL } = process.env

const get = async (url) => (await fetch(url)).json()
const root = await get(FRONTDESK_URL)
const documentation = await get(root._links['service-doc'].href)

/** Opens a page, and fails if it asks another host for anything or the browser reports an error. */
async function visit(relation, use) {
  const executablePath = execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim()
  const browser = await chromium.launch({ executablePath })
  try {
    const page = await browser.newPage()
    const complaints = []
    page.setDefaultTimeout(60_000)
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
    page.on('pageerror', (error) => complaints.push(error.message))
    await page.route(
      (url) => url.origin !== new URL(FRONTDESK_URL).origin,
      (route) => {
        complaints.push(route.request().url())
        return route.abort()
      },
    )
    await page.goto(documentation._links[relation].href)
    await use(page)
    assert.deepEqual(complaints, [])
  } finally {
    await browser.close()
  }
}

test('the description is valid OpenAPI 3.1', async () => {
  const validator = new Validator()

  assert.deepEqual(await validator.validate(await get(root._links['service-desc'].href)), { valid: true })
  assert.equal(validator.version, '3.1')
})

test('Swagger UI runs an operation', () =>
  visit('swagger-ui', async (page) => {
    const operation = page.locator('[id$="-getClinics"]')
    // With this many operations, Swagger UI draws only those that are in sight.
    await page.locator('.opblock').first().waitFor()
    for (let screens = 0; screens < 200 && !(await operation.count()); screens++) {
      await page.evaluate(() => new Promise((drawn) => (scrollBy(0, 400), requestAnimationFrame(() => requestAnimationFrame(drawn)))))
    }
    await operation.locator('.opblock-summary-control').click()
    await operation.getByRole('button', { name: 'Try it out' }).click()
    await operation.getByRole('button', { name: 'Execute' }).click()

    assert.match(await operation.locator('.live-responses-table .microlight').first().innerText(), /"timeZone"/)
  }))

test('HAL Explorer follows a link and shows its form', () =>
  visit('hal-explorer', async (page) => {
    await page.getByRole('row', { name: /^register/ }).getByRole('button').first().click()

    await page.getByRole('cell', { name: 'Create account', exact: true }).waitFor()
  }))
