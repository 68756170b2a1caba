import { attr, defineSchema, toOne } from '@sideload/core'
import { describe, expect, test, vi } from 'vitest'
import { wire } from '../../core/test/wire'
import { heldServer } from './held-server'
import { goOffline, goOnline, NOTHING, openPage, types } from './offline-app'
import { createOrigin } from './origin'
import sample from './outbox-v1.json'
import { click, mutate } from './writing'

const server = heldServer()

const COUNT = 'sideload-outbox:default:ada:0'
const asStored = (values) =>
  new Map(Object.entries(values).map(([key, value]) => [key, JSON.stringify(value)]))

/** Edits articles 1 and 2 offline, lets `change` at the storage, and reloads. */
async function reloadAfter(change, options, first) {
  const origin = createOrigin()
  const page = await openPage(origin, first)
  await goOffline()
  for (const id of ['1', '2']) await mutate(page.ui.update, { id, title: `Edit ${id}` })
  page.crash()
  change(origin.data)
  await goOnline()
  return { origin, page: await page.reload(options) }
}

describe('format 1', () => {
  test('opens whole', async () => {
    const origin = createOrigin({ data: asStored(sample) })
    const { ui, warnings } = await openPage(origin)
    expect(
      (await server.answer('POST /comments', { data: wire('comments:1') }, 201)).body.data.relationships
        .article.data.id,
    ).toBe('7')
    expect((await server.answer('PATCH /articles/1')).body.data.attributes).toEqual({
      title: 'Second',
      lock: 2,
    })
    expect(ui.state.failed.map(({ action, error }) => [action, error.status])).toEqual([['action', 422]])
    expect([ui.state.waiting, warnings]).toEqual([[], []])
  })

  test('is what is written', async () => {
    const origin = createOrigin()
    const first = await openPage(origin)
    await goOffline()
    await mutate(first.ui.create, { title: 'On a train' })
    await mutate(first.ui.comment, { body: 'First', article: first.ui.state.waiting[0].resource.id })
    for (const title of ['First', 'Second']) await mutate(first.ui.update, { id: '1', title, lock: 1 })
    await mutate(first.ui.publish, { id: '2', body: { meta: { at: 'noon' } } })
    await first.reload({ retryDelay: 60_000 })
    await goOnline()
    await server.answer('POST /articles', { data: wire('articles:7') }, 201)
    await (await server.take('POST /comments')).refuse(503)
    await server.answer('PATCH /articles/1', { data: wire('articles:1', { lock: 2 }) })
    await (await server.take('PATCH /articles/1')).refuse(503)
    await (await server.take(/publish/)).refuse()

    const withoutChance = (data) =>
      [...data].map((entry) => entry.join(' ').replace(/[\da-f-]{36}|\d{16}|sideload-temp-\w+/g, '*'))
    // The sample is from before writes had authors.
    const author = /,"by":\{"tab":"\w+","at":\*,"seen":\{\}\}/
    const written = withoutChance(origin.data)
    expect(written.filter((text) => author.test(text))).toHaveLength(3)
    expect(written.map((text) => text.replace(author, ''))).toEqual(withoutChance(asStored(sample)))
  })
})

describe.each([
  ['cut short', (text) => text.slice(0, -9), 'is damaged'],
  ['of another shape', (text) => text.replace('"operations":[', '"operations":[7,'), 'is damaged'],
  ['null', () => 'null', 'is damaged'],
  ['of a later format', (text) => text.replace('"format":1', '"format":2'), 'has the format version 2'],
])('an entry that is %s', (_, damage, problem) => {
  test('is reported and kept as it is, until it is discarded, and the others go out', async () => {
    let text
    const { origin, page } = await reloadAfter((data) =>
      data.set(`${COUNT}:0`, (text = damage(data.get(`${COUNT}:0`)))),
    )
    await server.answer('PATCH /articles/2')
    await mutate(page.ui.update, { id: '3', title: 'Later' })
    await server.answer('PATCH /articles/3')
    const [entry] = page.ui.state.failed
    await click(entry.retry)
    expect([entry.action, entry.error.message, ...page.warnings]).toEqual([
      'unreadable',
      ...Array(2).fill(expect.stringMatching(problem)),
    ])
    expect([origin.data.get(`${COUNT}:0`), await server.untaken()]).toEqual([text, []])
    await click(entry.discard)
    expect([page.ui.state, origin.data.size]).toEqual([NOTHING, 0])
  })
})

test('entries are found though their count is damaged', async () => {
  await reloadAfter((data) => data.set(COUNT, '{'))
  await server.answer('PATCH /articles/1')
  expect(await server.untaken()).toEqual(['PATCH /articles/2'])
})

test('each entry is read once at the start', async () => {
  const origin = createOrigin()
  const first = await openPage(origin)
  await goOffline()
  for (const id of ['1', '2']) await mutate(first.ui.update, { id, title: `Edit ${id}` })
  const { storage } = origin.openPage()
  const getItem = vi.fn(storage.getItem)
  const page = await first.reload({ outbox: { storage: { ...storage, getItem } } })
  const cells = getItem.mock.calls.flat().filter((key) => key.startsWith(`${COUNT}:`))
  expect([cells, page.ui.state.waiting.length]).toEqual([[`${COUNT}:0`, `${COUNT}:1`], 2])
})

