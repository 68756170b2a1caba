import { expect, test, vi } from 'vitest'
import { article } from '../../../core/test/wire'
import { heldServer } from '../../test/held-server'
import { quietApp } from '../../test/reload'
import { click, ids, page } from '../../test/writing'

const server = heldServer()

async function openSelecting(select) {
  const app = quietApp()
  const renders = vi.fn()
  const { result, rerender } = app.mount((given) => {
    const { data, appendNext } = app.useCollection('articles', { select: (rows) => given(rows) })
    renders()
    return { data, appendNext }
  }, select)
  expect(result.current.data).toBeUndefined()
  await server.answer('GET /articles', page([1, 2], 2))
  renders.mockClear()
  const push = (id, attributes) => click(() => app.cache.push({ data: article(id, attributes) }))
  return { result, rerender, renders, push }
}

test.each([
  ['a value', (rows) => rows[0].title],
  ['a new object', (rows) => ({ titles: [rows[0].title], at: new Date(0) })],
  ['some of the rows', (rows) => rows.slice(0, 1)],
])('a component that selects %s renders only when that changes', async (_, select) => {
  const { result, renders, push } = await openSelecting(select)
  await push(2, { title: 'Another row' })
  expect(renders).not.toHaveBeenCalled()
  await push(1, { title: 'Its own' })
  expect(renders).toHaveBeenCalledOnce()
  expect(JSON.stringify(result.current.data)).toContain('Its own')
})

test('selected resources stay whole', async () => {
  const { result, push } = await openSelecting((rows) => ({ rows: [...rows] }))
  await push(2, { title: 'Changed' })
  expect(result.current.data.rows.map(({ $key }) => $key)).toEqual(['articles:1', 'articles:2'])
})

test('a new function applies at once, and appendNext still gives rows', async () => {
  const { result, rerender } = await openSelecting(ids)
  rerender((rows) => rows.length)
  expect(result.current.data).toBe(2)
  const { done } = await click(() => result.current.appendNext())
  await server.answer('GET /articles', page([3]))
  expect([result.current.data, ids((await done).added)]).toEqual([3, ['3']])
})
