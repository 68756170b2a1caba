import { attr, defineSchema, toMany, toOne, toPlain } from '@sideload/core'
import { createMockApi } from '@sideload/core/testing'
import { renderHook } from '@testing-library/react'
import { StrictMode } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { gate } from '../../core/test/fake-api'
import { createForms } from '../src/forms'
import { createApp } from './app'
import { BASE_URL } from './held-server'
import { stepTime } from './model/settle'
import { mockShop, pass, run, shop } from './shop'

// Forms under StrictMode, on a resource that no hook shows.

stepTime()

const order = { type: 'orders', id: '1', include: ['items.options', 'notes', 'address'] }
const owned = order.include

async function open({ api = mockShop(), read = order, given = (one) => one, client = {}, ...options } = {}) {
  const lines = []
  const fetch = (url, init) => {
    lines.push(`${init.method} ${url.slice(BASE_URL.length)}`)
    return api.fetch(url, init)
  }
  const app = createApp({ schema: shop, fetch, ...client })
  const { useSave } = createForms(app.client)
  const { value } = await run(() => app.client.get(read.type, read.id, { include: read.include }))
  const opened = given(value.data)
  lines.length = 0
  const wrapper = ({ children }) => <StrictMode>{app.wrapper({ children })}</StrictMode>
  const { result } = renderHook(() => useSave(read.type, opened, options), { wrapper })
  return {
    api,
    opened,
    lines,
    result,
    save: (values) => run(() => result.current.mutateAsync(values)),
    hold() {
      const { opened, open } = gate()
      api.setDelay(({ method }) => (method === 'GET' ? 0 : opened))
      return () => run(open)
    },
  }
}

function lockedShop() {
  const api = mockShop()
  api.db.update('orders', { id: '1', lock: 1 })
  return api
}

describe('a plain copy as the resource', () => {
  test('sends no link that is as it was', async () => {
    const { opened, save, lines } = await open({ owned, given: toPlain })
    await save({ ...opened, tags: [1] })
    expect(lines).toEqual([])
  })

  test('is compared as it was given, though the form changes it in place', async () => {
    const { opened, save, api } = await open({ given: (one) => structuredClone(one) })
    opened.status = 'paid'
    await save(opened)
    expect(api.db.get('orders', '1').status).toBe('paid')
  })
})

describe('a row is not deleted', () => {
  test('while its parent links to it, as the row that was to replace it is refused', async () => {
    const { save, api } = await open({ owned })
    api.failNext({ method: 'POST' }, { status: 422 })
    const values = { address: { lid: 'a', name: 'Work' } }
    expect((await save(values)).error.status).toBe(422)
    expect(api.db.get('orders', '1').address).toMatchObject({ id: '1' })
    await save(values)
    expect(api.db.list('addresses').map(({ name }) => name)).toEqual(['Work'])
  })

  test('while it has a row whose move is refused', async () => {
    const { save, lines } = await open({ owned })
    const { error } = await save({ items: [{ id: '2', options: [{ id: '1', name: '' }] }] })
    expect(error.fieldErrors).toEqual({ 'items.0.options.0.name': ['is blank'] })
    expect(lines).toEqual(['PATCH /options/1'])
  })
})

describe('lock versions', () => {
  test.each([false, true])('a save does not conflict with itself, with atomic: %s', async (atomic) => {
    const { opened, save, api, lines } = await open({ api: lockedShop(), owned, atomic })
    const { error } = await save({ status: 'paid', notes: [...opened.notes, { lid: 'a', name: 'Knock' }] })
    expect(error).toBeUndefined()
    // A second update would have no version to send after a 204.
    expect(lines.filter((line) => line.startsWith('PATCH'))).toHaveLength(atomic ? 0 : 1)
    expect(api.db.get('orders', '1')).toMatchObject({ status: 'paid', notes: { length: 3 } })
  })

  test('saveAnyway sends every field that was refused since the conflict began', async () => {
    const { save, api, result } = await open({ api: lockedShop() })
    api.db.update('orders', { id: '1', lock: 2 })
    await save({ status: 'paid' })
    await save({ memo: 'Mine' })
    await run(result.current.saveAnyway)
    expect(api.db.get('orders', '1')).toMatchObject({ status: 'paid', memo: 'Mine' })
  })

  test('saveAnyway reads the newest version where the resource is written', async () => {
    const api = lockedShop()
    const fetch = (url, init) => api.fetch(url.replace('/cart', '/orders/1'), init)
    const { save, result, lines } = await open({ api: { fetch }, path: '/cart' })
    api.db.update('orders', { id: '1', lock: 2 })
    await save({ status: 'paid' })
    await run(result.current.saveAnyway)
    expect(lines).toEqual(['PATCH /cart', 'GET /cart', 'PATCH /cart'])
  })
})

