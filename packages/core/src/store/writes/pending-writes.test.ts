import { expect, test } from 'vitest'
import { storeWith } from '../../../test/store-writes'
import { article, person, ref, wire } from '../../../test/wire'
import { nextStamp } from '../records/clock'

test('writes show in the order they were made, and any one can be taken out', () => {
  const { graph, start, shown } = storeWith(article(1))
  const first = start('update', wire('articles:1', { title: 'First', body: 'First' }))
  start('update', wire('articles:1', { title: 'Second' }))
  expect(shown('articles:1').attributes).toMatchObject({ title: 'Second', body: 'First' })
  first.drop()
  expect(shown('articles:1').attributes).toEqual({ title: 'Second', publishedAt: null })
  expect(graph.records.find(ref('articles:1')).confirmed).toEqual(article(1))
})

test('an edit of what is not loaded shows once it is', () => {
  const { graph, start, shown } = storeWith()
  start('update', wire('articles:1', { title: 'New' }))
  expect(shown('articles:1')).toBeUndefined()
  graph.learn({ stamp: nextStamp(), resources: [article(1)] })
  expect(shown('articles:1').attributes.title).toBe('New')
})

test('an edit after a pending delete does not bring the resource back', () => {
  const { start, shown } = storeWith(article(1))
  start('delete', ref('articles:1'))
  start('update', wire('articles:1', { title: 'New' }))
  expect(shown('articles:1')).toBeUndefined()
})

test('a resource can be created again under the id of a deleted one', () => {
  const { start, shown } = storeWith(article(1, { body: 'Old' }))
  start('delete', ref('articles:1')).confirm()
  start('create', wire('articles:1', { title: 'Again' }))
  expect(shown('articles:1').attributes).toEqual({ title: 'Again', publishedAt: null })
})

test('a write undoes a link that only an earlier one made', () => {
  const people = [1, 2].map((id) => person(id, undefined, { articles: [] }))
  const { start, linked } = storeWith(...people)
  start('update', wire('articles:1', undefined, { author: 'people:1' }))
  const move = start('update', wire('articles:1', undefined, { author: 'people:2' }))
  expect([linked('people:1', 'articles'), linked('people:2', 'articles')]).toEqual([[], ['1']])
  move.drop()
  expect([linked('people:1', 'articles'), linked('people:2', 'articles')]).toEqual([['1'], []])
})
