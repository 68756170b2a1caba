import { attr, defineSchema } from '@sideload/core'
import { describe, expect, test } from 'vitest'
import { fleet } from '../../core/test/fleet'
import { ref, wire } from '../../core/test/wire'
import { heldServer } from './held-server'
import { mountReloadable } from './reload'
import { click, mountAll, mutate } from './writing'

const server = heldServer()
const van = (name = 'Transit') => wire('vans:1', { name, payload: 900 }, { owner: 'people:9', depot: null })
const car = wire('cars:2', { name: 'Mini', seats: 4 }, { owner: null, depot: null })
const camper = wire('campers:3', { name: 'Bulli', payload: 500, beds: 2 }, { owner: null, depot: null })
const ada = wire('people:9', { name: 'Ada' }, { vehicles: ['vans:1'], favourite: 'vans:1' })
const names = (rows) => rows.map(({ name }) => name).join(' ')

/** Van 1 in every kind of read, by its own type and by its base, and one mutation. */
async function open(type = 'vehicles', action = 'update') {
  const mounted = mountReloadable(
    ({ useCollection, useResource, useRelated, useMutation }) => ({
      vehicles: useCollection('vehicles'),
      vans: useCollection('vans'),
      cars: useCollection('cars'),
      byBase: useResource('vehicles', '1'),
      byType: useResource('vans', '1'),
      ada: useResource('people', '9', { include: ['vehicles', 'favourite'] }),
      owned: useRelated('people', '9', 'vehicles'),
      write: useMutation(type, action),
    }),
    { schema: fleet },
  )
  await server.answer('GET /fleet', { data: [van(), car] })
  await server.answer('GET /vans', { data: [van()] })
  await server.answer('GET /cars', { data: [car] })
  await server.answer('GET /fleet/1', { data: van() })
  await server.answer('GET /vans/1', { data: van() })
  await server.answer('GET /people/9', { data: ada, included: [van()] })
  await server.answer('GET /people/9/vehicles', { data: [van()] })
  return mounted
}

/** Van 1 has this name everywhere, or is nowhere. */
const showsVan =
  (name) =>
  (ui, app = undefined) => {
    const lists = [ui.vehicles.data, ui.vans.data, ui.owned.data, ui.ada.data.vehicles]
    const shown = [
      ...lists.map((rows) => rows.find(({ id }) => id === '1')),
      ui.byBase.data,
      ui.byType.data,
      ui.ada.data.favourite,
    ]
    if (app) shown.push(app.cache.peek('vehicles', '1'), app.cache.peek('vans', '1'))
    expect(shown.map((one) => (one ? `${one.type} ${one.name}` : undefined))).toEqual(
      shown.map(() => name && `vans ${name}`),
    )
  }

test('every read of a base gives the subtype, with its own fields', async () => {
  const { expectAlways } = await open()
  await expectAlways((ui, app) => {
    showsVan('Transit')(ui, app)
    expect(ui.vehicles.data).toMatchObject([{ payload: 900, label: 'TRANSIT' }, { seats: 4 }])
    expect(app.cache.peek('cars', '1')).toBeUndefined()
  })
})

describe.each([
  ['vehicles', '/fleet/1'],
  ['vans', '/vans/1'],
])('by the type %s', (type, path) => {
  test.each([
    ['a body', { data: van('Sprinter') }],
    ['a 204', undefined],
  ])('an update shows everywhere, while pending and after %s', async (_, answer) => {
    const { ui, app, expectAlways } = await open(type, 'update')
    await mutate(ui.write, { id: '1', name: 'Sprinter' })
    showsVan('Sprinter')(ui, app)
    const { body } = await server.answer(`PATCH ${path}`, answer)
    expect([body.data.type, ui.write.data.type]).toEqual(['vans', 'vans'])
    await expectAlways(showsVan('Sprinter'))
  })

  test('a delete takes it from everywhere, and the lists that could hold it refetch', async () => {
    const { ui, app, expectAlways } = await open(type, 'delete')
    await mutate(ui.write, { id: '1' })
    showsVan(undefined)(ui, app)
    await (await server.take(`DELETE ${path}`)).refuse()
    showsVan('Transit')(ui, app)
    await mutate(ui.write, { id: '1' })
    await server.answer(`DELETE ${path}`)
    await expectAlways(showsVan(undefined))
    expect(await server.untaken()).toEqual(expect.arrayContaining(['GET /fleet', 'GET /vans']))
  })

  test('evict takes it from everywhere', async () => {
    const { app, expectAlways } = await open()
    await click(() => app.cache.evict(type, '1'))
    await expectAlways(showsVan(undefined))
  })

  test('invalidate reaches the reads by either type', async () => {
    const { app } = await open()
    await click(() => app.cache.invalidate(type, '1'))
    const lines = await server.untaken()
    expect(lines).toEqual(expect.arrayContaining(['GET /fleet', 'GET /vans', 'GET /fleet/1', 'GET /vans/1']))
    expect(lines).not.toContain('GET /cars')
  })

  test("a new owner moves it out of the old one's vehicles", async () => {
    const { ui, expectAlways } = await open(type, 'replaceRelated')
    await mutate(ui.write, { id: '1', owner: '8' })
    await server.answer(`PATCH ${path}/relationships/owner`)
    await expectAlways(({ ada, owned, byType }) =>
      expect([ada.data.vehicles, owned.data, byType.data.owner.id]).toEqual([[], [], '8']),
    )
  })
})

