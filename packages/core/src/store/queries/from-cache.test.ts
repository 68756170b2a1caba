import { expect, test } from 'vitest'
import { filledStore } from '../../../test/filled-store'
import { article, comment, person, ref, wire } from '../../../test/wire'
import * as fromCache from './from-cache'
import { createPush } from '../writes/confirm'

const recall = (graph, ...given) => fromCache.recall(graph, { lastAt: () => 0 }, ...given)
const ONE = ref('articles:1')
const RESOURCES = [article(1, {}, { author: 'people:9', comments: ['comments:5'] }), person(9)]

test('gives the document that a server would send', () => {
  const { graph, tree, stamp } = filledStore(RESOURCES)
  expect(recall(graph, ONE, { tree: tree('author') })).toEqual({
    document: { data: RESOURCES[0], included: [RESOURCES[1]] },
    stamp,
    freshAt: stamp,
  })
})

test('gives nothing for an unknown resource, a missing target or unknown linkage', () => {
  const { graph, tree } = filledStore(RESOURCES)
  expect(recall(graph, ref('articles:2'), { tree: tree() })).toBeUndefined()
  expect(recall(graph, ONE, { tree: tree('comments') })).toBeUndefined()
  expect(recall(graph, ONE, { tree: tree('tags') })).toBeUndefined()
})

test('gives nothing while a required attribute is missing', () => {
  const { graph, tree } = filledStore([wire('articles:1', { title: 'Hi' })])
  expect(recall(graph, ONE, { tree: tree() })).toBeUndefined()
})

test.each([
  ['with a schema', {}],
  ['with no schema', { schema: undefined }],
])('%s, a sparse read serves its own fields only', (_, options) => {
  const { graph, tree, read } = filledStore([], options)
  read([article(1)], ['articles'])
  expect(recall(graph, ONE, { tree: tree(), fields: { articles: ['title'] } })).toBeDefined()
  expect(recall(graph, ONE, { tree: tree(), fields: { articles: ['body'] } })).toBeUndefined()
  expect(recall(graph, ONE, { tree: tree() })).toBeUndefined()
})

test('is as fresh as the oldest field that was asked for, and stamped by the oldest that it holds', () => {
  const { graph, tree, read, stamp } = filledStore(RESOURCES)
  const later = read([wire('articles:1', { title: 'New' })], ['articles'])
  const fields = { articles: ['title'] }
  expect(recall(graph, ONE, { tree: tree(), fields })).toMatchObject({ stamp, freshAt: later })
  expect(recall(graph, ONE, { tree: tree('author'), fields }).freshAt).toBe(stamp)
  expect(recall(graph, ONE, { tree: tree() }).freshAt).toBe(stamp)
})

test('gives null for a deleted resource', () => {
  const { variants, graph, tree } = filledStore(RESOURCES)
  variants.confirm(createPush([{ action: 'delete', resource: ONE }]))
  expect(recall(graph, ONE, { tree: tree() }).document).toEqual({ data: null })
})

test('linkage that follows from a create is as old as that create, however often the resource is read', () => {
  const { variants, graph, read, stamp } = filledStore([])
  variants.confirm(createPush([{ action: 'create', resource: article(1) }]))
  variants.confirm(createPush([{ action: 'update', resource: comment(5, { article: 'articles:1' }) }]))
  const later = read([article(1)])
  expect(fromCache.wholeLinkage(graph, ONE, 'comments', stamp)).toEqual([ref('comments:5')])
  expect(fromCache.wholeLinkage(graph, ONE, 'comments', later)).toBeUndefined()
})
