import { expect, test } from 'vitest'
import { changes, createStore, deserialize, DocumentError } from '../src'
import { failureOf, fakeApi, reply } from './fake-api'
import { fleet } from './fleet'
import { ref, wire } from './wire'

const van = wire('vans:1', { name: 'Transit', payload: 900 }, { depot: 'depots:1' })
const car = wire('cars:2', { name: 'Mini', seats: 4 })
const camper = wire('campers:3', { name: 'Bulli', payload: 500, beds: 2 })
const depot = wire('depots:1', { city: 'Leeds' })
const serverWith = (...answers) => fakeApi(answers, { schema: fleet, strict: true })
const keys = (resources) => resources.map(({ type, id }) => `${type}:${id}`)

test('a list of a base holds each subtype, with its own fields and includes', async () => {
  const { client, lines } = serverWith({ data: [van, car, camper], included: [depot] })
  const { data } = await client.list('vehicles', { include: ['depot'] })
  expect(lines()).toEqual(['GET /fleet?include=depot'])
  expect(data).toMatchObject([{ label: 'TRANSIT', depot: { city: 'Leeds' } }, { seats: 4 }, { beds: 2 }])
})

test('get, getMany and related by a base give the subtype', async () => {
  const { client } = serverWith({ data: camper }, { data: [van, car] }, { data: [car, van] }, { data: van })
  expect((await client.get('vehicles', '3')).data).toMatchObject({ type: 'campers', beds: 2 })
  expect(keys((await client.getMany('vehicles', ['2', '1'])).data)).toEqual(['cars:2', 'vans:1'])
  expect(keys((await client.related('people', '1', 'vehicles')).data)).toEqual(['cars:2', 'vans:1'])
  expect((await client.related('people', '1', 'favourite')).data.payload).toBe(900)
})

test('a create by a base that is answered with a subtype succeeds', async () => {
  const { client, lines } = serverWith(reply(201, { data: van }))
  const { data } = await client.create('vehicles', { name: 'Transit', seats: 3 })
  expect(lines()).toEqual(['POST /fleet'])
  expect(data).toMatchObject({ type: 'vans', id: '1', payload: 900, seats: 3 })
})

test('a create that is answered with an unrelated type is an error', async () => {
  const { client } = serverWith(
    reply(201, { data: { type: 'jobs', id: '1', attributes: { state: 'queued' } } }),
  )
  expect(await failureOf(client.create('vans', { name: 'x', payload: 1 }))).toBeInstanceOf(DocumentError)
})

test('an update and a delete by a base use its routes', async () => {
  const { client, lines } = serverWith({ data: van }, reply(204))
  const { data } = await client.update('vehicles', { id: '1', name: 'x' })
  await client.delete('vehicles', { id: '1' })
  expect(data).toMatchObject({ type: 'vans', name: 'Transit', payload: 900 })
  expect(lines()).toEqual(['PATCH /fleet/1', 'DELETE /fleet/1'])
})

test('an atomic create and update by a base resolve to the subtypes', async () => {
  const { client } = serverWith({ 'atomic:results': [{ data: van }, { data: car }] })
  const { data } = await client.atomic((tx) => {
    tx.create('vehicles', { name: 'Transit' })
    tx.update('vehicles', { id: '2', name: 'Mini' })
  })
  expect(keys(data)).toEqual(['vans:1', 'cars:2'])
})

test('a relationship to a base takes any subtype, and neither a bare id nor another type', async () => {
  const { client, requests } = serverWith(reply(204))
  const vehicles = ['vans:1', 'cars:2', 'campers:3'].map(ref)
  await client.addRelated('people', { id: '1', vehicles })
  for (const wrong of ['1', ref('depots:1')])
    await failureOf(() => client.addRelated('people', { id: '1', vehicles: [wrong] }))
  expect(requests.map(({ body }) => body.data)).toEqual([vehicles])
})

test.each(['vans.name', 'vehicles.name'])(
  'a filter on %s makes a relationship to the base a part',
  async (name) => {
    const owner = { data: wire('people:1', { name: 'Ada' }, { vehicles: ['vans:1'] }), included: [van] }
    const { client, requests } = serverWith(owner, { data: ['vans:1', 'cars:2'].map(ref) }, reply(204))
    const { data } = await client.get('people', '1', { include: ['vehicles'], filter: { [name]: 'Transit' } })
    await client.update('people', changes(data, { vehicles: [] }))
    expect(keys(requests.at(-1).body.data.relationships.vehicles.data)).toEqual(['cars:2'])
  },
)

test('a filter on the base makes a relationship to a subtype a part', async () => {
  const owner = { data: wire('depots:1', { city: 'Leeds' }, { vans: ['vans:1'] }), included: [van] }
  const whole = { data: ['vans:1', 'campers:3'].map(ref) }
  const answers = [owner]
  const { client, requests } = fakeApi(
    ({ method }) => answers.shift() ?? (method === 'GET' ? whole : reply(204)),
    { schema: fleet },
  )
  const { data } = await client.get('depots', '1', {
    include: ['vans'],
    filter: { vehicles: 'name==Transit' },
  })
  await client.update('depots', changes(data, { vans: [] }))
  expect(keys(requests.at(-1).body.data.relationships.vans.data)).toEqual(['campers:3'])
})

test('deserialize and a store read subtypes under their base', () => {
  const document = { data: [van, car], included: [depot] }
  const options = { type: 'vehicles', include: ['depot'] }
  const store = createStore({ schema: fleet })
  const expected = [{ depot: { city: 'Leeds' } }, { label: ['Mini', 4] }]
  expect(deserialize(document, { schema: fleet, ...options }).data).toMatchObject(expected)
  expect(store.select(store.ingest(document).data, options).get()).toMatchObject(expected)
})