test('writes by the base and by the subtype go out in order', async () => {
  const { ui, app } = await open('vehicles', 'update')
  const other = mountAll(({ useMutation }) => ({ write: useMutation('vans', 'update') }), { app }).ui
  await mutate(ui.write, { id: '1', name: 'First' })
  await mutate(other.write, { id: '1', name: 'Second' })
  expect(await server.untaken()).toEqual(['PATCH /fleet/1'])
})

test.each([
  ['update', { id: '1', name: 'Sprinter' }, 'Sprinter'],
  ['delete', { id: '1' }, ''],
])(
  'an older answer does not undo a confirmed %s by the base, of a resource that was not cached',
  async (action, input, expected) => {
    const { ui, expectAlways } = mountReloadable(
      ({ useCollection, useMutation }) => ({
        list: useCollection('vehicles'),
        write: useMutation('vehicles', action, { invalidate: false }),
      }),
      { schema: fleet },
    )
    const early = await server.take('GET /fleet')
    await mutate(ui.write, input)
    await server.answer(/fleet\/1/)
    await early.respond({ data: [van()] })
    // Nothing told which subtype the update was of, so the list asks again.
    if (action === 'update')
      await server.answer('GET /fleet', {
        data: [{ ...van(), attributes: { ...van().attributes, name: expected } }],
      })
    await expectAlways(({ list }) => expect(names(list.data)).toBe(expected))
  },
)

test('a pending update by the base shows on a resource that loads afterwards', async () => {
  const { ui } = mountReloadable(
    ({ useCollection, useMutation }) => ({
      list: useCollection('vehicles'),
      write: useMutation('vehicles', 'update'),
    }),
    { schema: fleet },
  )
  await mutate(ui.write, { id: '1', name: 'Sprinter' })
  await server.answer('GET /fleet', { data: [van()] })
  expect(names(ui.list.data)).toBe('Sprinter')
})

test('a created subtype joins the lists of each of its bases, which refetch, and no others', async () => {
  const { ui, expectAlways } = await open('campers', 'create')
  const check = ({ vehicles, vans, cars, owned, ada }) =>
    expect([vehicles.data, vans.data, cars.data, owned.data, ada.data.vehicles].map(names)).toEqual([
      'Bulli Transit Mini',
      'Bulli Transit',
      'Mini',
      'Transit Bulli',
      'Transit Bulli',
    ])
  await mutate(ui.write, { name: 'Bulli', payload: 500, beds: 2, owner: '9' })
  check(ui)
  await server.answer(
    'POST /campers',
    { data: wire('campers:3', camper.attributes, { owner: 'people:9' }) },
    201,
  )
  await expectAlways(check)
  const lines = await server.untaken()
  expect(lines).toEqual(expect.arrayContaining(['GET /fleet', 'GET /vans']))
  expect(lines).not.toContain('GET /cars')
})

