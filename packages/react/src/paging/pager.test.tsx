import { byOffset } from '@sideload/core'
import { dehydrate, onlineManager } from '@tanstack/react-query'
import { describe, expect, test } from 'vitest'
import { heldServer } from '../../test/held-server'
import { byAda, click, feedOf, ids, mountAll, mutate, page } from '../../test/writing'

const server = heldServer()
const FIRST = 'GET /articles?page[number]=1'
const SECOND = 'GET /articles?page[number]=2'
const THIRD = 'GET /articles?page[number]=3'
const firstOnly = /^GET \/articles$/

async function openList(first = page([1, 2], 2), props = {}, appOptions = {}) {
  const mounted = mountAll(
    ({ useCollection, useMutation }, options) => ({
      list: useCollection('articles', { retry: false, ...options }),
      twin: useCollection('articles', { retry: false, ...options }),
      create: useMutation('articles', 'create'),
    }),
    { props, ...appOptions },
  )
  await server.answer('GET /articles', first)
  return mounted
}

describe.each([
  { name: 'appendNext', flag: 'isAppending', has: 'hasNext', link: 'next', both: ['1', '2'] },
  { name: 'prependPrevious', flag: 'isPrepending', has: 'hasPrevious', link: 'prev', both: ['2', '1'] },
])('$name', ({ name, flag, has, link, both }) => {
  const start = (to = 2) => page([1], undefined, { [link]: to && `/api/articles?page[number]=${to}` })

  test('calls at the same time share one request, from any hook', async () => {
    const { ui } = await openList(start())
    const { done } = await click(() => Promise.all([ui.list[name](), ui.list[name](), ui.twin[name]()]))
    expect([ui.list[flag], ui.twin[flag], ui.list.isFetching]).toEqual([true, true, false])
    expect(await server.untaken()).toEqual([SECOND])
    await server.answer(SECOND, page([2]))
    expect((await done).map(({ added }) => ids(added))).toEqual([['2'], ['2'], ['2']])
    expect([ids(ui.list.data), ui.list[flag], ui.list[has]]).toEqual([both, false, false])
  })

  test('during a refetch it waits, then follows the new link', async () => {
    const { ui } = await openList(start())
    await click(() => ui.list.refetch())
    await click(ui.list[name])
    expect([ui.list[flag], await server.untaken()]).toEqual([true, ['GET /articles']])
    await server.answer(firstOnly, start(3))
    await server.answer(THIRD, page([2]))
    expect(ids(ui.list.data)).toEqual(both)
  })

  test('it loads nothing when that refetch finds the end', async () => {
    const { ui } = await openList(start())
    await click(() => ui.list.refetch())
    const { done } = await click(ui.list[name])
    await server.answer(firstOnly, start(null))
    expect([await done, await server.untaken()]).toMatchObject([{ added: [], error: null }, []])
  })

  test('it still loads when that refetch fails', async () => {
    const { ui } = await openList(start())
    await click(() => ui.list.refetch())
    await click(ui.list[name])
    await (await server.take(firstOnly)).refuse(500)
    await server.answer(SECOND, page([2]))
    expect(ids(ui.list.data)).toEqual(both)
  })

  test('interrupted by a refetch, it loads again and drops the first response', async () => {
    const { ui, app } = await openList(start())
    const { done } = await click(ui.list[name])
    const interrupted = await server.take(SECOND)
    await click(() => app.cache.invalidate('articles'))
    await interrupted.respond(page(['stale']))
    await server.answer(firstOnly, start())
    await server.answer(SECOND, page([2]))
    expect([ids(ui.list.data), ids((await done).added)]).toEqual([both, ['2']])
  })

  test('a refetch for an included resource does not interrupt it', async () => {
    const { ui, app } = await openList(start(), { include: ['author'] })
    await click(ui.list[name])
    const loading = await server.take(`${SECOND}&include=author`)
    await click(() => app.cache.push({ data: byAda(1) }))
    await server.answer('GET /articles?include=author', { ...start(), ...feedOf(1) })
    await loading.respond(page([2]))
    expect([ids(ui.list.data), await server.untaken()]).toEqual([both, []])
  })

  test('an invalidation during such a refetch does', async () => {
    const { ui, app } = await openList(start(), { include: ['author'] })
    await click(ui.list[name])
    const loading = await server.take(`${SECOND}&include=author`)
    await click(() => app.cache.push({ data: byAda(1) }))
    await server.take('GET /articles?include=author')
    await click(() => void app.queryClient.invalidateQueries())
    await loading.respond(page(['stale']))
    await server.answer('GET /articles?include=author', { ...start(), ...feedOf(1) })
    await server.answer(`${SECOND}&include=author`, page([2]))
    expect(ids(ui.list.data)).toEqual(both)
  })

  test('a page never joins a list with other options', async () => {
    const { ui, rerender } = await openList(start())
    await click(ui.list[name])
    const late = await server.take(SECOND)
    rerender({ sort: ['title'] })
    await server.answer('GET /articles?sort=title', page([8]))
    expect(ui.list[flag]).toBe(false)
    await late.respond(page([2]))
    expect(ids(ui.list.data)).toEqual(['8'])
  })

  test('a failed page sets only appendError, and can be tried again', async () => {
    const { ui, app } = await openList(start())
    const { done } = await click(ui.list[name])
    await (await server.take(SECOND)).refuse(500)
    expect(ui.list).toMatchObject({
      status: 'success',
      error: null,
      appendError: { status: 500 },
      [has]: true,
      [flag]: false,
    })
    expect([ids(ui.list.data), (await done).error]).toEqual([['1'], ui.list.appendError])
    expect(dehydrate(app.queryClient).queries).toHaveLength(1)

    await click(ui.list[name])
    expect(ui.list.appendError).toBeNull()
    await server.answer(SECOND, page([2]))
    expect(ids(ui.list.data)).toEqual(both)
  })
})

