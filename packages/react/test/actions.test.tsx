import { describe, expect, test, vi } from 'vitest'
import { issue, tracker } from '../../core/test/tracker'
import { person, wire } from '../../core/test/wire'
import { heldServer } from './held-server'
import { mountReloadable, storedState } from './reload'
import { click, ids, mutate, setOnline } from './writing'

const server = heldServer()
const CLOSE = 'POST /issues/1/close'

async function openIssue(options = {}, useMore = () => ({})) {
  const mounted = mountReloadable(
    (app) => ({
      detail: app.useResource('issues', '1'),
      update: app.useMutation('issues', 'update'),
      create: app.useMutation('issues', 'create'),
      close: app.useAction('issues', {
        path: 'issues/{id}/close',
        optimistic: () => ({ state: 'closed' }),
        ...options,
      }),
      ...useMore(app),
    }),
    { schema: tracker },
  )
  await server.answer('GET /issues/1', { data: issue(1, {}, { assignee: 'people:8' }) })
  return mounted
}

describe('an action on a resource', () => {
  test("shows its fields at once, sends only its body, and ends with the server's", async () => {
    const { ui, expectAlways } = await openIssue({ body: ({ reason }) => ({ meta: { reason } }) })
    const { done } = await click(() => ui.close.mutateAsync({ id: '1', reason: 'Done' }))
    expect(ui.detail.data).toMatchObject({ state: 'closed', $pending: true })
    const { body } = await server.answer(CLOSE, { data: issue(1, { state: 'archived', title: 'Closed' }) })
    expect(body).toEqual({ meta: { reason: 'Done' } })
    expect(await done).toBe(ui.detail.data)
    await expectAlways(({ detail }) =>
      expect(detail.data).toMatchObject({ state: 'archived', title: 'Closed', $pending: false }),
    )
    expect(await server.untaken()).toEqual([])
  })

  test('has a list refetch whose first response was on its way, and may be from before it', async () => {
    const { ui } = await openIssue({}, (app) => ({ labels: app.useRelated('issues', '1', 'labels') }))
    await mutate(ui.close, { id: '1' })
    await server.answer(CLOSE, {
      data: issue(1, { state: 'closed' }, { assignee: 'people:8', labels: [] }),
    })
    await server.answer('GET /issues/1/labels', { data: [wire('labels:5', { name: 'Old' })] })
    await server.answer('GET /issues/1/labels', { data: [] })
    expect(ui.labels.data).toEqual([])
  })

  test('has no body by default, and is pending even with nothing to show', async () => {
    const { ui } = await openIssue({ optimistic: undefined, method: 'put' })
    await mutate(ui.close, { id: '1' })
    const { body, headers } = await server.take('PUT /issues/1/close')
    expect([body, headers.get('content-type')]).toEqual([undefined, null])
    expect(ui.detail.data).toMatchObject({ state: 'open', $pending: true })
  })

  test('is taken back when it is refused, with errors by field', async () => {
    const { ui } = await openIssue()
    await mutate(ui.close, { id: '1' })
    const request = await server.take(CLOSE)
    await request.refuse(422, [{ detail: 'Has open tasks', source: { pointer: '/data/attributes/state' } }])
    expect([ui.detail.data.state, ui.close.error.fieldErrors]).toEqual([
      'open',
      { state: ['Has open tasks'] },
    ])
    expect(await server.untaken()).toEqual([])
  })

  test.each([[undefined], [{ meta: { ok: true } }], [{ data: wire('labels:3', { name: 'Done' }) }]])(
    'that is answered with %j keeps showing, and refetches its resource',
    async (answer) => {
      const { ui } = await openIssue()
      await mutate(ui.close, { id: '1' })
      await server.answer(CLOSE, answer)
      expect([ui.detail.data.state, ui.close.data?.name]).toEqual(['closed', answer?.data && 'Done'])
      await server.answer('GET /issues/1', { data: issue(1, { state: 'closed', title: 'By the server' }) })
      expect(ui.detail.data.title).toBe('By the server')
    },
  )

  test("keeps its place among its resource's writes, and waits offline", async () => {
    const { ui } = await openIssue()
    await setOnline(false)
    await mutate(ui.update, { id: '1', title: 'First' })
    await mutate(ui.close, { id: '1' })
    await mutate(ui.update, { id: '1', title: 'Last' })
    expect([ui.close.isPaused, await server.untaken()]).toEqual([true, []])
    await setOnline(true)
    for (const route of ['PATCH /issues/1', CLOSE, 'PATCH /issues/1']) {
      expect(await server.untaken()).toEqual([route])
      await server.answer(
        route,
        route === CLOSE ? { data: issue(1, { title: 'First', state: 'closed' }) } : undefined,
      )
    }
    expect(ui.detail.data).toMatchObject({ title: 'Last', state: 'closed' })
  })

  test('waits for the real id of a resource that is being created, in its path and its form', async () => {
    const body = ({ id }) => new URLSearchParams({ issue: id })
    const { ui } = await openIssue({ body }, (app) => ({ list: app.useCollection('issues') }))
    await server.answer('GET /issues', { data: [] })
    await mutate(ui.create, { title: 'New' })
    await mutate(ui.close, { id: ui.list.data[0].id })
    expect(ui.list.data[0].state).toBe('closed')
    await server.answer('POST /issues', { data: issue(7) }, 201)
    expect((await server.take('POST /issues/7/close')).text).toBe('issue=7')
  })

  test.each([
    ['an attribute', issue(1, { title: 'Pushed' }), issue(1, { title: 'Answered' })],
    ['a link', issue(1, {}, { assignee: 'people:7' }), issue(1, {}, { assignee: 'people:9' })],
  ])('is asked about when its answer and a push that crossed it disagree on %s', async (_, pushed, echo) => {
    const { ui, app } = await openIssue()
    await mutate(ui.close, { id: '1' })
    await click(() => app.cache.push({ data: pushed }))
    await server.answer(CLOSE, { data: echo })
    expect(ui.detail.data.assignee.id).not.toBe('9')
    await server.answer('GET /issues/1', { data: echo })
    expect(ui.detail.data.$raw).toMatchObject(echo)
  })

  test.each([
    ['names no link', {}, wire('issues:1', { title: 'Pushed' })],
    [
      'repeats the link that the app has named anew',
      { optimistic: () => ({ assignee: '9' }) },
      issue(1, {}, { assignee: 'people:8' }),
    ],
  ])('moves a link and its inverse, though a push that %s has crossed it', async (_, options, pushed) => {
    const { ui, app } = await openIssue(options, (app) => ({ old: app.useResource('people', '8') }))
    await server.answer('GET /people/8', { data: person(8, 'Ada', { issues: ['issues:1'] }) })
    await mutate(ui.close, { id: '1' })
    await click(() => app.cache.push({ data: pushed }))
    await server.answer(CLOSE, { data: issue(1, pushed.attributes, { assignee: 'people:9' }) })
    expect([ui.detail.data.assignee.id, ui.old.data.issues]).toEqual(['9', []])
  })

  test('refetches when it overlaps a write, as a read may have undone a value that only its response had', async () => {
    const { ui } = await openIssue({ optimistic: undefined })
    await mutate(ui.close, { id: '1' })
    await mutate(ui.create, { title: 'Other' })
    await server.answer('POST /issues', { data: issue(2) }, 201)
    await click(() => void ui.detail.refetch())
    await server.answer('GET /issues/1', { data: issue(1) })
    const closed = { data: issue(1, { state: 'closed' }) }
    await server.answer(CLOSE, closed)
    await server.answer('GET /issues/1', closed)
    expect(ui.detail.data.state).toBe('closed')
  })

  test('is not asked about when a push has only told of it first', async () => {
    const { ui, app } = await openIssue()
    const closed = { data: issue(1, { state: 'closed' }) }
    await mutate(ui.close, { id: '1' })
    await click(() => app.cache.push(closed))
    await server.answer(CLOSE, closed)
    expect([ui.detail.data.state, await server.untaken()]).toEqual(['closed', []])
  })

  test("refetches the lists of its resource's relationships, which its response does not show", async () => {
    const { ui } = await openIssue({}, (app) => ({ assignee: app.useRelated('issues', '1', 'assignee') }))
    await server.answer('GET /issues/1/assignee', { data: person(8, 'Ada') })
    await mutate(ui.close, { id: '1' })
    await server.answer(CLOSE, { data: issue(1, { state: 'closed' }) })
    await server.answer('GET /issues/1/assignee', { data: null })
    expect(ui.assignee.data).toBeNull()
  })

  test('moves the inverse of a link that the server changed', async () => {
    const { ui } = await openIssue({}, (app) => ({
      old: app.useResource('people', '8'),
      next: app.useResource('people', '9'),
    }))
    await server.answer('GET /people/8', { data: person(8, 'Ada', { issues: ['issues:1'] }) })
    await server.answer('GET /people/9', { data: person(9, 'Bob', { issues: [] }) })
    await mutate(ui.close, { id: '1' })
    await server.answer(CLOSE, { data: issue(1, {}, { assignee: 'people:9' }) })
    expect([ids(ui.old.data.issues), ids(ui.next.data.issues)]).toEqual([[], ['1']])
  })
})

