import assert from 'node:assert/strict'
import { test } from 'node:test'
import { promisify } from 'node:util'
import traverson from 'traverson'
import Hal from 'traverson-hal'

const { FRONTDESK_URL, TOKEN, DOCTOR_NAME, DAY } = process.env

traverson.registerMediaType(Hal.mediaType, Hal)

const follow = (...relations) =>
  traverson
    .from(FRONTDESK_URL)
    .jsonHal()
    .addRequestOptions({ headers: { Authorization: `Bearer ${TOKEN}` } })
    .follow(...relations)

const run = (walk, method, ...body) => promisify(walk[method].bind(walk))(...body)

test('it walks from the root to a doctor, and fills a template', async () => {
  const doctor = await run(follow('bookings', 'item[0]', 'doctor'), 'getResource')
  const free = await run(
    follow('bookings', 'item[0]', 'doctor', 'slots').withTemplateParameters({ from: DAY, limit: 1 }),
    'getResource',
  )

  assert.equal(doctor.name, DOCTOR_NAME)
  assert.match(free.slots[0].start, new RegExp(`^${DAY}T09:30`))
})

test('it posts to a form as to a link', async () => {
  const answer = await run(follow('bookings', 'item[0]', 'cancel'), 'post', { unknown: true })

  assert.equal(answer.statusCode, 200)
  assert.equal(JSON.parse(answer.body).status, 'cancelled')
})
