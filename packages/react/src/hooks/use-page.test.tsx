import { byOffset } from '@sideload/core'
import { act } from '@testing-library/react'
import { expect, test } from 'vitest'
import { article } from '../../../core/test/wire'
import { createApp } from '../../test/app'
import { heldServer } from '../../test/held-server'
import { titles } from '../../test/screen'

const server = heldServer()

const link = (number) => (number >= 1 && number <= 3 ? `/api/articles?page=${number}` : null)
const page = (number) => ({
  data: [article(number)],
  meta: { number },
  links: { first: link(1), prev: link(number - 1), next: link(number + 1), last: link(3) },
})

async function openFirstPage(options) {
  const app = createApp()
  const hook = app.mount(
    (options) => ({ ...app.usePage('articles', { staleTime: Infinity, ...options }) }),
    options,
  )
  await server.answer('GET /articles', page(1))
  return { ...app, ...hook }
}

test('moves between pages, and shows one at a time', async () => {
  const { result } = await openFirstPage()
  const shown = () => [titles(result.current.data), result.current.hasPrevious, result.current.hasNext]
  expect(shown()).toEqual([['Article 1'], false, true])

  act(() => result.current.next())
  expect(result.current).toMatchObject({ isPending: true, data: undefined })
  await server.answer('GET /articles?page=2', page(2))
  expect(shown()).toEqual([['Article 2'], true, true])
  expect(result.current.meta).toEqual({ number: 2 })

  act(() => result.current.last())
  await server.answer('GET /articles?page=3', page(3))
  expect(shown()).toEqual([['Article 3'], true, false])

  act(() => result.current.previous())
  expect(shown()).toEqual([['Article 2'], true, true])

  act(() => result.current.first())
  await server.answer('GET /articles?page=1', page(1))
  expect(shown()).toEqual([['Article 1'], false, true])
  expect(await server.untaken()).toEqual([])
})

test('a move to a page that is not there does nothing', async () => {
  const { result } = await openFirstPage()
  act(() => result.current.previous())
  expect(await server.untaken()).toEqual([])
  expect(titles(result.current.data)).toEqual(['Article 1'])
})

test('the moves keep their identity, and a double click moves once', async () => {
  const { result } = await openFirstPage({ keepPrevious: true })
  const { next } = result.current
  act(next)
  act(next)
  expect(result.current).toMatchObject({ isPlaceholderData: true, data: [{ id: '1' }] })
  await server.answer('GET /articles?page=2', page(2))
  expect(await server.untaken()).toEqual([])
  expect(result.current).toMatchObject({ isPlaceholderData: false, data: [{ id: '2' }], next })
})

test('new options go back to the first page, and so does returning to the old ones', async () => {
  const { result, rerender } = await openFirstPage()
  act(() => result.current.next())
  await server.answer('GET /articles?page=2', page(2))

  rerender({ sort: ['title'] })
  expect(await server.untaken()).toEqual(['GET /articles?sort=title'])
  rerender({})
  expect(titles(result.current.data)).toEqual(['Article 1'])
})

test('options that leave the request as it is keep the page', async () => {
  const { result, rerender } = await openFirstPage()
  act(() => result.current.next())
  await server.answer('GET /articles?page=2', page(2))
  rerender({ gcTime: 5000, filter: { title: undefined } })
  expect(titles(result.current.data)).toEqual(['Article 2'])
})

test('a page that failed can be tried again, or left for the first', async () => {
  const { result } = await openFirstPage()
  act(() => result.current.next())
  await (await server.take('GET /articles?page=2')).refuse(400)
  expect(result.current).toMatchObject({ status: 'error', data: undefined })

  act(() => void result.current.refetch())
  await (await server.take('GET /articles?page=2')).refuse(400)
  act(() => result.current.first())
  expect(titles(result.current.data)).toEqual(['Article 1'])
})

test('pages by a strategy where the server gives no links', async () => {
  const { mount, usePage } = createApp({ pagination: byOffset() })
  const { result } = mount(() => usePage('articles', { page: { limit: 2 } }))
  await server.answer('GET /articles?page[limit]=2', { data: [article(1), article(2)], meta: { total: 5 } })
  act(() => result.current.last())
  expect(await server.untaken()).toEqual(['GET /articles?page[limit]=2&page[offset]=4'])
})

test('last says why it stays where the server has no link to the last page', async () => {
  const logged = []
  const { mount, usePage } = createApp({ log: (entry) => logged.push(entry) })
  const { result } = mount(() => usePage('articles'))
  await server.answer('GET /articles', { data: [article(1)], links: { next: link(2) } })
  act(() => result.current.last())
  expect(await server.untaken()).toEqual([])
  expect(logged.at(-1)).toMatchObject({ level: 'warn', message: expect.stringMatching(/last\(\).*next\(\)/) })
})

test('a created resource shows on the first page and on no other', async () => {
  const { result, mount, usePage, useMutation } = await openFirstPage()
  act(() => result.current.next())
  await server.answer('GET /articles?page=2', page(2))
  const first = mount(() => ({
    ...usePage('articles', { staleTime: Infinity }),
    create: useMutation('articles', 'create'),
  }))

  act(() => first.result.current.create.mutate({ title: 'New' }))
  await server.take('POST /articles')
  expect(titles(first.result.current.data)).toEqual(['New', 'Article 1'])
  expect(titles(result.current.data)).toEqual(['Article 2'])
})