test.each([
  [{}, ['GET /issues']],
  [{ invalidate: false }, []],
])('an action on a type, with %j, confirms its answer and then asks for %j', async (options, requests) => {
  const { ui } = await openIssue({ path: ({ label }) => `labels/${label}/close-all`, ...options }, (app) => ({
    list: app.useCollection('issues'),
    people: app.useCollection('people'),
  }))
  await server.answer('GET /issues', { data: [] })
  await server.answer('GET /people', { data: [] })
  await mutate(ui.close, { label: 'stale' })
  await server.answer('POST /labels/stale/close-all', { data: [issue(1, { state: 'closed' })] })
  expect([ui.detail.data.state, await server.untaken()]).toEqual(['closed', requests])
})

test.each([
  [{}, undefined, 'has {id}, but the input has no id'],
  [{ path: undefined }, { id: '1' }, 'path: expected a string'],
  [{ optimistic: () => ({ status: 'closed' }) }, { id: '1' }, 'issues has no field "status"'],
  [{ body: () => ({ meta: { log: new Blob(['x']) } }) }, { id: '1' }, '"log" is a file'],
  [{ body: async () => ({}) }, { id: '1' }, 'Await it first'],
  [{ body: () => new ReadableStream() }, { id: '1' }, 'a promise or a stream'],
  [{ body: () => ({}), method: 'GET' }, { id: '1' }, 'expected no body'],
])('an action with %j and the input %j is refused before it shows', async (options, input, message) => {
  const { ui } = await openIssue(options)
  await mutate(ui.close, input)
  expect(ui.close.error.message).toContain(message)
  expect([ui.detail.data.$pending, await server.untaken()]).toEqual([false, []])
})

