import assert from 'node:assert/strict'
import { test } from 'node:test'
import Kitsu from 'kitsu'

const { FRONTDESK_URL, TOKEN, PATIENT, PATIENT_NAME, DOCTOR_NAME } = process.env

/** Kitsu builds URLs from model names, so each link becomes the base of a model with no name. */
const get = (url, params) =>
  new Kitsu({
    baseURL: url,
    pluralize: false,
    resourceCase: 'none',
    headers: { Authorization: `Bearer ${TOKEN}` },
  }).get('', { params })

const bookings = async (params) => get((await get(FRONTDESK_URL)).data.bookings.links.related, params)

test('it reads a filtered page with its included resources, and the next one', async () => {
  const first = await bookings({ filter: { patient: PATIENT }, include: 'doctor,patient', page: { size: 1 } })
  const second = await get(first.links.next)

  for (const page of [first, second]) {
    assert.equal(page.data.length, 1)
    assert.equal(page.data[0].status, 'booked')
    assert.equal(page.data[0].doctor.data.name, DOCTOR_NAME)
    assert.equal(page.data[0].patient.data.name, PATIENT_NAME)
  }
  assert.notEqual(second.data[0].id, first.data[0].id)
  assert.equal(second.links.next, undefined)
})

test('it understands a refusal', async () => {
  await assert.rejects(bookings({ filter: { status: 'lost' } }), ({ errors }) => {
    assert.equal(errors[0].code, 'invalid-query')
    assert.equal(errors[0].source.parameter, 'status')
    return true
  })
})
