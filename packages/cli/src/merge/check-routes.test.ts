import { expect, it } from 'vitest'
import { generate, marksOf } from '../../test/command'
import {
  answering,
  harOf,
  identifier,
  listing,
  one,
  openApi,
  resource,
  taking,
} from '../../test/descriptions'

const locker = resource('lockers')
const member = { get: answering(locker) }
const API = 'https://a.example'
const sampled = { type: 'lockers', id: '2', attributes: { name: 'x' } }

it.each([
  [
    'list and create at clubs/{clubId}/lockers',
    openApi({ '/clubs/{id}/lockers': { ...listing(locker), post: taking(locker) }, '/lockers/{id}': member }),
  ],
  ['list at search', openApi({ '/search': listing(locker), '/lockers/{id}': member })],
  [
    'get at clubs/{club}/lockers/{id}',
    openApi({ '/lockers': listing(locker), '/clubs/{club}/lockers/{locker}': member }),
  ],
  [
    'list at clubs/{clubId}/lockers',
    harOf([`${API}/clubs/1/lockers`, { data: [sampled] }], [`${API}/lockers/2`, { data: sampled }]),
  ],
])('gives the route that exists: %s', async (detail, input) => {
  const { file, report } = await generate(input)
  expect(marksOf(file).lockers).toBe(`some calls need a \`path\` (${detail})`)
  expect(report).toContain(`lockers (${detail})`)
})

it("does not take a relationship's route for where a type is listed", async () => {
  const har = harOf([`${API}/clubs/1/storage`, { data: [sampled] }], [`${API}/lockers/2`, { data: sampled }])
  expect(marksOf((await generate(har)).file).lockers).toBeUndefined()
})

it('marks nothing where the own route has every action', async () => {
  const paths = {
    '/lockers': listing(locker),
    '/lockers/{id}': member,
    '/clubs/{id}/lockers': listing(locker),
  }
  expect(marksOf((await generate(openApi(paths))).file)).toEqual({})
})

it.each([
  [true, openApi({ '/lockers/{id}': { ...member, put: taking(locker) } })],
  [true, harOf([`${API}/lockers/2`, { data: sampled }, 200, 'PUT'])],
  [false, openApi({ '/lockers/{id}': { ...member, put: taking(locker), patch: taking(locker) } })],
])('says that updates are PUT only where none is PATCH: %s', async (isSaid, input) => {
  expect((await generate(input)).report.includes('Updates are PUT')).toBe(isSaid)
})

it("says where a relationship's route is not spelt as its name", async () => {
  const { file } = await generate(
    openApi({
      '/lockers': listing(resource('lockers', {}, { nextDoor: one('lockers') })),
      '/lockers/{id}/relationships/next-door': { get: answering(identifier('lockers')) },
    }),
  )
  expect(marksOf(file)).toEqual({ nextDoor: 'its route is spelt differently (next-door)' })
})
