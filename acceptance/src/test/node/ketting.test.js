import assert from 'node:assert/strict'
import { test } from 'node:test'
import ketting from 'ketting'

const { FRONTDESK_URL, TOKEN, PATIENT, DOCTOR_NAME } = process.env
const FORM = 'required-fields'

const client = new ketting.Client(FRONTDESK_URL)
client.use(ketting.bearerAuth(TOKEN))

/** Knows the patient, and takes the first option of whatever else is asked. */
async function book() {
  let state = await (await client.follow('start-booking')).get()
  while (state.hasAction(FORM)) {
    const form = state.action(FORM)
    const answers = {}
    for (const field of form.fields.filter((each) => each.required && !each.value)) {
      const options = Object.keys(field.options ?? {})
      answers[field.name] = field.name === 'patient' ? PATIENT : options.find((each) => each !== 'any')
    }
    state = await form.submit(answers)
  }
  return state
}

async function statuses() {
  const page = await (await client.follow('bookings')).get()
  const items = await Promise.all(page.followAll('item').map((item) => item.get()))
  return items.map((item) => item.data.status).sort()
}

test('one client, with its cache, books twice and cancels', async () => {
  assert.deepEqual(await statuses(), ['booked', 'booked'])

  const first = await book()
  const second = await book()

  assert.equal(first.data.doctorName, DOCTOR_NAME)
  assert.notEqual(second.data.id, first.data.id)
  assert.notEqual(second.data.start, first.data.start)
  assert.deepEqual(await statuses(), ['booked', 'booked', 'booked', 'booked'])

  const booking = first.follow('self')
  assert.deepEqual(first.data.unanswered, ['smoker', 'since'])
  await (await booking.get()).action('answer').submit({ 'question.smoker': 'no', 'question.since': '2026-01-31' })
  assert.deepEqual((await booking.get()).data.answers, { smoker: 'no', since: '2026-01-31' })

  await (await booking.get()).action('cancel').submit({})

  assert.equal((await booking.get()).data.status, 'cancelled')
  assert.equal((await booking.get()).hasAction('cancel'), false)
  assert.deepEqual(await statuses(), ['booked', 'booked', 'booked', 'cancelled'])
})

test('it searches by form, and puts back what it fetched', async () => {
  const found = await (await (await client.follow('patients')).get()).action('search').submit({ q: PATIENT })
  const patient = found.follow('item')
  const state = await patient.get()

  state.data.phone = '020 7946 0001'
  await patient.put(state)

  assert.equal((await patient.refresh()).data.phone, '020 7946 0001')
})
