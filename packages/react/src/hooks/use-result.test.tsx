import { act, render } from '@testing-library/react'
import { memo, startTransition, StrictMode, useLayoutEffect, useRef, useState } from 'react'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { Selection } from '../../../core/src/store/results/selection'
import { article, person } from '../../../core/test/wire'
import { createApp } from '../../test/app'
import { flush, heldServer } from '../../test/held-server'
import { queryClientWith, titles } from '../../test/screen'

const server = heldServer()

describe('in a list of 1,000 memoized rows', () => {
  const ids = Array.from({ length: 1000 }, (_, index) => String(index))
  const document = {
    data: ids.map((id) => article(id, {}, { author: `people:${id % 100}` })),
    included: ids.slice(0, 100).map((id) => person(id)),
  }

  async function renderFeed() {
    const app = createApp()
    const onRender = vi.fn()
    const Row = memo(function Row({ row }) {
      onRender(row.id)
      return `${row.title} by ${row.author.name};`
    })
    function Feed() {
      const { data } = app.useCollection('articles', { include: ['author'] })
      onRender('feed')
      return data?.map((row) => <Row key={row.$key} row={row} />)
    }
    const { container } = render(<Feed />, { wrapper: app.wrapper })
    await server.answer('GET /articles', document)
    expect(container.childNodes).toHaveLength(1000)
    onRender.mockClear()
    return { ...app, container, rendered: () => onRender.mock.calls.splice(0).flat() }
  }

  test('an identical refetch renders nothing', async () => {
    const { queryClient, rendered } = await renderFeed()
    act(() => void queryClient.invalidateQueries())
    await server.answer('GET /articles', document)
    expect(queryClient.isFetching()).toBe(0)
    expect(rendered()).toEqual([])
  })

  test('an edit renders its row when it shows and when it is confirmed, and no other', async () => {
    const { mount, useMutation, rendered, container } = await renderFeed()
    const { result } = mount(() => useMutation('articles', 'update'))
    act(() => result.current.mutate({ id: '500', title: 'Edited' }))
    const request = await server.take('PATCH /articles/500')
    await flush()
    expect(container.childNodes[500].textContent).toBe('Edited by Person 0;')
    expect(rendered()).toEqual(['feed', '500'])

    await request.respond()
    expect(rendered()).toEqual(['feed', '500'])
  })

  test("renaming an author renders only that author's rows", async () => {
    const { cache, rendered } = await renderFeed()
    act(() => cache.push({ data: person(7, 'Renamed') }))
    expect(rendered()).toEqual(['feed', ...ids.filter((id) => id % 100 === 7)])
  })

  test('a change to something that the list does not show renders nothing', async () => {
    const { cache, rendered } = await renderFeed()
    act(() => cache.push({ data: person(1000) }))
    await flush()
    expect(rendered()).toEqual([])
  })
})

test('options written inline cause no refetch, no new subscription and no new data', async () => {
  const { mount, useCollection, queryClient } = createApp()
  const { result, rerender } = mount(() =>
    useCollection('articles', {
      include: ['author'],
      fields: { people: ['name'] },
      filter: { since: new Date(0), tags: ['a'] },
      headers: () => ({}),
      insert: () => 'end',
      keepPrevious: true,
    }),
  )
  await server.answer('GET /articles', { data: [article(1, {}, { author: null })] })
  const { data, refetch, appendNext } = result.current
  const subscribe = vi.spyOn(Selection.prototype, 'subscribe')
  onTestFinished(() => subscribe.mockRestore())
  const events = new Set()
  queryClient.getQueryCache().subscribe(({ type }) => events.add(type))

  for (let count = 0; count < 5; count++) rerender()
  expect(await server.untaken()).toEqual([])
  expect(subscribe).not.toHaveBeenCalled()
  expect(events).not.toContain('observerAdded')
  expect(result.current.data).toBe(data)
  expect(result.current.refetch).toBe(refetch)
  expect(result.current.appendNext).toBe(appendNext)
})