describe('onResponse', () => {
  test.each([200, 429])('hears of a %i with its input, and nothing of it is stored', async (status) => {
    const onResponse = vi.fn()
    const { ui, app } = await openIssue({ onResponse })
    await mutate(ui.close, { id: '1' })
    const answer = status === 200 ? { data: issue(1) } : { errors: [{ detail: 'Later' }] }
    await server.answer(CLOSE, { ...answer, meta: { token: 'secret' } }, status, { ETag: 'secret-too' })
    const [[{ headers, ...rest }, input]] = onResponse.mock.calls
    expect([headers.get('etag'), rest, input]).toEqual([
      'secret-too',
      { status, meta: { token: 'secret' } },
      { id: '1' },
    ])
    expect(onResponse).toHaveBeenCalledOnce()
    expect(JSON.stringify(storedState(app))).not.toContain('secret')
  })

  test('that throws is the error, and the write stays made', async () => {
    const onResponse = () => {
      throw new Error('Oops')
    }
    const { ui } = await openIssue({ onResponse })
    await mutate(ui.close, { id: '1' })
    await server.answer(CLOSE, { data: issue(1, { state: 'closed' }) })
    expect([ui.close.error.message, ui.detail.data.state]).toEqual(['Oops', 'closed'])
  })
})

test("a mutation's path may be a function of its input", async () => {
  const path = ({ assignee }) => `people/${assignee}/issues/{id}`
  const { ui } = await openIssue({}, (app) => ({ move: app.useMutation('issues', 'update', { path }) }))
  await mutate(ui.move, { id: '1', assignee: '9' })
  expect(await server.untaken()).toEqual(['PATCH /people/9/issues/1'])
})

test('each mutation has a key that names its type and action, unless it is given one', async () => {
  const { ui, app } = await openIssue({}, ({ useAtomicMutation, useMutation }) => ({
    atomic: useAtomicMutation(),
    own: useMutation('issues', 'delete', { mutationKey: ['mine'] }),
  }))
  await mutate(ui.update, { id: '1', title: 'x' })
  await mutate(ui.close, { id: '1' })
  await mutate(ui.atomic, (tx) => tx.delete('issues', { id: '2' }))
  await mutate(ui.own, { id: '3' })
  const mutations = app.queryClient.getMutationCache().getAll()
  expect(mutations.map(({ options }) => options.mutationKey)).toEqual([
    ['sideload', 'default', 'issues', 'update'],
    ['sideload', 'default', 'issues', 'action', 'issues/{id}/close'],
    ['sideload', 'default', '', 'atomic'],
    ['mine'],
  ])
})
