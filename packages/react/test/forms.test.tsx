import { MutationCache, onlineManager, QueryClient } from '@tanstack/react-query'
import { describe, expect, test, vi } from 'vitest'
import { gate } from '../../core/test/fake-api'
import { stepTime } from './model/settle'
import { createOrigin } from './origin'
import { mockShop, openShop, pass, run, withOutbox } from './shop'

stepTime()

const owned = ['items.options', 'notes', 'address']

/** A form on order 1, or with `props.resource` on whatever that gives. */
async function open(options = {}, shopOptions = {}) {
  const shop = await openShop(
    ({ useSave }, order, props) => ({
      save: useSave('orders', props?.resource ? props.resource(order) : order, { owned, ...options }),
    }),
    shopOptions,
  )
  const { ui, api, sent } = shop
  return {
    ...shop,
    opened: ui.order.data,
    save: (values) => run(() => ui.save.mutateAsync(values)),
    stored: (type, ids) => (ids ?? api.db.list(type)).map(({ id }) => api.db.get(type, id).name),
    /** The requests since the last call, each with the fields in its body. */
    taken: () =>
      sent.splice(0).map(({ line, body }) => {
        const { attributes, relationships } = JSON.parse(body ?? '{}').data ?? {}
        return `${line} ${Object.keys({ ...attributes, ...relationships })}`.trim()
      }),
    hold() {
      const { opened, open } = gate()
      api.setDelay(({ method }) => (method === 'GET' ? 0 : opened))
      return () => run(open)
    },
  }
}

const creating = { props: { resource: () => null } }
const jam = { lid: 'a', name: 'Jam', quantity: 7 }

describe('a flat form', () => {
  test('sends what differs, and nothing if nothing does', async () => {
    const { opened, save, taken, ui } = await open()
    expect((await save({ ...opened, status: 'paid', number: 'Read-only' })).value.status).toBe('paid')
    expect(taken()).toEqual(['PATCH /orders/1 status'])
    await save(JSON.parse(JSON.stringify({ ...opened, status: 'paid' })))
    await save({})
    expect([taken(), ui.save.isSuccess]).toEqual([[], true])
  })

  test("does not send back what someone else has changed, nor its own stale copy's fields", async () => {
    const { opened, save, api, ui } = await open()
    api.db.update('orders', { id: '1', memo: 'Theirs', tags: ['1', '3'] })
    await run(ui.order.refetch)
    await save({ ...opened, status: 'paid', tags: ['1', '2'] })
    expect(api.db.get('orders', '1')).toMatchObject({
      memo: 'Theirs',
      tags: [{ id: '1' }, { id: '3' }, { id: '2' }],
    })
  })

  test('going back to the first value while a save is under way is a change', async () => {
    const { save, api, hold } = await open()
    const release = hold()
    await save({ status: 'mop' })
    await save({ status: 'new' })
    await release()
    expect(api.db.get('orders', '1').status).toBe('new')
  })

  test('after a lost response, what it wrote is sent again whatever its value', async () => {
    const api = mockShop()
    const lose = vi.fn().mockRejectedValueOnce(new TypeError('Failed to fetch'))
    const fetch = async (url, init) => {
      const response = await api.fetch(url, init)
      if (init.method === 'PATCH') await lose()
      return response
    }
    const { save } = await open({}, { api, fetch })
    await save({ status: 'mop', tags: ['2'] })
    await save({ status: 'new', tags: ['1'] })
    expect(api.db.get('orders', '1')).toMatchObject({ status: 'new', tags: [{ id: '1' }] })
  })

  test('values that a form library changes in place are compared as they were', async () => {
    const { save, api } = await open()
    const values = { shipping: { city: 'Oslo' } }
    await save(values)
    values.shipping.city = 'Rome'
    await save(values)
    expect(api.db.get('orders', '1').shipping).toEqual({ city: 'Rome' })
  })

  test('a save does not succeed over an earlier one that failed: it sends the rest', async () => {
    const { save, api, hold, taken } = await open()
    const release = hold()
    api.failNext({ method: 'PATCH' })
    const first = await save({ status: 'paid', tags: ['1', '2'] })
    const second = await save({ status: 'paid', tags: ['1', '2', '3'] })
    await release()
    expect([first.error.status, second.value.status]).toEqual([500, 'paid'])
    expect(taken()).toEqual([
      'PATCH /orders/1 status,tags',
      'PATCH /orders/1 tags',
      'PATCH /orders/1 status,tags',
    ])
    expect(api.db.get('orders', '1').tags.map(({ id }) => id)).toEqual(['1', '2', '3'])
  })

  test('an empty input does not remove a link that the form never showed', async () => {
    const { save, taken } = await open(
      { owned: [] },
      { props: { resource: () => ({ type: 'orders', id: '1' }) } },
    )
    await save({ address: null, tags: [] })
    expect(taken()).toEqual([])
  })

  test('creates with null, and later saves update, also before the first response', async () => {
    const { save, taken, hold, api, ui } = await open({}, creating)
    const release = hold()
    await save({ status: 'new', items: [jam] })
    await save({ status: 'paid', items: [{ ...jam, quantity: 8 }] })
    await release()
    expect(taken()).toEqual([
      'POST /orders status',
      'POST /items name,quantity,order',
      'PATCH /orders/3 status',
      'PATCH /items/3 quantity',
    ])
    expect([ui.save.data.id, api.db.get('items', '3').order.id]).toEqual(['3', '3'])
  })

  test('the resource that it created is no other resource, and its rows may come back with their ids', async () => {
    const { save, taken, rerender, app } = await open({}, creating)
    await save({ status: 'new', items: [jam] })
    rerender({ resource: () => app.cache.peek('orders', '3') })
    taken()
    await save({ id: '3', status: 'new', items: [{ id: '3', name: 'Jam', quantity: 9 }] })
    expect(taken()).toEqual(['PATCH /items/3 quantity'])
  })

  test("another resource starts it over, with none of the last one's errors or values", async () => {
    const { save, taken, rerender, ui, opened } = await open()
    await save({ status: '' })
    rerender({ resource: () => ({ type: 'orders', id: '2', status: 'new' }) })
    await run(() => {})
    expect(ui.save.error).toBe(null)
    expect((await save({ ...opened })).error.message).toMatch('have the id 1, but the resource is orders:2')
    await save({ status: 'paid' })
    expect(taken()).toEqual(['PATCH /orders/1 status', 'PATCH /orders/2 status'])
  })
})

