import { expect, test } from 'vitest'
import { storeWith } from '../../../test/store-writes'
import { article, ref, wire } from '../../../test/wire'
import { createTemporaryId } from '../../resource/temporary-id'
import { nextStamp } from '../records/clock'

const retitle = (id) => wire(`articles:${id}`, { title: 'New' })

test('a confirmed write is plain JSON, with the real id and the alias', () => {
  const temporaryId = createTemporaryId()
  const confirmed = storeWith().start('create', article(temporaryId)).confirm(article(7))
  expect(JSON.parse(JSON.stringify(confirmed))).toEqual(confirmed)
  expect(confirmed.operations).toEqual([{ action: 'create', resource: article(7) }])
  expect(confirmed.aliases).toEqual([{ ...ref('articles:7'), temporaryId }])
})

test('an id that the app made gets no alias', () => {
  expect(storeWith().start('create', article('mine')).confirm(article(7)).aliases).toEqual([])
})

test('linkage that a response only repeats is not taken as written', () => {
  const confirmed = storeWith()
    .start('update', retitle(1))
    .confirm(article(1, {}, { tags: [] }))
  expect(confirmed.operations[0].resource.relationships).toBeUndefined()
})

test('a response dates from its arrival, but from its request when another write came between', () => {
  const { start } = storeWith()
  const slow = start('update', retitle(1))
  const quick = start('update', retitle(2)).confirm(article(2))
  expect(quick.readings[0].stamp).toBe(quick.stamp)
  const late = slow.confirm(article(1))
  expect(late.readings[0].stamp).toBe(slow.sentAt)
  expect(late.stamp).toBeGreaterThan(quick.stamp)
})

test.each([
  ['a create, before an edit of it', ['create', article(1)], ['update', retitle(1)], true],
  [
    'a create, before a link to it',
    ['create', article(1)],
    ['update', wire('tags:3', {}, { articles: ['articles:1'] })],
    true,
  ],
  ['an edit, before the deletion', ['update', retitle(1)], ['delete', ref('articles:1')], true],
  [
    'a link, before its target is deleted',
    ['addRelated', wire('articles:1', {}, { tags: ['tags:3'] })],
    ['delete', ref('tags:3')],
    true,
  ],
  [
    'an unlink, which may follow that deletion',
    ['removeRelated', wire('articles:1', {}, { tags: ['tags:3'] })],
    ['delete', ref('tags:3')],
    false,
  ],
])('a late response is put where it must have happened: %s', (_, slow, quick, isEarlier) => {
  const { start } = storeWith()
  const write = start(...slow)
  const { stamp } = start(...quick).confirm()
  expect(write.confirm().stamp < stamp).toBe(isEarlier)
})

test('a link that the server chose in place of the one sent does not outlive its deleted target', () => {
  const { start, linked } = storeWith(article(1, {}, { author: 'people:1' }))
  const slow = start('update', wire('articles:1', {}, { author: null }))
  start('delete', ref('people:2')).confirm()
  slow.confirm(article(1, {}, { author: 'people:2' }))
  expect(linked('articles:1', 'author')).toEqual([])
})

test('a write that still waits does not make a response late', () => {
  const { start } = storeWith()
  const slow = start('create', article(1))
  start('update', retitle(1))
  const { stamp } = start('update', retitle(3)).confirm()
  expect(slow.confirm().stamp).toBeGreaterThan(stamp)
})

test('a write that crosses a response keeps from it only the attributes that it wrote', () => {
  const { start, graph, shown } = storeWith()
  const slow = start('update', retitle(1))
  graph.learn({ stamp: nextStamp(), resources: [article(1, { slug: 'old', body: 'Old' })] })
  start('update', wire('articles:1', { body: 'Crossed' })).confirm()
  slow.confirm(article(1, { title: 'New', slug: 'new', body: 'Old' }))
  expect(shown('articles:1').attributes).toMatchObject({ title: 'New', slug: 'new', body: 'Crossed' })
})
