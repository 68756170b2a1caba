import { expect, test } from 'vitest'
import { fleet } from '../../test/fleet'
import { connect } from '../../test/mock-blog'
import { places } from '../../test/thrown'
import { ref, wire } from '../../test/wire'
import { defineSchema } from '../index'
import { checkDocument } from './index'

const keys = (resources) => resources.map(({ type, id }) => `${type}:${id}`)

const mockFleet = (options) =>
  connect({
    schema: fleet,
    data: {
      people: [{ id: '1', name: 'Ada' }],
      depots: [{ id: '1', city: 'Oslo' }],
      cars: [{ id: '1', name: 'Mini', seats: 4, owner: '1' }],
      vehicles: [
        { id: '2', name: 'Cart' },
        { type: 'campers', id: '3', name: 'Bus', payload: 9, beds: 2, owner: '1', depot: '1' },
      ],
    },
    ...options,
  })

test("a base's list has its whole family, and takes the fields of any of it", async () => {
  const { api, send } = mockFleet()
  const list = async (path) => keys((await send('GET', path)).data)
  expect(await list('/fleet')).toEqual(['cars:1', 'vehicles:2', 'campers:3'])
  expect(await list('/vans')).toEqual(['campers:3'])
  expect(await list('/fleet?filter[beds]=2')).toEqual(['campers:3'])
  expect(await list('/people/1/vehicles?sort=name')).toEqual(['campers:3', 'cars:1'])
  const text = await (await api.fetch('/api/fleet?include=depot,owner')).text()
  expect(keys(JSON.parse(text).included)).toEqual(['people:1', 'depots:1'])
  expect(checkDocument(text, { schema: fleet })).toEqual([])
})

test("a base's routes get, update and delete a subtype, and a sibling's do not", async () => {
  const { api, send } = mockFleet()
  expect((await send('GET', '/fleet/3')).data).toMatchObject({
    type: 'campers',
    links: { self: '/api/campers/3' },
  })
  expect((await send('GET', '/cars/3')).status).toBe(404)
  for (const [type, beds] of [
    ['campers', 3],
    ['vehicles', 4],
  ]) {
    const { data } = await send('PATCH', '/fleet/3', { data: wire(`${type}:3`, { beds }) })
    expect(data).toMatchObject(wire('campers:3', { beds }))
  }
  expect((await send('DELETE', '/fleet/3')).status).toBe(204)
  expect(keys(api.db.get('people', '1').vehicles)).toEqual(['cars:1'])
})

test.each(['cars:3', 'cars:2'])('an update cannot make a resource %s', async (key) => {
  const data = ref(key)
  expect(places(await mockFleet().send('PATCH', `/fleet/${data.id}`, { data }))).toEqual(['409 /data/type'])
})

test('a create on a base makes the subtype that it names, with an id that the family does not have', async () => {
  const { api, send } = mockFleet()
  const data = { ...wire('vans:1', { name: 'Box', payload: 1 }, { owner: 'people:1' }), id: undefined }
  const answer = await send('POST', '/fleet', { data })
  expect([answer.status, answer.headers.get('location')]).toEqual([201, '/api/vans/4'])
  expect(keys(api.db.get('people', '1').vehicles)).toContain('vans:4')
  expect(places(await send('POST', '/fleet', { data: { ...data, id: '1' } }))).toEqual(['409 /data/id'])
})

test("a base's relationship routes serve the relationships that the resource has", async () => {
  const { api, send } = mockFleet()
  expect((await send('GET', '/fleet/3/depot')).data.id).toBe('1')
  expect((await send('GET', '/fleet/1/depot')).status).toBe(404)
  expect((await send('PATCH', '/fleet/1/relationships/depot', { data: null })).status).toBe(404)
  await send('PATCH', '/fleet/3/relationships/owner', { data: null })
  expect(keys(api.db.get('people', '1').vehicles)).toEqual(['cars:1'])
})

test("a base's callbacks serve the subtypes that have none", async () => {
  const { send } = mockFleet({
    meta: { vehicles: () => ({ views: 1 }), cars: () => ({ laps: 2 }) },
    filters: { vehicles: { initial: ({ name }, letter) => name[0] === letter } },
    validate: { vans: ({ payload }) => ({ payload: payload < 0 && 'is negative' }) },
  })
  expect((await send('GET', '/fleet')).data.map(({ meta }) => meta)).toEqual([
    { laps: 2 },
    { views: 1 },
    { views: 1 },
  ])
  expect(keys((await send('GET', '/vans?filter[initial]=B')).data)).toEqual(['campers:3'])
  const answer = await send('PATCH', '/fleet/3', { data: wire('campers:3', { payload: -1 }) })
  expect(places(answer)).toEqual(['422 /data/attributes/payload'])
})

test('db reaches a subtype through its base', () => {
  const { db } = mockFleet().api
  expect(db.update('vehicles', { id: '3', name: 'Coach' })).toMatchObject({ type: 'campers', name: 'Coach' })
  db.delete('vehicles', { id: '1' })
  expect(keys(db.list('vehicles'))).toEqual(['vehicles:2', 'campers:3'])
})

test('data with one id twice in a family, or with a type from outside it, is refused', () => {
  const cart = { id: '1', name: 'Cart', seats: 1 }
  expect(() => mockFleet({ data: { vehicles: [cart], cars: [cart] } })).toThrow('vehicles:1 and cars:1')
  expect(() => mockFleet({ data: { vans: [{ ...cart, type: 'cars' }] } })).toThrow('expected vans or campers')
})

test("a subtype may share its base's path", async () => {
  const schema = defineSchema({ b: { path: 'a' }, a: { subtypes: ['b'] } })
  const { send } = connect({ schema, data: { a: [{ id: '1' }], b: [{ id: '2' }] } })
  expect(keys((await send('GET', '/a')).data)).toEqual(['a:1', 'b:2'])
})
