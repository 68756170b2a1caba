import { changes, defineSchema, toMany, toOne } from '@sideload/core'
import { describe, expect, test, vi } from 'vitest'
import { issue, tracker } from '../../core/test/tracker'
import { wire } from '../../core/test/wire'
import { heldServer } from './held-server'
import { openPage } from './offline-app'
import { createOrigin } from './origin'
import { mountReloadable } from './reload'
import { click, ids, mutate, setOnline } from './writing'

const server = heldServer()
const PATCH = 'PATCH /issues/1'
const attributesOf = ({ body }) => body.data.attributes

async function openEditor(options = {}, attributes = {}) {
  const mounted = mountReloadable(
    (app) => ({
      detail: app.useResource('issues', '1'),
      save: app.useMutation('issues', 'update', options),
      other: app.useMutation('issues', 'update', options),
      watch: app.useAction('issues', { path: 'issues/{id}/watch' }),
      plain: app.useMutation('issues', 'update'),
    }),
    { schema: tracker },
  )
  await server.answer('GET /issues/1', { data: issue(1, attributes, { labels: ['labels:1'] }) })
  return mounted
}

describe('with coalesce', () => {
  /** Starts writes, each `[hook, fields]`, and gives how each ends. */
  const type = (ui, ...writes) =>
    click(() =>
      Promise.allSettled(writes.map(([hook, fields]) => ui[hook].mutateAsync({ id: '1', ...fields }))),
    )

  test('the updates that wait go as one request, and each gets its answer', async () => {
    const onResponse = vi.fn()
    const { ui, expectAlways } = await openEditor({ coalesce: true, onResponse })
    await mutate(ui.save, { id: '1', title: 'a' })
    const { done } = await type(
      ui,
      ['save', { title: 'ab' }],
      ['other', { body: 'b' }],
      ['save', { title: 'abc' }],
    )
    expect(attributesOf(await server.answer(PATCH))).toEqual({ title: 'a' })
    expect(ui.detail.data).toMatchObject({ title: 'abc', body: 'b', $pending: true })
    const request = await server.answer(PATCH, { data: issue(1, { title: 'ABC', body: 'b' }) })
    expect(attributesOf(request)).toEqual({ title: 'abc', body: 'b' })
    expect((await done).map(({ value }) => [value.title, value.$pending])).toEqual(
      Array(3).fill(['ABC', false]),
    )
    expect([onResponse.mock.calls.length, await server.untaken()]).toEqual([4, []])
    await expectAlways(({ detail }) => expect(detail.data).toMatchObject({ title: 'ABC', body: 'b' }))
  })

  test('they fail together, and a later one is still sent', async () => {
    const { ui } = await openEditor({ coalesce: true })
    await setOnline(false)
    const { done } = await type(ui, ['save', { title: 'a' }], ['save', { title: 'ab' }])
    await setOnline(true)
    const request = await server.take(PATCH)
    await mutate(ui.save, { id: '1', body: 'Later' })
    await request.refuse()
    expect((await done).map(({ reason }) => reason.status)).toEqual([422, 422])
    expect(ui.detail.data).toMatchObject({ title: 'Issue 1', body: 'Later' })
    expect(attributesOf(await server.take(PATCH))).toEqual({ body: 'Later' })
  })

  /** Makes the writes offline, and has the server refuse the one request that they become. */
  async function refuseTogether(writes, pointer, options = {}) {
    const { ui } = await openEditor({ coalesce: true, ...options })
    await setOnline(false)
    const { done } = await type(ui, ...writes.map((fields) => ['title' in fields ? 'save' : 'other', fields]))
    await setOnline(true)
    await (await server.take(PATCH)).refuse(422, [{ detail: 'Refused', source: { pointer } }])
    return { ui, outcomes: async () => (await done).map(({ reason }) => reason?.status ?? 'saved') }
  }

  test.each([
    [[{ title: '' }, { body: 'Long' }], { body: 'Long' }, [422, 'saved']],
    [[{ body: 'Long' }, { title: '' }], { body: 'Long' }, ['saved', 422]],
    [
      [{ title: 'a' }, { body: 'L' }, { title: '' }, { body: 'Long' }],
      { body: 'Long' },
      [422, 'saved', 422, 'saved'],
    ],
    [[{ title: '', body: 'L' }, { body: 'Long' }], { body: 'Long' }, [422, 'saved']],
    [[{ title: 'a', body: 'Long' }, { title: '' }], { title: 'a', body: 'Long' }, ['saved', 422]],
  ])('of %j, a refusal of the title spares %j', async (writes, spared, expected) => {
    const statuses = []
    const onResponse = ({ status }) => statuses.push(status)
    const { ui, outcomes } = await refuseTogether(writes, '/data/attributes/title', { onResponse })
    expect(ui.detail.data).toMatchObject({ title: 'Issue 1', ...spared, $pending: true })
    expect(attributesOf(await server.answer(PATCH))).toEqual(spared)
    expect([await outcomes(), await server.untaken()]).toEqual([expected, []])
    expect(statuses.sort()).toEqual(expected.map((one) => (one === 'saved' ? 204 : one)).sort())
  })

  test('after a refusal that names no field, only updates of the same fields go together', async () => {
    const { ui, outcomes } = await refuseTogether([
      { title: 'a' },
      { title: '' },
      { body: 'L' },
      { body: 'Long' },
    ])
    const title = await server.take(PATCH)
    await title.refuse()
    expect([title, await server.answer(PATCH)].map(attributesOf)).toEqual([{ title: '' }, { body: 'Long' }])
    expect([await outcomes(), ui.detail.data.body]).toEqual([[422, 422, 'saved', 'saved'], 'Long'])
  })

  test('an outbox sends the spared update too, after a reload', async () => {
    const first = await openPage(createOrigin(), { writes: { coalesce: true } })
    await setOnline(false)
    await mutate(first.ui.update, { id: '1', tags: ['1'] })
    await mutate(first.ui.update, { id: '1', title: '' })
    const { ui } = await first.reload()
    await setOnline(true)
    await (
      await server.take('PATCH /articles/1')
    ).refuse(422, [{ source: { pointer: '/data/attributes/title' } }])
    expect(Object.keys((await server.answer('PATCH /articles/1')).body.data)).toEqual([
      'type',
      'id',
      'relationships',
    ])
    expect([ui.state.waiting, ui.state.failed.map(({ resource }) => resource.title)]).toEqual([[], ['']])
  })

  test('a retry sends them again, with what has come since', async () => {
    const { ui } = await openEditor({ coalesce: true, retry: 1, retryDelay: 0 })
    await setOnline(false)
    const { done } = await type(ui, ['save', { title: 'a' }], ['save', { title: 'ab' }])
    await setOnline(true)
    const request = await server.take(PATCH)
    await mutate(ui.save, { id: '1', body: 'b' })
    await request.drop()
    expect(attributesOf(await server.answer(PATCH))).toEqual({ title: 'ab', body: 'b' })
    expect((await done).map(({ status }) => status)).toEqual(['fulfilled', 'fulfilled'])
    expect([ui.detail.data.$pending, await server.untaken()]).toEqual([false, []])
  })

  test('none passes another kind of write', async () => {
    const { ui } = await openEditor({ coalesce: true })
    await setOnline(false)
    await type(
      ui,
      ['save', { title: 'a' }],
      ['plain', { title: 'b' }],
      ['save', { title: 'c' }],
      ['save', { title: 'd' }],
    )
    await setOnline(true)
    for (const title of 'abd') expect(attributesOf(await server.answer(PATCH))).toEqual({ title })
  })

  test('edits of a to-many add up', async () => {
    const { ui } = await openEditor({ coalesce: true })
    await setOnline(false)
    for (const label of ['2', '3']) {
      const before = ui.detail.data
      await mutate(ui.save, changes(before, { ...before, labels: [...before.labels, label] }))
    }
    await setOnline(true)
    const { body } = await server.answer(PATCH)
    expect([ids(body.data.relationships.labels.data), await server.untaken()]).toEqual([['1', '2', '3'], []])
  })

  test('one that needs a create that has failed fails alone', async () => {
    const { ui } = mountReloadable(
      (app) => ({
        people: app.useCollection('people'),
        hire: app.useMutation('people', 'create'),
        save: app.useMutation('issues', 'update', { coalesce: true }),
      }),
      { schema: tracker },
    )
    await server.answer('GET /people', { data: [] })
    await mutate(ui.hire, { name: 'Ada' })
    const assignee = ui.people.data[0].id
    const { done } = await type(ui, ['save', { assignee }], ['save', { title: 'Typed' }])
    await server.answer('POST /people', { errors: [{ detail: 'Refused' }] }, 422)
    expect(attributesOf(await server.answer(PATCH))).toEqual({ title: 'Typed' })
    expect((await done).map(({ status }) => status)).toEqual(['rejected', 'fulfilled'])
  })

  test('a link of a resource to itself is not merged with a write to its other side', async () => {
    const relationships = { parent: toOne('folders', { inverse: 'children' }), children: toMany('folders') }
    const { ui } = mountReloadable(
      (app) => ({
        detail: app.useResource('folders', '1'),
        save: app.useMutation('folders', 'update', { coalesce: true }),
      }),
      { schema: defineSchema({ folders: { relationships } }) },
    )
    await server.answer('GET /folders/1', { data: wire('folders:1', {}, { parent: null, children: [] }) })
    await setOnline(false)
    await type(ui, ['save', { children: ['1'] }], ['save', { parent: '2' }])
    await setOnline(true)
    for (const name of ['children', 'parent'])
      expect(Object.keys((await server.answer('PATCH /folders/1')).body.data.relationships)).toEqual([name])
    expect([ui.detail.data.parent.id, ui.detail.data.children]).toEqual(['2', []])
  })

  test('logging out rejects those that were not sent', async () => {
    const { ui, app } = await openEditor({ coalesce: true })
    await setOnline(false)
    const { done } = await type(ui, ['save', { title: 'a' }], ['save', { title: 'ab' }])
    await click(() => app.queryClient.clear())
    expect((await done).map(({ status }) => status)).toEqual(['rejected', 'rejected'])
  })
})