describe.each([false, true])('owned rows, with atomic: %s', (atomic) => {
  test('show at once, and are updated, created and deleted', async () => {
    const { opened, save, ui, hold, taken, stored, api } = await open({ atomic })
    const release = hold()
    await save({
      status: 'paid',
      items: [
        { ...opened.items[1], quantity: 5 },
        { ...jam, options: [{ lid: 'a', name: 'Big' }] },
      ],
    })
    expect(ui.order.data).toMatchObject({
      status: 'paid',
      items: [{ quantity: 5 }, { name: 'Jam', options: [{ name: 'Big' }] }],
    })
    await release()
    expect(taken()).toEqual(
      atomic
        ? ['POST /operations']
        : [
            'PATCH /orders/1 status',
            'DELETE /options/1',
            'DELETE /items/1',
            'PATCH /items/2 quantity',
            'POST /items name,quantity,order',
            'POST /options name,item',
          ],
    )
    expect([stored('items', api.db.get('orders', '1').items), stored('options')]).toEqual([
      ['Milk', 'Jam'],
      ['Big'],
    ])
  })

  test('that their parent links to are linked in order, and unlinked before they are deleted', async () => {
    const { opened, save, taken, stored, api } = await open({ atomic })
    await save({ notes: [{ lid: 'a', name: 'Knock' }, opened.notes[1]], address: { lid: 'a', name: 'Work' } })
    const { notes, address } = api.db.get('orders', '1')
    expect([stored('notes', notes), stored('notes').length]).toEqual([['Knock', 'Wait'], 2])
    expect([stored('addresses', [address]), stored('addresses')]).toEqual([['Work'], ['Work']])
    if (!atomic)
      expect(taken().slice(-3)).toEqual(['PATCH /orders/1 notes', 'DELETE /addresses/1', 'DELETE /notes/1'])
  })

  test('have their errors under the path of their input, and the next save sends only the rest', async () => {
    const { opened, save, ui, taken, stored } = await open({ atomic })
    const items = [...opened.items, jam, { lid: 'b', name: 'Oil', quantity: 100 }]
    await save({ items })
    expect(ui.save.error).toMatchObject({ status: 422, fieldErrors: { 'items.3.quantity': ['is too many'] } })
    expect(stored('items')).toEqual(atomic ? ['Tea', 'Milk'] : ['Tea', 'Milk', 'Jam'])
    taken()
    await save({ items: items.with(3, { ...items[3], quantity: 1 }) })
    expect([taken().length, stored('items')]).toEqual([1, ['Tea', 'Milk', 'Jam', 'Oil']])
  })

  test('that someone else added stay, and one that someone else deleted can be removed', async () => {
    const { opened, save, api, ui, stored } = await open({ atomic })
    api.db.create('items', { name: 'Theirs', quantity: 1, order: '1' })
    api.db.delete('items', { id: '2' })
    await run(ui.order.refetch)
    const values = { items: [opened.items[0]] }
    if (atomic) await save(values)
    expect((await save(values)).error).toBeUndefined()
    expect(stored('items')).toEqual(['Tea', 'Theirs'])
  })

  test('move to another parent, and are not deleted with the one that they leave', async () => {
    const { opened, save, api, stored } = await open({ atomic })
    await save({ items: [{ id: '2', options: opened.items[0].options }] })
    expect([stored('items'), api.db.get('options', '1').item.id]).toEqual([['Milk'], '2'])
  })

  test('that were deleted and are put back are made again, once', async () => {
    const { opened, save, api, stored } = await open({ atomic })
    await save({ items: [opened.items[1]] })
    await save({ items: opened.items })
    await save({ items: opened.items })
    expect([stored('items', api.db.get('orders', '1').items), stored('options')]).toEqual([
      ['Milk', 'Tea'],
      ['Loose'],
    ])
  })

  test('that exist elsewhere are linked, and updated only where they differ from the cache', async () => {
    const { opened, save, api, ui, stored } = await open({ atomic })
    api.db.create('items', { name: 'Theirs', quantity: 1, order: '1' })
    api.db.create('items', { name: 'Stray', quantity: 1 })
    await run(ui.order.refetch)
    await save({ items: [...ui.order.data.items, { id: '4' }] })
    expect(api.requests.filter(({ method }) => method !== 'GET')).toHaveLength(1)
    await save({ items: [...opened.items, { id: '4' }] })
    expect(stored('items', api.db.get('orders', '1').items)).toEqual(['Tea', 'Milk', 'Stray'])
    expect(api.db.get('items', '3')).toBeUndefined()
  })

  test.each([
    ['in the cache', true],
    ['not read yet', false],
  ])('saveAnyway sends the refused changes on the newest version, which is %s', async (_, isRefetched) => {
    const api = mockShop()
    api.db.update('orders', { id: '1', lock: 1 })
    api.db.update('items', { id: '1', lock: 1 })
    const { opened, save, ui } = await open({ atomic, invalidate: isRefetched }, { api })
    api.db.update('orders', { id: '1', lock: 2, memo: 'Theirs', status: 'sent' })
    api.db.update('items', { id: '1', lock: 2, name: 'Chai' })
    const values = {
      ...opened,
      status: 'paid',
      items: opened.items.with(0, { ...opened.items[0], quantity: 2 }),
    }
    expect((await save(values)).error.status).toBe(409)
    await run(ui.save.saveAnyway)
    expect(ui.save.error).toBe(null)
    expect((await save({ ...values, status: 'done' })).error).toBeUndefined()
    expect([api.db.get('orders', '1'), api.db.get('items', '1')]).toMatchObject([
      { status: 'done', memo: 'Theirs' },
      { name: 'Chai', quantity: 2 },
    ])
  })

  test('twenty letters with delay and coalesce are two requests at most, whatever they change', async () => {
    const { opened, save, api, sent } = await open({ atomic, delay: 400, coalesce: true })
    const saves = []
    for (let count = 1; count <= 20; count++) {
      const name = 'x'.repeat(count)
      saves.push(await save({ memo: name, items: opened.items.with(0, { id: '1', name }) }))
      await pass(120)
    }
    await pass(400)
    expect([sent.length, api.db.get('items', '1').name.length]).toEqual([atomic ? 1 : 2, 20])
    expect(saves.map(({ value }) => value.memo.length)).toEqual(Array(20).fill(20))
  })

  test('are sent from an outbox after a reload', async () => {
    const origin = createOrigin()
    const { opened, save, api, app, unmount, stored } = await open(
      { atomic },
      { beforeMount: withOutbox(origin) },
    )
    await run(() => onlineManager.setOnline(false))
    await save({ status: 'paid', items: [opened.items[0], jam] })
    await save({
      status: 'paid',
      items: [opened.items[0], { ...jam, name: 'Honey' }],
      notes: [{ lid: 'a', name: 'Knock' }],
    })
    unmount()
    await run(app.outbox.stop)
    await run(() => onlineManager.setOnline(true))
    expect(stored('items')).toEqual(['Tea', 'Milk'])
    const next = await open({}, { api, beforeMount: withOutbox(origin) })
    await run(() => {})
    expect(next.app.outbox.getState()).toEqual({ waiting: [], failed: [] })
    const { status, items, notes } = api.db.get('orders', '1')
    expect([status, stored('items', items), stored('notes', notes)]).toEqual([
      'paid',
      ['Tea', 'Honey'],
      ['Knock'],
    ])
  })
})

