import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { after, before, test } from 'node:test'
import axe from 'axe-core'
import { chromium } from 'playwright-core'

const { AUTHORIZATION_URL, USERNAME, PASSWORD, CHROMIUM = '/usr/bin/chromium' } = process.env
const start = new URL(AUTHORIZATION_URL)
let browser, app, origin

// The client's own site: it takes the callback, and has a page that tries to frame ours.
before(async () => {
  app = createServer((request, response) => {
    response.setHeader('Content-Type', 'text/html')
    response.end(request.url === '/frame' ? `<iframe src="${start}"></iframe>` : 'Welcome back')
  }).listen(0, '127.0.0.1')
  await once(app, 'listening')
  origin = `http://127.0.0.1:${app.address().port}`
  start.searchParams.set('redirect_uri', `${origin}/callback`)
  browser = await chromium.launch({ executablePath: CHROMIUM })
})

after(async () => {
  await browser?.close()
  app.close()
})

async function signIn(page, password) {
  await page.getByLabel('Username').fill(USERNAME)
  await page.getByLabel('Password').fill(password)
  await page.getByRole('button', { name: 'Sign in' }).click()
}

async function barriers(page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => globalThis.axe.run())
  return violations.map((violation) => violation.id)
}

test('a person mistypes, signs in and consents with no JavaScript', async () => {
  const page = await browser.newPage({ javaScriptEnabled: false })
  await page.goto(start.href)
  await signIn(page, 'not the password')
  assert.match(await page.getByRole('alert').textContent(), /wrong/)

  await signIn(page, PASSWORD)
  await page.getByRole('button', { name: 'Allow' }).click()
  await page.waitForURL((url) => url.origin === origin && url.searchParams.has('code'))
})

test('axe finds no barrier on either page', async () => {
  const page = await browser.newPage()
  await page.goto(start.href)
  assert.deepEqual(await barriers(page), [])

  await signIn(page, PASSWORD)
  await page.getByRole('button', { name: 'Allow' }).waitFor()
  await page.waitForLoadState()
  assert.deepEqual(await barriers(page), [])
})

test('another site cannot frame the login page', async () => {
  const page = await browser.newPage()
  const refused = page.waitForEvent('requestfailed')
  await page.goto(`${origin}/frame`)
  assert.match((await refused).failure().errorText, /BLOCKED_BY_RESPONSE/)
})
