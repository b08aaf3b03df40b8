import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as oauth from 'openid-client'

const { FRONTDESK_URL, CLIENT_ID, CLIENT_SECRET, USERNAME, PASSWORD } = process.env
const CALLBACK = 'http://127.0.0.1:4711/callback'

const discover = (id, authentication) =>
  oauth.discovery(new URL(FRONTDESK_URL), id, undefined, authentication, {
    algorithm: 'oauth2',
    execute: [oauth.allowInsecureRequests],
  })

async function follow(config, tokens, ...relations) {
  const get = async (url) =>
    (await oauth.fetchProtectedResource(config, tokens.access_token, new URL(url), 'GET')).json()
  let document = await get(FRONTDESK_URL)
  for (const relation of relations) {
    document = await get(document._links[relation].href)
  }
  return document
}

/** Plays the person: fills each page until one sends the browser back to the client. */
async function visit(url) {
  let page = await fetch(url)
  while (page.status === 200) {
    const html = await page.text()
    const hidden = [...html.matchAll(/type="hidden" name="(\w+)" value="([^"]*)"/g)]
    const typed = html.includes('type="password"')
      ? { username: USERNAME, password: PASSWORD }
      : { decision: 'allow' }
    page = await fetch(html.match(/action="([^"]+)"/)[1], {
      method: 'POST',
      redirect: 'manual',
      body: new URLSearchParams([...hidden.map((input) => input.slice(1)), ...Object.entries(typed)]),
    })
  }
  assert.equal(page.status, 303)
  return new URL(page.headers.get('location'))
}

async function signInRefreshAndRevoke(config) {
  const pkceCodeVerifier = oauth.randomPKCECodeVerifier()
  const expectedState = oauth.randomState()
  const callback = await visit(
    oauth.buildAuthorizationUrl(config, {
      redirect_uri: CALLBACK,
      state: expectedState,
      code_challenge: await oauth.calculatePKCECodeChallenge(pkceCodeVerifier),
      code_challenge_method: 'S256',
    }),
  )
  const first = await oauth.authorizationCodeGrant(config, callback, { pkceCodeVerifier, expectedState })
  const second = await oauth.refreshTokenGrant(config, first.refresh_token)
  assert.notEqual(second.refresh_token, first.refresh_token)
  assert.equal((await follow(config, second, 'my-account')).username, USERNAME)

  await oauth.tokenRevocation(config, second.refresh_token)
  await assert.rejects(oauth.refreshTokenGrant(config, second.refresh_token), { error: 'invalid_grant' })
}

for (const method of [oauth.ClientSecretBasic, oauth.ClientSecretPost]) {
  test(`client credentials by ${method.name}`, async () => {
    const config = await discover(CLIENT_ID, method(CLIENT_SECRET))
    const tokens = await oauth.clientCredentialsGrant(config, { scope: 'read' })
    assert.match(tokens.scope, /^read clinic:/)
    assert.equal((await follow(config, tokens, 'patients')).count, 0)
  })
}

test("a clinic's client signs a person in, refreshes and revokes", async () => {
  await signInRefreshAndRevoke(await discover(CLIENT_ID, oauth.ClientSecretBasic(CLIENT_SECRET)))
})

test('the built-in public client does the same with no secret', async () => {
  await signInRefreshAndRevoke(await discover('frontdesk-cli', oauth.None()))
})
