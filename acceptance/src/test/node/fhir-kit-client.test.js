import assert from 'node:assert/strict'
import { test } from 'node:test'
import { Client } from 'fhir-kit-client'

const { FRONTDESK_URL, TOKEN, PATIENT, DOCTOR, DAY } = process.env

test('finds a slot, books, moves and cancels', async () => {
  const root = await (await fetch(FRONTDESK_URL)).json()
  const client = new Client({ baseUrl: root._links.fhir.href, bearerToken: TOKEN })
  assert.equal((await client.capabilityStatement()).fhirVersion, '4.0.1')

  const first = await client.search({
    resourceType: 'Slot',
    searchParams: { 'schedule.actor': `Practitioner/${DOCTOR}`, start: [`ge${DAY}`, `le${DAY}`], status: 'free', _count: 4 },
    options: { postSearch: true },
  })
  const second = await client.nextPage({ bundle: first })
  const slotOf = (page) => [{ reference: `Slot/${page.entry[0].resource.id}` }]

  const body = {
    resourceType: 'Appointment',
    status: 'booked',
    slot: slotOf(first),
    participant: [{ actor: { reference: `Patient/${PATIENT}` }, status: 'accepted' }],
  }
  const booked = await client.create({ resourceType: 'Appointment', body })
  await assert.rejects(client.create({ resourceType: 'Appointment', body }), (error) => error.response.status === 409)

  const update = (changed) => client.update({ resourceType: 'Appointment', id: booked.id, body: changed })
  const moved = await update({ ...booked, slot: slotOf(second) })
  assert.equal(moved.start, second.entry[0].resource.start)
  assert.equal((await update({ ...moved, status: 'cancelled' })).status, 'cancelled')
})
