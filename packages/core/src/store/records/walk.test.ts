import { expect, test } from 'vitest'
import { filledStore } from '../../../test/filled-store'
import { article, comment, person, ref, wire } from '../../../test/wire'
import { storeWith } from '../../../test/store-writes'
import { keyOf } from '../../document/linkage'
import { reach } from './walk'

const RESOURCES = [
  article(1, {}, { author: 'people:9', comments: ['comments:5', 'comments:6'] }),
  comment(5, { article: 'articles:1', author: 'people:9' }),
  person(9),
]

const keysOf = (reached) => reached.map(([record]) => keyOf(record))

test('follows only the include tree, and reaches targets that are missing', () => {
  const { graph, tree } = filledStore(RESOURCES)
  expect(keysOf(reach(graph, { identifiers: [ref('articles:1')], tree: tree('comments') }))).toEqual([
    'articles:1',
    'comments:5',
    'comments:6',
  ])
})

test('reaches a resource once for each branch of the tree that is left there', () => {
  const { graph, tree } = filledStore(RESOURCES)
  const whole = tree('author', 'comments.author', 'comments.article')
  const reached = reach(graph, { identifiers: [ref('articles:1'), ref('articles:1')], tree: whole })
  const leftAt = (id) => reached.filter(([record]) => record.id === id).map(([, left]) => left)
  expect(leftAt('1')).toEqual([whole, tree()])
  expect(leftAt('9')).toHaveLength(1)
})

test('follows a pending write only when asked for what is shown', () => {
  const { tree } = filledStore([])
  const { graph, start } = storeWith(...RESOURCES)
  start('update', wire('articles:1', undefined, { author: 'people:8' }))
  const author = (state) =>
    keysOf(reach(graph, { identifiers: [ref('articles:1')], tree: tree('author') }, state))[1]
  expect([author('confirmed'), author('shown')]).toEqual(['people:9', 'people:8'])
})