test('coalesced edits of a row both arrive, though only one names its type', async () => {
  const { save, api } = await open({ owned, delay: 400, coalesce: true })
  await save({ items: [{ type: 'items', id: '1', name: 'Chai' }] })
  await save({ items: [{ id: '1', quantity: 2 }] })
  await pass(400)
  expect(api.db.get('items', '1')).toMatchObject({ name: 'Chai', quantity: 2 })
})

describe('cancel', () => {
  const autosave = { delay: 400, coalesce: true }

  test('what it rolled back is not sent with the next save', async () => {
    const { save, api, result, hold } = await open(autosave)
    const release = hold()
    await save({ memo: 'First' })
    await pass(400)
    await save({ status: 'oops' })
    await run(result.current.cancel)
    await save({ memo: 'Second' })
    await release()
    await pass(400)
    expect(api.db.get('orders', '1')).toMatchObject({ status: 'new', memo: 'Second' })
  })

  test('of one row leaves the rest of that save to be sent', async () => {
    const { save, api, result } = await open({ ...autosave, owned })
    await save({ status: 'paid', items: [{ id: '1' }] })
    await run(() => result.current.cancel({ id: '2' }))
    await save({ memo: 'A' })
    await save({ memo: 'AB' })
    await pass(400)
    expect(api.db.get('orders', '1')).toMatchObject({ status: 'paid', memo: 'AB', items: { length: 2 } })
  })

  test('does not hide the failure of a save that was sent already', async () => {
    const { save, api, result, hold } = await open(autosave)
    const release = hold()
    api.failNext({ method: 'PATCH' })
    const first = await save({ memo: 'First' })
    await pass(400)
    await save({ status: 'oops' })
    await run(result.current.cancel)
    await release()
    expect([first.error.status, result.current.error?.status]).toEqual([500, 500])
  })

  test('after a double click, neither save succeeds', async () => {
    const onSuccess = vi.fn()
    const { save, result } = await open({ delay: 400, onSuccess })
    const saves = [await save({ status: 'paid' }), await save({ status: 'paid' })]
    await run(result.current.cancel)
    expect(saves.map(({ error }) => error?.name)).toEqual(['AbortError', 'AbortError'])
    expect(onSuccess).not.toHaveBeenCalled()
  })
})

describe('on pages of blocks', () => {
  const block = { attributes: { altText: attr.string() } }
  const schema = defineSchema({
    pages: {
      subtypes: ['posts'],
      attributes: { title: attr.string() },
      relationships: { blocks: toMany(['photos', 'videos']), cover: toOne('covers', { inverse: 'page' }) },
    },
    posts: {},
    covers: { ...block, relationships: { page: toOne('pages') } },
    photos: block,
    videos: block,
  })
  const blocks = ['photos', 'videos'].map((type) => ({ type, id: '1' }))

  function openPage({ generateId, ...options } = {}) {
    const one = [{ id: '1', altText: 'Old' }]
    const api = createMockApi({
      schema,
      keys: 'kebab',
      baseUrl: BASE_URL,
      data: {
        pages: [{ id: '1', title: 'Home', blocks, cover: '1' }],
        photos: one,
        videos: one,
        covers: one,
      },
      validate: { covers: ({ altText }) => ({ altText: altText === '' && 'is blank' }) },
    })
    const owned = ['blocks', 'cover']
    const read = { type: 'pages', id: '1', include: owned }
    return open({ api, read, owned, client: { schema, keys: 'kebab', generateId }, ...options })
  }

  test('an id that two types have is refused without its type', async () => {
    const { save, lines } = await openPage()
    const { error } = await save({ blocks: [{ id: '1', altText: 'New' }] })
    expect([error?.message, lines]).toEqual([
      expect.stringMatching('blocks.0.type: expected photos or videos'),
      [],
    ])
  })

  test('a new row that gets another type is made again as that', async () => {
    const { save, api } = await openPage()
    await save({ blocks: [{ lid: 'a', type: 'photos', altText: 'New' }] })
    await save({ blocks: [{ lid: 'a', type: 'videos', altText: 'New' }] })
    await save({ blocks: [{ lid: 'a', type: 'videos', altText: 'Newer' }] })
    expect([api.db.list('photos'), api.db.list('videos')]).toMatchObject([[], [{ altText: 'Newer' }]])
  })

  test('the values choose the subtype of a new resource', async () => {
    const { save } = await openPage({ given: () => null })
    expect((await save({ type: 'covers', title: 'News' })).error?.message).toMatch('expected pages or posts')
    expect((await save({ type: 'posts', title: 'News' })).value.type).toBe('posts')
  })

  test.each([false, true])(
    'a has-one row is replaced, with client-made ids and atomic: %s',
    async (atomic) => {
      let count = 100
      const { save, api } = await openPage({ atomic, generateId: () => `${++count}` })
      const { error } = await save({ cover: { lid: 'a', altText: '' } })
      expect(error.fieldErrors).toEqual({ 'cover.altText': ['is blank'] })
      await save({ cover: { lid: 'a', altText: 'New' } })
      await save({ cover: { lid: 'a', altText: 'Newer' } })
      expect(api.db.list('covers')).toMatchObject([{ altText: 'Newer', page: { id: '1' } }])
    },
  )
})

