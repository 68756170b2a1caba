import { QueryErrorResetBoundary } from '@tanstack/react-query'
import { act, render } from '@testing-library/react'
import { StrictMode, Suspense, useState, useTransition } from 'react'
import { expect, test } from 'vitest'
import { article, person } from '../../core/test/wire'
import { createApp } from './app'
import { flush, heldServer } from './held-server'
import { Boundary, captureErrors, titles } from './screen'

const server = heldServer()

function show(app, children) {
  const { container, getByRole } = render(
    <StrictMode>
      <app.wrapper>
        <QueryErrorResetBoundary>
          {({ reset }) => (
            <Boundary onReset={reset}>
              <Suspense fallback="Loading">{children}</Suspense>
            </Boundary>
          )}
        </QueryErrorResetBoundary>
      </app.wrapper>
    </StrictMode>,
  )
  return { text: () => container.textContent, click: () => act(async () => getByRole('button').click()) }
}

function Article({ app, id = '1' }) {
  const { data } = app.useSuspenseResource('articles', id, { include: ['author'] })
  return data === null ? 'Deleted' : `${data.title} by ${data.author.name}`
}

const ARTICLE = { data: article(1, {}, { author: 'people:9' }), included: [person(9, 'Ada')] }

test('a resource suspends until it is there, with one request, and is live afterwards', async () => {
  const app = createApp()
  const { text } = show(app, <Article app={app} />)
  expect(text()).toBe('Loading')
  await server.answer('GET /articles/1', ARTICLE)
  expect(text()).toBe('Article 1 by Ada')

  act(() => app.cache.push({ data: person(9, 'Grace') }))
  expect(text()).toBe('Article 1 by Grace')
  act(() => app.cache.evict('articles', '1'))
  expect(text()).toBe('Deleted')
  expect(await server.untaken()).toEqual([])
})

test('a resource that a list holds does not suspend', async () => {
  const app = createApp()
  app.mount(() => app.useCollection('articles', { include: ['author'] }))
  await server.answer('GET /articles', { ...ARTICLE, data: [ARTICLE.data] })
  expect(show(app, <Article app={app} />).text()).toBe('Article 1 by Ada')
})

test('a resource under its temporary id does not suspend, before or after its create is confirmed', async () => {
  const app = createApp()
  const { result } = app.mount(() => ({
    rows: app.useCollection('articles').data,
    create: app.useMutation('articles', 'create', { invalidate: false }),
  }))
  await server.answer('GET /articles', { data: [] })
  act(() => result.current.create.mutate({ title: 'New' }))
  const request = await server.take('POST /articles')
  const { id } = result.current.rows[0]
  const Title = () => app.useSuspenseResource('articles', id, { include: ['comments'] }).data.title
  const { text } = show(app, <Title />)
  expect(text()).toBe('New')
  await request.respond({ data: article(2, { title: 'Saved' }) }, 201)
  expect(text()).toBe('Saved')
})

test('a list suspends for its first page only', async () => {
  const app = createApp()
  function Feed() {
    const { data, appendNext, appendError } = app.useSuspenseCollection('articles')
    return (
      <button onClick={appendNext}>{`${data.map(({ id }) => id)}${appendError ? ' (failed)' : ''}`}</button>
    )
  }
  const { text, click } = show(app, <Feed />)
  expect(text()).toBe('Loading')
  await server.answer('GET /articles', { data: [article(1)], links: { next: '?page=2' } })
  await click()
  expect(text()).toBe('1')
  await (await server.take('GET /articles?page=2')).refuse(400)
  expect(text()).toBe('1 (failed)')
  await click()
  await server.answer('GET /articles?page=2', { data: [article(2)] })
  expect(text()).toBe('1,2')
})