test('a create by the base that is answered with a subtype keeps its row, its links and its temporary id', async () => {
  const { ui, app, expectAlways } = await open('vehicles', 'create')
  await mutate(ui.write, { name: 'Bulli', owner: '9' })
  const { id, $key } = ui.vehicles.data[0]
  const other = mountAll(
    ({ useResource, useMutation }) => ({
      page: useResource('vehicles', id),
      rename: useMutation('vehicles', 'update'),
      choose: useMutation('people', 'update'),
    }),
    { app },
  ).ui
  await mutate(other.rename, { id, name: 'T1' })
  await mutate(other.choose, { id: '9', favourite: ui.vehicles.data[0] })
  await server.answer(
    'POST /fleet',
    { data: wire('campers:3', camper.attributes, { owner: 'people:9' }) },
    201,
  )
  expect(ui.write.data).toMatchObject({ type: 'campers', id: '3', beds: 2 })
  expect([ui.vehicles.data[0].$key, other.page.data.type, other.page.data.name]).toEqual([
    $key,
    'campers',
    'T1',
  ])
  await server.answer('PATCH /fleet/3')
  const { body } = await server.answer('PATCH /people/9')
  expect(body.data.relationships.favourite.data).toEqual(ref('campers:3'))
  await expectAlways(({ vehicles, owned, ada }) => {
    expect([vehicles.data, owned.data, ada.data.vehicles].map(names)).toEqual([
      'T1 Transit Mini',
      'Transit T1',
      'Transit T1',
    ])
    expect(ada.data.favourite.type).toBe('campers')
  })
  expect(await server.untaken()).toEqual(expect.arrayContaining(['GET /fleet', 'GET /vans']))
})

test('a relationship to a base takes any subtype, and its inverse follows', async () => {
  const { ui, expectAlways } = await open('people', 'addRelated')
  await mutate(ui.write, { id: '9', vehicles: [ui.cars.data[0]] })
  const { body } = await server.answer('POST /people/9/relationships/vehicles')
  expect(body.data).toEqual([ref('cars:2')])
  await expectAlways(({ ada, owned, cars }) =>
    expect([names(ada.data.vehicles), names(owned.data), cars.data[0].owner.id]).toEqual([
      'Transit Mini',
      'Transit Mini',
      '9',
    ]),
  )
})

test('a target that is written under its base type shows as the cached subtype', async () => {
  const { ui } = await open('people', 'update')
  await mutate(ui.write, { id: '9', favourite: ref('vehicles:2') })
  expect(ui.ada.data.favourite).toMatchObject({ type: 'cars', name: 'Mini' })
})

test('useRelated on a base that loads before its owner follows writes to the subtype', async () => {
  const { ui, expectAlways } = mountReloadable(
    ({ useRelated, useResource, useMutation }) => ({
      van: useResource('vehicles', '1'),
      bob: useResource('people', '8'),
      owner: useRelated('vehicles', '1', 'owner'),
      write: useMutation('vans', 'update'),
    }),
    { log() {}, schema: fleet },
  )
  await server.answer('GET /fleet/1/owner', { data: ada })
  await server.answer('GET /fleet/1', { data: van() })
  await server.answer('GET /people/8', { data: wire('people:8', { name: 'Bob' }) })
  await mutate(ui.write, { id: '1', owner: '8' })
  expect(ui.owner.data.name).toBe('Bob')
  await server.answer('PATCH /vans/1')
  await expectAlways(({ owner }) => expect(owner.data.name).toBe('Bob'))
})

test('a detail page by the base opens from a list of the subtype', async () => {
  const { app } = mountReloadable(({ useCollection }) => ({ list: useCollection('campers') }), {
    schema: fleet,
  })
  await server.answer('GET /campers', { data: [camper] })
  const { ui } = mountAll(({ useResource }) => ({ page: useResource('vehicles', '3') }), { app })
  expect(ui.page.data).toMatchObject({ type: 'campers', beds: 2 })
})

describe.each([
  ['declared subtypes', fleet],
  [
    'undeclared subtypes',
    defineSchema({
      vehicles: { path: 'fleet', attributes: { name: attr.string() } },
      vans: { attributes: { name: attr.string() } },
    }),
  ],
  ['no schema', undefined],
])('with %s, a sorted list that holds a van', (_, schema) => {
  test.each([
    ['create', { name: 'New' }, [{ data: wire('vans:5', { name: 'New' }) }, 201]],
    ['update', { id: '1', name: 'A' }, []],
    ['delete', { id: '1' }, []],
  ])('refetches after the %s of one', async (action, input, answer) => {
    const { ui } = mountReloadable(
      ({ useCollection, useMutation }) => ({
        list: useCollection('vehicles', { sort: ['name'] }),
        write: useMutation('vans', action),
      }),
      { schema },
    )
    const { line } = await server.answer(/^GET/, { data: [van()] })
    await mutate(ui.write, input)
    await server.answer(/vans/, ...answer)
    expect(await server.untaken()).toEqual([line])
  })
})
