import { attr, defineSchema } from '@sideload/core'
import { expect, test } from 'vitest'
import { article, comment, wire } from '../../../core/test/wire'
import { heldServer } from '../../test/held-server'
import { mountAll, mutate } from '../../test/writing'

const server = heldServer()
const title = ['articles', 'update', { id: '1', title: 'New' }]
const name = ['people', 'update', { id: '9', name: 'Grace' }]
const adopt = ['people', 'addRelated', { id: '9', articles: ['1'] }]

async function isRefetched(useList, rows, [type, action, input], answer = undefined, appOptions = {}) {
  const { ui } = mountAll((app) => ({ list: useList(app), write: app.useMutation(type, action) }), appOptions)
  await server.answer(/^GET/, { data: rows })
  await mutate(ui.write, input)
  await server.answer(/^(PATCH|POST|DELETE)/, answer)
  return (await server.untaken()).length > 0
}

test.each([
  [{}, title, false],
  [{ sort: ['-title'] }, title, true],
  [{ sort: ['publishedAt', 'id'] }, title, false],
  [{ sort: ['author.name'] }, name, true],
  [{ sort: ['author.name'] }, title, false],
  [{ filter: { title: { like: 'N' } } }, title, true],
  [{ filter: { 'title.icontains': 'N' } }, title, true],
  [{ filter: { author: '9' } }, title, false],
  [{ filter: { author: '9' } }, adopt, true],
  [{ filter: { author: '9' } }, ['people', 'delete', { id: '9' }], true],
  [{ sort: ['title'] }, ['people', 'delete', { id: '9' }], false],
  [{ filter: { search: 'N' } }, title, true],
  [{ filter: { search: 'N' } }, name, false],
  [{ filter: "equals(author.id,'9')" }, adopt, true],
  [{ params: { 'page-type': 'faq' } }, title, true],
  [{ params: { 'include-drafts': true } }, title, true],
  [{ params: { page_size: 20 } }, title, false],
  [{ params: { pageNumber: 2, 'per-page': 20 } }, title, false],
  [{ params: { 'page[size]': 20, extra_fields: { articles: 'words' } } }, title, false],
])('a list of articles with %j, after %j: refetched is %s', async (options, write, expected) => {
  const useList = ({ useCollection }) => useCollection('articles', options)
  expect(await isRefetched(useList, [article(1)], write)).toBe(expected)
})

test('a field that the server changed besides counts', async () => {
  const useList = ({ useCollection }) => useCollection('articles', { sort: ['publishedAt'] })
  const echo = (publishedAt) => ({ data: article(1, { title: 'New', publishedAt }) })
  expect(await isRefetched(useList, [article(1)], title, echo(null))).toBe(false)
  expect(await isRefetched(useList, [article(1)], title, echo('2024-01-01T00:00:00Z'))).toBe(true)
})

test('a parameter that is also the name of a field may filter by it', async () => {
  const schema = defineSchema({ articles: { attributes: { title: attr.string(), language: attr.string() } } })
  const useList = ({ useCollection }) => useCollection('articles', { params: { language: 'en' } })
  const rows = [wire('articles:1', { title: 'Old', language: 'en' })]
  const language = ['articles', 'update', { id: '1', language: 'de' }]
  expect(await isRefetched(useList, rows, title, undefined, { schema })).toBe(false)
  expect(await isRefetched(useList, rows, language, undefined, { schema })).toBe(true)
})

test('with no schema, a sort is matched by its wire name', async () => {
  const options = { schema: undefined, keys: 'kebab' }
  const useList = ({ useCollection }) => useCollection('articles', { sort: ['publishedAt'] })
  const date = ['articles', 'update', { id: '1', publishedAt: 'now' }]
  expect(await isRefetched(useList, [article(1)], title, undefined, options)).toBe(false)
  expect(await isRefetched(useList, [article(1)], date, undefined, options)).toBe(true)
})

test.each([
  [{}, false],
  [{ sort: ['body'] }, true],
  [{ filter: { body: 'x' } }, true],
  [{ params: { approved: true } }, true],
])('a related list with %j, after a target moves in: refetched is %s', async (options, expected) => {
  const useList = ({ useRelated }) => useRelated('articles', '1', 'comments', options)
  const move = ['comments', 'update', { id: '6', article: '1' }]
  expect(await isRefetched(useList, [comment(5)], move, { data: comment(6) })).toBe(expected)
})

test.each([
  ['a loaded row is removed', '?page=2', ['articles', 'removeRelated', { id: '1', comments: ['5'] }], true],
  ['a loaded row moves away', '?page=2', ['comments', 'update', { id: '5', article: '2' }], true],
  ['a row is added', '?page=2', ['articles', 'addRelated', { id: '1', comments: ['5'] }], false],
  [
    'another owner loses a row',
    '?page=2',
    ['articles', 'removeRelated', { id: '2', comments: ['6'] }],
    false,
  ],
  ['no page is left to shift', null, ['articles', 'removeRelated', { id: '1', comments: ['5'] }], false],
])('whether a paged relationship refetches when %s', async (_, next, [type, action, input], expected) => {
  const { ui } = mountAll((app) => ({
    list: app.useRelated('articles', '1', 'comments'),
    write: app.useMutation(type, action),
  }))
  await server.answer(/^GET/, { data: [comment(5)], links: { next } })
  await mutate(ui.write, input)
  await server.answer(/^(PATCH|POST|DELETE)/)
  expect(await server.untaken()).toEqual(expected ? ['GET /articles/1/comments'] : [])
})