describe('errors', () => {
  test('of several writes are gathered, also from deeper rows and from inside a JSON attribute', async () => {
    const { opened, save, api } = await open()
    const errors = [{ detail: 'is unknown', source: { pointer: '/data/attributes/shipping/city' } }]
    api.failNext({ type: 'orders' }, { status: 422, errors })
    const { error } = await save({
      shipping: { city: 'Atlantis' },
      items: [
        { ...opened.items[0], options: [{ id: '1', name: '' }] },
        { id: '2', quantity: 100 },
      ],
    })
    expect(error.fieldErrors).toEqual({
      'shipping.city': ['is unknown'],
      'items.0.options.0.name': ['is blank'],
      'items.1.quantity': ['is too many'],
    })
  })

  test("a refused parent's error is the save's, and not that of the rows that needed it", async () => {
    const { save, stored, taken } = await open({}, creating)
    expect((await save({ status: '', items: [jam] })).error.fieldErrors).toEqual({ status: ['is blank'] })
    await save({ status: 'new', items: [jam] })
    expect([taken().length, stored('items')]).toEqual([3, ['Tea', 'Milk', 'Jam']])
  })

  test.each([
    [{ items: [{ name: 'Jam' }] }, 'items.0: a row needs its id, or a lid'],
    [{ items: [jam, jam] }, 'items.1: another row has the same lid'],
    [{ items: ['1'] }, 'items.0: expected a row with an id or a lid'],
    [{ items: jam }, 'items: expected an array of rows'],
    [{ items: [{ ...jam, quantity: 'many' }] }, 'items.quantity: expected'],
    [{ items: [{ ...jam, type: 'tags' }] }, 'items.0.type: expected items'],
    [{ tags: [{ lid: 'a', name: 'New' }] }, 'name the relationship in owned'],
    [{ colour: 'red' }, 'orders has no field "colour"'],
  ])('%j is refused, and nothing of the save shows or is sent', async (values, message) => {
    const { save, taken, ui, opened } = await open()
    expect((await save({ status: 'paid', ...values })).error.message).toMatch(message)
    expect([taken(), ui.order.data]).toEqual([[], opened])
  })

  test('a resource that is still loading is not taken for a new one', async () => {
    const { save, taken } = await open({}, { props: { resource: () => undefined } })
    expect([(await save({ status: 'new' })).error.message, taken()]).toEqual([
      expect.stringMatching('has not loaded'),
      [],
    ])
  })

  test('an onMutate that throws stops the save, and leaves the baseline as it was', async () => {
    const onMutate = vi.fn().mockRejectedValueOnce(new Error('Stop'))
    const { save, taken } = await open({ onMutate })
    await save({ status: 'paid' })
    await save({ status: 'paid' })
    expect(taken()).toEqual(['PATCH /orders/1 status'])
  })

  test('after logging out, a save sends nothing more for an earlier one that failed', async () => {
    const { save, api, app, taken } = await open({ owned: [] })
    const [first, second] = [gate(), gate()]
    const gates = [first, second]
    api.setDelay(({ method }) => (method === 'GET' ? 0 : gates.shift()?.opened))
    api.failNext({ method: 'PATCH' })
    await save({ status: 'paid' })
    await save({ status: 'paid', memo: 'Mine' })
    await run(first.open)
    await run(() => app.queryClient.clear())
    await run(second.open)
    expect(taken()).toHaveLength(2)
  })
})