test('a list that is reset suspends again, and its data is never undefined', async () => {
  const app = createApp()
  const Feed = () => app.useSuspenseCollection('articles').data.map(({ title }) => title)
  const { text } = show(app, <Feed />)
  await server.answer('GET /articles', { data: [article(1)] })
  act(() => void app.queryClient.resetQueries())
  await flush()
  expect(text()).toBe('Loading')
  await server.answer('GET /articles', { data: [article(2)] })
  expect(text()).toBe('Article 2')
})

test('in a transition the old list stays, and stays live, until the new one is there', async () => {
  const app = createApp()
  function Search() {
    const [q, setQ] = useState('a')
    const [isSearching, startTransition] = useTransition()
    const { data } = app.useSuspenseCollection('articles', { filter: { q } })
    return (
      <button
        onClick={() => startTransition(() => setQ('b'))}
      >{`${titles(data)}${isSearching ? '…' : ''}`}</button>
    )
  }
  const { text, click } = show(app, <Search />)
  await server.answer('GET /articles?filter[q]=a', { data: [article(1)] })
  await click()
  const request = await server.take('GET /articles?filter[q]=b')
  await act(async () => app.cache.push({ data: article(1, { title: 'Pushed' }) }))
  expect(text()).toBe('Pushed…')
  await request.respond({ data: [article(2)] })
  expect(text()).toBe('Article 2')
  expect(await server.untaken()).toEqual([])
})

test('a failure goes to the error boundary, and a reset tries again', async () => {
  captureErrors()
  const app = createApp()
  const { text, click } = show(app, <Article app={app} />)
  await (await server.take('GET /articles/1')).refuse(404, [{ detail: 'No such article' }])
  expect(text()).toMatch(/404 No such article/)
  await click()
  await server.answer('GET /articles/1', ARTICLE)
  expect(text()).toBe('Article 1 by Ada')
})

test('a refetch that fails keeps the data on screen', async () => {
  const app = createApp()
  const { text } = show(app, <Article app={app} />)
  await server.answer('GET /articles/1', ARTICLE)
  act(() => void app.queryClient.refetchQueries())
  await (await server.take('GET /articles/1')).refuse(400)
  expect(text()).toBe('Article 1 by Ada')
})

test('a missing id is refused by name, as it would suspend for ever', () => {
  captureErrors()
  const app = createApp()
  expect(show(app, <Article app={app} id={null} />).text()).toMatch(/useSuspenseResource articles/)
})

test.each([
  [403, /403 Refused/],
  [404, /^none$/],
])('throwOnError decides on a %i, also for a component that reads only data', async (status, shown) => {
  captureErrors()
  const app = createApp()
  const Title = () =>
    app.useResource('articles', '1', { throwOnError: (error) => error.status !== 404 }).data?.title ?? 'none'
  const { text } = show(app, <Title />)
  await (await server.take('GET /articles/1')).refuse(status)
  expect(text()).toMatch(shown)
})

test.each([
  ['in a transition keeps the old page on screen', true, 'Article 1, of 2 pages (moving)'],
  ['outside a transition shows the fallback', false, 'Loading'],
])('moving to another page %s', async (_, isTransition, meanwhile) => {
  const app = createApp()
  function Table() {
    const { data, next, pageCount } = app.useSuspensePage('articles', { page: { size: 1 } })
    const [isMoving, startTransition] = useTransition()
    return (
      <button onClick={() => (isTransition ? startTransition(next) : next())}>
        {titles(data)}, of {pageCount} pages{isMoving && ' (moving)'}
      </button>
    )
  }
  const { text, click } = show(app, <Table />)
  expect(text()).toBe('Loading')
  const meta = { total: 2 }
  await server.answer(/^GET/, { data: [article(1)], meta, links: { next: '?page[size]=1&page[number]=2' } })
  expect(text()).toBe('Article 1, of 2 pages')

  await click()
  await flush()
  expect(text()).toContain(meanwhile)
  expect(text().includes('Loading')).toBe(!isTransition)
  await server.answer(/number.*=2/, { data: [article(2)], meta })
  expect([text(), await server.untaken()]).toEqual(['Article 2, of 2 pages', []])
})