test('both ends can load at once', async () => {
  const { ui } = await openList(page([2], 3, { prev: '/api/articles?page[number]=1' }), {
    page: { number: 2 },
  })
  await click(() => [ui.list.appendNext(), ui.list.prependPrevious()])
  await server.answer(THIRD, page([3]))
  await server.answer(FIRST, page([1], 2))
  expect(ids(ui.list.data)).toEqual(['1', '2', '3'])

  await click(() => ui.list.refetch())
  await server.answer(FIRST, page([1], 2))
  await server.answer(SECOND, page([2], 3))
  await server.answer(THIRD, page([4]))
  expect(ids(ui.list.data)).toEqual(['1', '2', '4'])
})

test('a create that is confirmed while a page loads loses neither its refetch nor the page', async () => {
  const { ui } = await openList()
  await click(ui.list.appendNext)
  await server.take(SECOND)
  await mutate(ui.create, { title: 'New' })
  await server.answer('POST /articles', { data: page([9]).data[0] }, 201)
  await server.answer(firstOnly, page([9, 1], 2))
  await server.answer(SECOND, page([2, 3]))
  expect(ids(ui.list.data)).toEqual(['9', '1', '2', '3'])
})

test('a row that was pushed off the last page, and is not on the next, has the list refetch', async () => {
  const { ui } = await openList(page([1, 2], 2))
  await click(ui.list.appendNext)
  await server.answer(SECOND, page([3, 5], 3))
  await mutate(ui.create, { title: 'New' })
  await server.answer('POST /articles', { data: page([4]).data[0] }, 201)
  await server.answer(firstOnly, page([1, 2], 2))
  await server.answer(SECOND, page([3, 4], 3))
  expect(ids(ui.list.data)).toEqual(['1', '2', '3', '4', '5'])

  // Someone else has deleted row 5. By offsets, it could as well have moved up a page.
  await click(ui.list.appendNext)
  await server.answer(THIRD, page([6]))
  await server.answer(firstOnly, page([1, 2], 2))
  await server.answer(SECOND, page([3, 4], 3))
  await server.answer(THIRD, page([6]))
  expect(ids(ui.list.data)).toEqual(['1', '2', '3', '4', '6'])
})

test('a page that an interruption has delayed is not joined across a gap', async () => {
  const { ui, app } = await openList()
  await click(ui.list.appendNext)
  await server.take(SECOND)
  await click(() => app.cache.invalidate('articles'))
  await server.answer(firstOnly, page([1, 2], 2))
  const delayed = await server.take(SECOND)
  await mutate(ui.create, { title: 'New' })
  await server.answer('POST /articles', { data: page([9]).data[0] }, 201)
  await server.answer(firstOnly, page([9, 1], 2))
  await delayed.respond(page([3]))
  expect(ids(ui.list.data)).not.toContain('3')
  await server.answer(SECOND, page([2, 3]))
  expect(ids(ui.list.data)).toEqual(['9', '1', '2', '3'])
})