test('of two merged results of changes, the last says how a to-many was edited', async () => {
  const { ui } = await openEditor()
  const opened = ui.detail.data
  const withLabels = (...more) => ({
    ...opened,
    labels: [...opened.labels, ...more.map((id) => ({ type: 'labels', id }))],
  })
  const [refused, draft] = [withLabels('2'), withLabels('2', '3')]
  await mutate(ui.save, { ...changes(refused, draft), ...changes(opened, draft) })
  expect(ids((await server.take(PATCH)).body.data.relationships.labels.data)).toEqual(['1', '2', '3'])
})

describe('a lock version', () => {
  const save = (ui, before, title) => mutate(ui.save, changes(before, { ...before, title }))

  test.each([false, true])("is brought forward past one's own saves, with coalesce: %s", async (coalesce) => {
    const { ui } = await openEditor({ coalesce }, { lock: 3 })
    const opened = JSON.parse(JSON.stringify(ui.detail.data))
    await save(ui, opened, 'a')
    await save(ui, opened, 'ab')
    for (const lock of [3, 4])
      expect(attributesOf(await server.answer(PATCH, { data: issue(1, { lock: lock + 1 }) })).lock).toBe(lock)
    await save(ui, opened, 'abc')
    expect(attributesOf(await server.take(PATCH))).toEqual({ title: 'abc', lock: 5 })
  })

  test('is brought forward past a write of the client whose result is pushed', async () => {
    const { ui, app } = await openEditor({}, { lock: 3 })
    const opened = ui.detail.data
    const saved = app.client.update('issues', changes(opened, { title: 'a' }))
    await server.answer(PATCH, { data: issue(1, { lock: 4 }) })
    await click(async () => app.cache.push(await saved))
    await save(ui, opened, 'ab')
    expect(attributesOf(await server.answer(PATCH, { data: issue(1, { lock: 5 }) })).lock).toBe(4)

    await click(async () => app.cache.push(await saved))
    await save(ui, opened, 'abc')
    expect(attributesOf(await server.take(PATCH)).lock).toBe(5)
  })

  test('is still brought forward when the result of an earlier write is pushed late', async () => {
    const { ui, app } = await openEditor({}, { lock: 4 })
    const opened = ui.detail.data
    const earlier = app.client.update('issues', { id: '1', title: 'a', lock: 3 })
    await server.answer(PATCH, { data: issue(1, { lock: 4 }) })
    await save(ui, opened, 'ab')
    await server.answer(PATCH, { data: issue(1, { lock: 5 }) })
    await click(async () => app.cache.push(await earlier))
    await save(ui, opened, 'abc')
    expect(attributesOf(await server.take(PATCH)).lock).toBe(5)
  })

  test("is not brought forward past someone else's", async () => {
    const { ui, app } = await openEditor({}, { lock: 3 })
    const opened = ui.detail.data
    await click(() => app.cache.push({ data: issue(1, { lock: 4 }) }))
    await save(ui, ui.detail.data, 'From the newer one')
    await server.answer(PATCH, { data: issue(1, { lock: 5 }) })
    await mutate(ui.save, changes(opened, { ...ui.detail.data, title: 'From the older one' }))
    expect(attributesOf(await server.take(PATCH)).lock).toBe(3)
  })

  test.each([
    [4, 4],
    [5, 3],
  ])('after an own write that sent none and got %i is sent as %i', async (answered, sent) => {
    const { ui } = await openEditor({}, { lock: 3 })
    const opened = ui.detail.data
    await mutate(ui.plain, { id: '1', body: 'b' })
    await server.answer(PATCH, { data: issue(1, { lock: answered }) })
    await save(ui, opened, 'a')
    expect(attributesOf(await server.take(PATCH)).lock).toBe(sent)
  })

  test("is not brought forward by an action that may only have brought word of someone else's", async () => {
    const { ui } = await openEditor({}, { lock: 3 })
    const opened = ui.detail.data
    await mutate(ui.watch, { id: '1' })
    await server.answer('POST /issues/1/watch', { data: issue(1, { title: 'Theirs', lock: 4 }) })
    await save(ui, opened, 'Mine')
    expect(attributesOf(await server.take(PATCH)).lock).toBe(3)
  })

  test('is read again after a conflict', async () => {
    const { ui } = await openEditor({}, { lock: 3 })
    await save(ui, ui.detail.data, 'Mine')
    await (await server.take(PATCH)).refuse(409)
    await server.answer('GET /issues/1', { data: issue(1, { title: 'Theirs', lock: 4 }) })
    expect([ui.save.error.status, ui.detail.data.lock]).toEqual([409, 4])
  })

  test('may be a read-only date, which goes back as the server wrote it', async () => {
    const { ui } = mountReloadable(
      (app) => ({ page: app.useResource('pages', '1'), save: app.useMutation('pages', 'update') }),
      { schema: tracker },
    )
    const saved = (savedAt) => ({ data: wire('pages:1', { text: '', savedAt }) })
    await server.answer('GET /pages/1', saved('2030-01-01T01:00:00.123456+01:00'))
    const opened = ui.page.data
    for (const text of ['a', 'ab']) await mutate(ui.save, changes(opened, { ...opened, text }))
    const first = await server.answer('PATCH /pages/1', saved('2030-01-02T00:00:00.654321Z'))
    const second = await server.take('PATCH /pages/1')
    expect([first, second].map((request) => attributesOf(request).savedAt)).toEqual([
      '2030-01-01T01:00:00.123456+01:00',
      '2030-01-02T00:00:00.654321Z',
    ])
  })
})
