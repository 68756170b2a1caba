import { expect, test } from 'vitest'
import { storeWith } from '../../../test/store-writes'
import { article, ref, wire } from '../../../test/wire'
import { nextStamp } from './clock'
import { createPush } from '../writes/confirm'

const tags = (...ids) => wire('articles:1', undefined, { tags: ids.map((id) => `tags:${id}`) })

test('a late read with no linkage leaves the order of confirmed additions alone', () => {
  const { graph, start, linked } = storeWith(article(1, {}, { tags: ['tags:a'] }))
  const stamp = nextStamp()
  start('addRelated', tags('b')).confirm()
  start('addRelated', tags('c')).confirm()
  start('removeRelated', tags('a')).confirm()
  start('addRelated', tags('a')).confirm()
  start('addRelated', tags('d')).confirm()
  graph.learn({ stamp, resources: [wire('articles:1', { body: 'Late' })] })
  expect(linked('articles:1', 'tags')).toEqual(['b', 'c', 'a', 'd'])
})

test('a stored read and its confirmed writes give the same linkage in any order of restoring', () => {
  const reading = { stamp: nextStamp(), resources: [article(1, {}, { tags: ['tags:a'] })] }
  const add = createPush([{ action: 'addRelated', resource: tags('b', 'c') }])
  const remove = createPush([{ action: 'removeRelated', resource: tags('a', 'b') }])
  const steps = {
    r: ({ graph }) => graph.learn(reading),
    a: ({ variants }) => variants.confirm(add),
    d: ({ variants }) => variants.confirm(remove),
  }
  for (const order of ['rad', 'rda', 'ard', 'adr', 'dra', 'dar']) {
    const store = storeWith()
    for (const step of order) steps[step](store)
    expect(store.shown('articles:1').relationships.tags.data, order).toEqual([ref('tags:c')])
  }
})

test('retiring a confirmed write keeps what it did, and ends its place among the creations', () => {
  const { variants, graph, start, shown } = storeWith()
  const confirmed = start('create', article(7)).confirm()
  expect(graph.creations().length).toBe(1)
  variants.retire([confirmed])
  expect([graph.creations().length, shown('articles:7').id]).toEqual([0, '7'])
})