describe('with a delay', () => {
  test('coalesced saves of single fields all arrive', async () => {
    const { save, taken } = await open({ delay: 400, coalesce: true })
    await save({ status: 'paid', items: [{ id: '1', name: 'Chai' }, { id: '2' }] })
    await save({ memo: 'Soon', items: [{ id: '1', quantity: 2 }, { id: '2' }] })
    await pass(400)
    expect(taken()).toEqual(['PATCH /orders/1 status,memo', 'PATCH /items/1 name,quantity'])
  })

  test('a new row that is refused as it was first typed is made as it was typed last', async () => {
    const { opened, save, stored, ui } = await open({ delay: 400, coalesce: true })
    await save({ items: [...opened.items, { ...jam, quantity: 100 }] })
    await save({ items: [...opened.items, { ...jam, quantity: 10 }] })
    await pass(400)
    expect([ui.save.isSuccess, stored('items')]).toEqual([true, ['Tea', 'Milk', 'Jam']])
  })

  test.each([[undefined], [{ id: '1' }]])(
    'cancel(%j) takes back the whole save, which can then be made again',
    async (named) => {
      const onError = vi.fn()
      const queryClient = new QueryClient({ mutationCache: new MutationCache({ onError }) })
      const { opened, save, ui, taken } = await open({ delay: 400 }, { queryClient })
      const values = { status: 'paid', items: [opened.items[0], jam] }
      const outcome = await save(values)
      await run(() => ui.save.cancel(named))
      await pass(400)
      expect([outcome.error.name, taken(), onError.mock.calls]).toEqual(['AbortError', [], []])
      expect(ui.order.data).toEqual(opened)
      await save(values)
      await pass(400)
      expect(taken()).toHaveLength(3)
    },
  )
})