describe('a schema that has changed since', () => {
  test('sends what was saved, under the wire names that it had', async () => {
    const articles = { attributes: { headline: attr.string() }, relationships: { tags: toOne('tags') } }
    const { page } = await reloadAfter(() => {}, { schema: defineSchema({ ...types, articles }) })
    expect((await server.answer('PATCH /articles/1')).body.data.attributes).toEqual({ title: 'Edit 1' })
    expect(page.listed()).toEqual({ waiting: ['update articles'], failed: [] })
  })

  test('leaves out an `include` that it no longer has', async () => {
    const schema = defineSchema({ ...types, articles: { attributes: { title: attr.string() } } })
    await reloadAfter(() => {}, { schema, writes: {} }, { writes: { include: ['tags'] } })
    expect(await server.untaken()).toEqual(['PATCH /articles/1'])
  })

  test('and has lost the type fails the write unsent', async () => {
    const { page } = await reloadAfter(() => {}, { schema: defineSchema({ posts: types.tags }) })
    expect(page.ui.state.failed.map(({ error }) => error.message)).toEqual(
      Array(2).fill(expect.stringMatching('no type "articles"')),
    )
    expect(await server.untaken()).toEqual([])
  })
})

describe('a storage', () => {
  /** It takes no change that makes it hold more, once `isFull`. */
  async function openWithQuota(options) {
    const origin = createOrigin()
    const quota = { isFull: false }
    const around = (change, key, value = '') => {
      if (quota.isFull && value.length > (origin.data.get(key)?.length ?? 0))
        throw new Error('QuotaExceededError')
      change()
    }
    return { origin, quota, page: await openPage(origin, { around, ...options }) }
  }

  test('that is full leaves a new write in memory, says so, and keeps the stored ones', async () => {
    const { origin, quota, page } = await openWithQuota()
    await goOffline()
    await mutate(page.ui.update, { id: '1', title: 'Stored' })
    quota.isFull = true
    await mutate(page.ui.update, { id: '1', title: 'In memory' })
    expect([origin.text().includes('Stored'), page.warnings]).toEqual([
      true,
      [expect.stringMatching('not stored.*Quota')],
    ])
    await goOnline()
    for (const title of ['Stored', 'In memory'])
      expect((await server.answer('PATCH /articles/1')).body.data.attributes).toEqual({ title })
    expect(origin.data.size).toBe(0)
  })

  test('that is full still notes that a create was sent', async () => {
    const { quota, page } = await openWithQuota()
    await goOffline()
    await mutate(page.ui.create, { title: 'New' })
    quota.isFull = true
    await goOnline()
    await server.take('POST /articles')
    const next = await page.reload()
    expect([next.listed().failed, await server.untaken()]).toEqual([['create articles'], []])
  })

  test('that is full keeps a write whose key it has no room for', async () => {
    const { quota, page } = await openWithQuota({ outbox: { idempotencyHeader: 'Idempotency-Key' } })
    await goOffline()
    await mutate(page.ui.create, { title: 'New' })
    const { id } = page.ui.state.waiting[0]
    quota.isFull = true
    await goOnline()
    await (await server.take('POST /articles')).refuse(502)
    await server.take('POST /articles')
    await page.reload()
    await server.take('POST /articles')
    expect(server.requests.map(({ headers }) => headers.get('idempotency-key'))).toEqual([id, id, id])
  })

  test('that fails once to remove a write does not let it undo a later one', async () => {
    const refusals = [new Error('Busy')]
    const around = (change, _, value) =>
      value === undefined && refusals.length > 0 ? Promise.reject(refusals.pop()) : change()
    const page = await openPage(createOrigin(), { around })
    for (const title of ['Older', 'Newer']) {
      await mutate(page.ui.update, { id: '1', title })
      await server.answer('PATCH /articles/1')
    }
    await page.reload()
    expect([refusals, await server.untaken()]).toEqual([[], []])
  })

  test('that cannot be read at first has its writes go before a new one', async () => {
    const origin = createOrigin()
    const first = await openPage(origin)
    await goOffline()
    await mutate(first.ui.update, { id: '1', title: 'Older' })
    const { storage } = origin.openPage()
    let isBusy = true
    const getItem = (key) => (isBusy ? Promise.reject(new Error('Busy')) : storage.getItem(key))
    const { ui } = await first.reload({ outbox: { storage: { ...storage, getItem } } })
    await goOnline()
    isBusy = false
    await mutate(ui.update, { id: '1', title: 'Newer' })
    for (const title of ['Older', 'Newer'])
      expect((await server.answer('PATCH /articles/1')).body.data.attributes).toEqual({ title })
  })

  test('that throws at everything leaves writes as they are with no outbox', async () => {
    const refuse = () => Promise.reject(new Error('SecurityError'))
    const storage = { getItem: refuse, setItem: refuse, removeItem: refuse }
    const { ui, outbox, warnings } = await openPage(createOrigin(), { outbox: { storage } })
    await outbox.ready
    await mutate(ui.update, { id: '1', title: 'Edited' })
    await server.answer('PATCH /articles/1')
    expect([ui.update.isSuccess, ...warnings]).toEqual([
      true,
      expect.stringMatching('cannot read'),
      expect.stringMatching('not stored'),
    ])
  })
})
