import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { test } from 'node:test'
import { setTimeout } from 'node:timers/promises'
import { Client } from '@modelcontextprotocol/client'
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio'

const { FRONTDESK_URL, XDG_CONFIG_HOME } = process.env
const PROJECT = resolve('../../../..')

/** The guide's lines for an assistant's settings, with this checkout and this server in them. */
function settings() {
  const block = readFileSync(join(PROJECT, 'docs/assistants.md'), 'utf8').match(/```json\n(.*?)```/s)[1]
  const filled = block.replace('/path/to/frontdesk', join(PROJECT, 'frontdesk')).replace('http://localhost:8080', FRONTDESK_URL)
  const { FRONTDESK_PASSWORD, ...env } = process.env
  return { ...JSON.parse(filled).mcpServers.frontdesk, env }
}

function keptToken() {
  const folder = join(XDG_CONFIG_HOME, 'frontdesk')
  const file = readdirSync(folder).find((name) => name.endsWith('.json'))
  return JSON.parse(readFileSync(join(folder, file), 'utf8')).accessToken
}

async function until(what, condition) {
  for (let tries = 0; !(await condition()); tries++) {
    assert.ok(tries < 240, `never: ${what}`)
    await setTimeout(250)
  }
}

const answers = (status, url, headers) => async () => (await fetch(url, { headers })).status === status

test('books, moves and cancels, long after its first token and links have ended', async (t) => {
  const client = new Client({ name: 'test', version: '1' })
  const faults = []
  client.onerror = (error) => faults.push(error)
  await client.connect(new StdioClientTransport(settings()))
  t.after(() => client.close())
  const call = async (name, given) => {
    const result = await client.callTool({ name, arguments: given })
    assert.equal(result.isError, false, JSON.stringify(result.content))
    return result.structuredContent
  }

  const { tools } = await client.listTools()
  const hinted = (hint) => tools.filter((tool) => tool.annotations[hint]).map((tool) => tool.name)
  assert.deepEqual(hinted('readOnlyHint'), ['find_doctors', 'find_free_times', 'list_my_visits'])
  assert.deepEqual(hinted('destructiveHint'), ['move_visit', 'cancel_visit', 'confirm_visit'])

  const doctor = (await call('find_doctors', { query: 'jane' })).doctors[0].id
  const from = new Date(Date.now() + 21 * 24 * 3600 * 1000).toISOString().slice(0, 10)
  const { times, visitType } = await call('find_free_times', { doctor, from })
  const wish = { doctor, visitType: visitType.id }

  // The question has only just been added, and booking hears of it a moment later.
  await until('the question', async () => JSON.stringify(await call('book_visit', wish)).includes('interpreter'))
  wish.start = times[0].start
  const open = await call('book_visit', wish)
  assert.equal(open.status, 'needs-answers')
  const expected = open.questions.filter((question) => question.need === 'expected')
  wish.answers = Object.fromEntries(expected.map((question) => [question.name, question.choices?.[0].value ?? '']))
  assert.equal(wish.answers['question.interpreter'], 'yes')

  const copies = await Promise.all([1, 2, 3, 4].map(() => call('book_visit', wish)))
  assert.equal(new Set(copies.map((copy) => copy.id)).size, 1)
  const visit = copies[0].id
  assert.equal(copies[0].status, 'booked')

  const link = (await (await fetch(FRONTDESK_URL)).json())._links.doctors.href
  await until('an expired token', answers(401, FRONTDESK_URL, { Authorization: `Bearer ${keptToken()}` }))
  await until('an ended link', answers(410, link))

  // All of them meet the expired token at once, and a refresh token works only once.
  const lists = await Promise.all([1, 2, 3].map(() => call('list_my_visits', {})))
  assert.ok(lists.every((list) => list.visits.some((each) => each.id === visit)))
  for (let copy = 0; copy < 2; copy++) {
    assert.equal((await call('move_visit', { visit, start: times[4].start })).start, times[4].start)
  }
  for (let copy = 0; copy < 2; copy++) {
    assert.equal((await call('cancel_visit', { visit, reason: 'Better now' })).status, 'cancelled')
  }
  assert.deepEqual(faults, [])
})
