import { changes } from '@sideload/core'
import { describe, expect, test } from 'vitest'
import { wire } from '../../core/test/wire'
import { heldServer } from './held-server'
import { goOffline, goOnline, NOTHING, openPage } from './offline-app'
import { createOrigin } from './origin'
import { click, mutate } from './writing'

const server = heldServer()

const refuse = async (route, status) => (await server.take(route)).refuse(status)

/** Makes a write offline, reloads, and has the server refuse it. */
async function failAfterReload(write, options) {
  const origin = createOrigin()
  const first = await openPage(origin, options)
  await goOffline()
  await write(first.ui)
  const page = await first.reload({ useHooks: undefined })
  await goOnline()
  await refuse(/^(?!GET)/)
  return { origin, page, entry: page.ui.state.failed[0] }
}

describe('retry(fields)', () => {
  test.each(['this tab', 'another tab'])(
    'in %s saves a refused create, and then what needed it',
    async (where) => {
      const origin = createOrigin({ hasTabs: true })
      const [page, other] = [await openPage(origin), await openPage(origin)]
      await goOffline()
      await mutate(page.ui.create, { title: '', tags: ['1'] })
      const { id } = page.ui.state.waiting[0].resource
      await mutate(page.ui.comment, { body: 'First', article: id })
      await mutate(page.ui.update, { id, title: 'Edited' })
      await goOnline()
      await refuse('POST /articles')
      expect(other.listed().failed).toEqual(['create articles', 'create comments', 'update articles'])

      await click(() =>
        (where === 'this tab' ? page : other).ui.state.failed[0].retry({ title: 'Corrected' }),
      )
      expect(other.ui.state.waiting[0].resource.title).toBe('Corrected')
      const { body } = await server.answer('POST /articles', { data: wire('articles:7') }, 201)
      expect(body.data).toEqual({
        ...wire('articles:7', { title: 'Corrected' }, { tags: ['tags:1'] }),
        id: undefined,
      })
      await server.answer('POST /comments', { data: wire('comments:3') }, 201)
      await server.answer('PATCH /articles/7')
      expect([page.listed(), other.listed(), origin.data.size]).toEqual([NOTHING, NOTHING, 0])
    },
  )

  test('is stored, with a new key', async () => {
    const outbox = { idempotencyHeader: 'Idempotency-Key' }
    const { page, entry } = await failAfterReload(({ create }) => mutate(create, { title: '' }), { outbox })
    await goOffline()
    await click(() => entry.retry({ ...entry.resource, title: 'Corrected' }))
    await page.reload()
    await goOnline()
    const { body, headers } = await server.take('POST /articles')
    expect(body.data.attributes).toEqual({ title: 'Corrected' })
    expect(headers.get('idempotency-key')).not.toMatch(entry.id)
  })

  test('with the newest lock version settles a conflict', async () => {
    const { entry } = await failAfterReload(({ update }) =>
      mutate(update, { id: '1', title: 'Mine', lock: 1 }),
    )
    await click(() => entry.retry({ lock: 5 }))
    expect((await server.take('PATCH /articles/1')).body.data.attributes).toEqual({ title: 'Mine', lock: 5 })
  })

  test('leaves linked what the form of an edit did not show', async () => {
    const read = { include: ['tags'], filter: { 'tags.name': 'b' } }
    const useHooks = ({ useCollection }) => ({ feed: useCollection('articles', read) })
    const first = await openPage(createOrigin(), { useHooks })
    await server.answer('GET /articles', {
      data: [wire('articles:1', {}, { tags: ['tags:2'] })],
      included: [wire('tags:2')],
    })
    await goOffline()
    await mutate(first.ui.update, changes(first.ui.feed.data[0], { tags: [{ type: 'tags', id: '4' }] }))
    const { ui } = await first.reload({ useHooks: undefined })
    await goOnline()
    const readWhole = () =>
      server.answer('GET /articles/1/relationships/tags', { data: [wire('tags:1'), wire('tags:2')] })
    await readWhole()
    await refuse('PATCH /articles/1')
    await click(() => ui.state.failed[0].retry({ tags: ['5'] }))
    await readWhole()
    const { body } = await server.take('PATCH /articles/1')
    expect(body.data.relationships.tags.data.map(({ id }) => id)).toEqual(['1', '5'])
  })

  test('corrects the first operation of an atomic request', async () => {
    const { entry } = await failAfterReload(({ atomic }) =>
      mutate(atomic, (tx) =>
        tx.create('comments', { body: 'First', article: tx.create('articles', { title: '' }) }),
      ),
    )
    await click(() => entry.retry({ title: 'Corrected' }))
    const { body } = await server.take('POST /operations')
    expect(body['atomic:operations'].map(({ data }) => data.attributes)).toEqual([
      { title: 'Corrected' },
      { body: 'First' },
    ])
  })

  test('does not store a writeOnly value', async () => {
    const { origin, entry } = await failAfterReload(({ create }) => mutate(create, { title: 'New' }))
    await click(() => entry.retry({ password: 'SECRET' }))
    expect((await server.take('POST /articles')).body.data.attributes.password).toBe('SECRET')
    expect(origin.text()).toBe('')
  })

  test.each([
    ['a DOM event', new MouseEvent('click')],
    ['a plain event', { type: 'press', pointerType: 'mouse' }],
  ])('takes %s for no fields', async (_, event) => {
    const { entry } = await failAfterReload(({ create }) => mutate(create, { title: 'New' }))
    await click(() => entry.retry(event))
    expect((await server.take('POST /articles')).body.data.attributes).toEqual({ title: 'New' })
  })

  test.each([
    ['create', { titel: 'A' }, 'no field "titel"'],
    ['create', { title: 7 }, 'articles.title: expected'],
    ['update', { id: '2' }, 'id of the update of articles cannot be changed'],
    ['remove', { title: 'A' }, 'has none to correct'],
    ['publish', { title: 'A' }, 'has none to correct'],
  ])('of a %s refuses %j, and keeps the write', async (hook, fields, message) => {
    const { page, entry } = await failAfterReload((ui) => mutate(ui[hook], { id: '1', title: 'New' }))
    expect(() => entry.retry(fields)).toThrow(message)
    expect([page.outbox.getState().failed, await server.untaken()]).toEqual([[entry], []])
  })
})

test("stored writes go to the server's id, where that replaces the one from generateId", async () => {
  const origin = createOrigin({ hasTabs: true })
  const options = { generateId: (type) => `${type}-1` }
  const [first, other] = [await openPage(origin, options), await openPage(origin, options)]
  await goOffline()
  await mutate(first.ui.create, { title: 'New' })
  await mutate(first.ui.update, { id: 'articles-1', title: 'Edited' })
  await mutate(other.ui.comment, { body: 'First', article: 'articles-1' })
  await goOnline()
  const create = await server.take('POST /articles')
  await goOffline()
  await create.respond({ data: wire('articles:7') }, 201)
  other.crash()
  await first.reload()
  await goOnline()
  await server.answer('PATCH /articles/7')
  expect((await server.take('POST /comments')).body.data.relationships.article.data.id).toBe('7')
})