test('a resource shows once, where it first stood', async () => {
  const { ui } = await openList()
  const { done } = await click(ui.list.appendNext)
  await server.answer(SECOND, page([3, 1, 3]))
  expect([ids(ui.list.data), ids((await done).added)]).toEqual([['1', '2', '3'], ['3']])
})

test('a refetch clears appendError', async () => {
  const { ui } = await openList()
  await click(ui.list.appendNext)
  await (await server.take(SECOND)).drop()
  await click(() => ui.list.refetch())
  await server.answer(firstOnly, page([1, 2], 2))
  expect(ui.list.appendError).toBeNull()
})

test('a page is retried as its list would be, and waits offline', async () => {
  const { ui } = await openList(undefined, { retry: 1, retryDelay: 0, staleTime: Infinity })
  await click(() => onlineManager.setOnline(false))
  await click(ui.list.appendNext)
  expect([ui.list.isAppending, await server.untaken()]).toEqual([true, []])
  await click(() => onlineManager.setOnline(true))
  await (await server.take(SECOND)).refuse(503)
  await server.answer(SECOND, page([3]))
  expect([ids(ui.list.data), ui.list.appendError]).toEqual([['1', '2', '3'], null])
})

test.each(['cancelQueries', 'clear'])(
  '%s ends a page with no error, and its response is dropped',
  async (method) => {
    const { ui, app } = await openList()
    const { done } = await click(ui.list.appendNext)
    const late = await server.take(SECOND)
    await click(() => app.queryClient[method]())
    await late.respond(page([3]))
    expect(await done).toMatchObject({ added: [], error: null })
    expect(app.cache.peek('articles', '3')).toBeUndefined()
  },
)

test('maxPages drops the page at the other end', async () => {
  const { ui } = await openList(page([1], 2), { maxPages: 2 })
  await click(ui.list.appendNext)
  await server.answer(SECOND, page([2], 3, { prev: '/api/articles?page[number]=1' }))
  await click(ui.list.appendNext)
  await server.answer(THIRD, page([3]))
  expect([ids(ui.list.data), ui.list.hasPrevious]).toEqual([['2', '3'], true])
})

describe('links', () => {
  test('an empty page with a next link is not the end', async () => {
    const { ui } = await openList()
    await click(ui.list.appendNext)
    await server.answer(SECOND, page([], 3))
    expect(ui.list.hasNext).toBe(true)
    await click(ui.list.appendNext)
    await server.answer(THIRD, page([3]))
    expect(ids(ui.list.data)).toEqual(['1', '2', '3'])
  })

  test('a next link that was already loaded is the end', async () => {
    const { ui } = await openList()
    await click(ui.list.appendNext)
    await server.answer(SECOND, page([3], 2))
    await click(ui.list.appendNext)
    expect([ui.list.hasNext, await server.untaken()]).toEqual([false, []])
  })

  test('a link that dropped include or fields gets them back', async () => {
    const { ui } = await openList(undefined, { include: ['author'], fields: { people: ['name'] } })
    await click(ui.list.appendNext)
    expect(await server.untaken()).toEqual([`${SECOND}&include=author&fields[people]=name`])
  })

  test.each([
    ['?page[number]=2', 'GET /blog/articles?page[number]=2'],
    ['more', 'GET /blog/more'],
    ['http://internal.invalid/api/articles?page[number]=2', SECOND],
  ])('%s resolves against the request, on the origin of baseUrl', async (next, line) => {
    const { ui } = mountAll(
      ({ useCollection }) => ({ list: useCollection('articles', { path: 'blog/articles' }) }),
      {
        headers: { authorization: 'secret' },
      },
    )
    await server.answer('GET /blog/articles', page([1], undefined, { next }))
    await click(ui.list.appendNext)
    expect((await server.take(line)).headers.get('authorization')).toBe('secret')
  })

  test('resolveLink has the last word', async () => {
    const resolveLink = (link) => new URL(link.href.replace('/api/', '/api/v2/'))
    const { ui } = await openList(undefined, {}, { resolveLink })
    await click(ui.list.appendNext)
    expect(await server.untaken()).toEqual(['GET /v2/articles?page[number]=2'])
  })

  test('a strategy pages a server that sends none', async () => {
    const { ui } = await openList(page([1, 2]), { page: { offset: 0, limit: 2 }, pagination: byOffset() })
    await click(ui.list.appendNext)
    await server.answer(/page\[offset]=2/, page([3]))
    expect(ids(ui.list.data)).toEqual(['1', '2', '3'])
  })
})