test('with no schema, a later save can empty a to-many', async () => {
  const { save, api } = await open({ client: { schema: undefined } })
  await save({ tags: [{ type: 'tags', id: '2' }] })
  expect((await save({ tags: [] })).error).toBeUndefined()
  expect(api.db.get('orders', '1').tags).toEqual([])
})

describe.each([false, true])(
  'with client-made ids and atomic: %s, a create whose response was lost',
  (atomic) => {
    const jam = { lid: 'a', name: 'Jam', quantity: 1 }

    async function loseCreate(hasArrived) {
      const api = mockShop()
      let count = 10
      const lose = vi.fn().mockReturnValueOnce(true)
      const fetch = async (url, init) => {
        if (init.method !== 'POST' || !lose()) return api.fetch(url, init)
        if (hasArrived) await api.fetch(url, init)
        throw new TypeError('Failed to fetch')
      }
      const { opened, save } = await open({
        api,
        owned,
        atomic,
        client: { fetch, generateId: () => `${++count}` },
      })
      expect((await save({ items: [...opened.items, jam] })).error.name).toBe('NetworkError')
      return async (added) => {
        expect((await save({ items: [...opened.items, ...added] })).error).toBeUndefined()
        return api.db.list('items').map(({ name }) => name)
      }
    }

    test.each([true, false])(
      'is made once, with the newest values (it had arrived: %s)',
      async (hasArrived) => {
        const saveWith = await loseCreate(hasArrived)
        expect(await saveWith([{ ...jam, name: 'Honey' }])).toEqual(['Tea', 'Milk', 'Honey'])
      },
    )

    test('is deleted with its row', async () => {
      const saveWith = await loseCreate(true)
      expect(await saveWith([])).toEqual(['Tea', 'Milk'])
    })
  },
)

test("a row under a form library's own key fails, and the real row is not deleted for it", async () => {
  const { opened, save, api } = await open({ owned })
  const { error } = await save({
    items: [{ ...opened.items[0], id: 'a-key', options: undefined }, opened.items[1]],
  })
  expect([error.status, api.db.list('items').length]).toEqual([404, 2])
})

test('a row that two owned relationships share is saved, and stays until both have let go of it', async () => {
  const schema = defineSchema({
    orders: { relationships: { billing: toOne('addresses'), shipping: toOne('addresses') } },
    addresses: { attributes: { name: attr.string() } },
  })
  const data = { orders: [{ id: '1', billing: '1', shipping: '1' }], addresses: [{ id: '1', name: 'Home' }] }
  const include = ['billing', 'shipping']
  const { opened, save, api } = await open({
    api: createMockApi({ schema, baseUrl: BASE_URL, data }),
    read: { ...order, include },
    client: { schema },
    owned: include,
  })
  await save({ ...opened, shipping: { id: '1', name: 'Cabin' } })
  await save({ billing: null })
  expect(api.db.list('addresses')).toMatchObject([{ name: 'Cabin' }])
  await save({ shipping: null })
  expect(api.db.list('addresses')).toEqual([])
})