test('status and data agree in every render', async () => {
  const { mount, useCollection, queryClient } = createApp()
  const seen = new Set()
  const { rerender } = mount((q) => {
    const { status, data } = useCollection('articles', { filter: { q } })
    seen.add(`${status} ${titles(data)}`)
  }, 'a')
  await server.answer('GET /articles', { data: [article(1)] })
  rerender('b')
  await server.answer('GET /articles', { data: [article(2)] })
  act(() => void queryClient.resetQueries())
  await server.answer('GET /articles', { data: [article(3)] })
  expect([...seen]).toEqual([
    'pending undefined',
    'success Article 1',
    'success Article 2',
    'success Article 3',
  ])
})

test('under StrictMode, each read and each write is sent once and shows once', async () => {
  const app = createApp()
  function Feed() {
    const { data } = app.useCollection('articles')
    const { data: me } = app.useResource('people', '9')
    const { mutate } = app.useMutation('articles', 'create', { invalidate: false })
    return <button onClick={() => mutate({ title: 'New' })}>{`${me?.name}: ${titles(data)}`}</button>
  }
  const { getByRole } = render(
    <StrictMode>
      <app.wrapper>
        <Feed />
      </app.wrapper>
    </StrictMode>,
  )
  await server.answer('GET /articles', { data: [article(1)] })
  await server.answer('GET /people/9', { data: person(9, 'Ada') })
  act(() => getByRole('button').click())
  await server.answer('POST /articles', { data: article(2, { title: 'New' }) }, 201)
  act(() => app.cache.push({ data: person(9, 'Grace') }))

  expect(getByRole('button').textContent).toBe('Grace: New,Article 1')
  expect(await server.untaken()).toEqual([])
})

test('a change in the middle of a transition is never committed half shown', async () => {
  const app = createApp({ queryClient: queryClientWith({ staleTime: Infinity }) })
  app.mount(() => app.useCollection('articles').status)
  await server.answer('GET /articles', { data: [article(1, { title: 'Old' })] })

  // As if a message had come in while React had yielded between the two titles.
  const Interruption = vi
    .fn(() => null)
    .mockImplementationOnce(() => void app.cache.push({ data: article(1, { title: 'New' }) }))
  const onCommit = vi.fn()
  const InList = () => app.useCollection('articles').data[0].title
  const InDetail = () => app.useResource('articles', '1').data.title
  function Page() {
    const [isOpen, setOpen] = useState(false)
    const ref = useRef()
    useLayoutEffect(() => void onCommit(ref.current.textContent))
    return (
      <button ref={ref} onClick={() => startTransition(() => setOpen(true))}>
        {isOpen && [<InList key="a" />, <Interruption key="b" />, <InDetail key="c" />]}
      </button>
    )
  }
  const { getByRole } = render(<Page />, { wrapper: app.wrapper })
  act(() => getByRole('button').click())
  await flush()
  expect(onCommit.mock.calls.flat()).toEqual(['', 'NewNew'])
})

describe('results', () => {
  async function read() {
    const { mount, useCollection } = createApp()
    const { result } = mount(() => useCollection('articles', { include: ['author'] }))
    await server.answer('GET /articles', {
      data: [article(1, {}, { author: 'people:9', tags: ['tags:1'] })],
      included: [person(9)],
      meta: { page: { total: 1 } },
      links: { self: '/articles' },
    })
    const { data, meta, links } = result.current
    return [data, data[0], data[0].author, data[0].tags, meta, meta.page, links].map(Object.isFrozen)
  }

  test('are frozen in development', async () => {
    expect(await read()).toEqual(Array(7).fill(true))
  })

  test('are not frozen in production, where it would cost time', async () => {
    vi.stubEnv('NODE_ENV', 'production')
    onTestFinished(() => void vi.unstubAllEnvs())
    expect(await read()).toEqual(Array(7).fill(false))
  })
})
