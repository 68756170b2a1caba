import { expect, test } from 'vitest'
import { storeWith } from '../../../test/store-writes'
import { article, comment, person, wire } from '../../../test/wire'
import { nextStamp } from './clock'
import { createPush } from '../writes/confirm'

/** The ids of the records that a write makes stale. */
function touchedBy(graph, write) {
  const touched = new Set()
  for (const record of graph.records.all()) record.watch(() => touched.add(record.id))
  write()
  return [...touched].sort()
}

const move = wire('comments:c', undefined, { article: 'articles:new' })

test('a move looks only at the two parents, however many records there are', () => {
  const others = Array.from({ length: 50 }, (_, id) => article(id, {}, { comments: [`comments:${id}`] }))
  const parents = [article('old', {}, { comments: ['comments:c'] }), article('new', {}, { comments: [] })]
  const { graph, start, linked } = storeWith(...others, ...parents, comment('c'))
  let write
  expect(touchedBy(graph, () => (write = start('update', move)))).toEqual(['c', 'new', 'old'])
  expect(touchedBy(graph, () => write.confirm())).toEqual(['c', 'new', 'old'])
  expect([linked('articles:old', 'comments'), linked('articles:new', 'comments')]).toEqual([[], ['c']])
  expect(touchedBy(graph, () => start('update', article('old')).confirm())).toEqual(['old'])
})

test('a write that settles replays no pending write to another record', () => {
  const { graph, start, shown } = storeWith(article(1), article(2))
  const [first] = [1, 2].map((id) => start('update', article(id, { title: 'New' })))
  const other = shown('articles:2')
  expect(touchedBy(graph, () => first.confirm())).toEqual(['1'])
  expect(shown('articles:2')).toBe(other)
})

test('linkage that was read after a write is left alone', () => {
  const { variants, graph, linked } = storeWith(article('old', {}, { comments: ['comments:c'] }))
  const confirmed = createPush([{ action: 'update', resource: move }])
  graph.learn({ stamp: nextStamp(), resources: [article('new', {}, { comments: [] })] })
  variants.confirm(confirmed)
  expect([linked('articles:old', 'comments'), linked('articles:new', 'comments')]).toEqual([[], []])
})

test('a deletion finds a link that was read after the first write', () => {
  const { graph, start, linked } = storeWith(person(9))
  start('update', move).confirm()
  graph.learn({ stamp: nextStamp(), resources: [comment(5, { author: 'people:9' })] })
  start('delete', person(9))
  expect(linked('comments:5', 'author')).toEqual([])
})

test('unknown linkage stays unknown, but a resource that was created here starts with none', () => {
  const { start, shown, linked } = storeWith(article('read'))
  start('create', article('new'))
  start('update', move)
  start('update', wire('comments:d', undefined, { article: 'articles:read' }))
  expect([linked('articles:new', 'comments'), shown('articles:read').relationships]).toEqual([
    ['c'],
    undefined,
  ])
})
