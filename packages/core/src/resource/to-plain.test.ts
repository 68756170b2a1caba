import { runInNewContext } from 'node:vm'
import { describe, expect, it } from 'vitest'
import { idsOf } from '../../test/fake-api'
import { mockBlog } from '../../test/mock-blog'
import { changes } from './changes'
import { toPlain } from './to-plain'

async function readArticle(options) {
  const { api, client } = mockBlog({ filterIncluded: true })
  const { data } = await client.get('articles', '1', { include: ['author', 'comments.author'], ...options })
  return { api, client, article: data }
}

it('copies every field, and no hidden member at any depth', async () => {
  const { article } = await readArticle()
  const plain = toPlain(article)
  expect(plain).toEqual(article)
  for (const copy of [plain, plain.author, plain.comments[0].author])
    expect(Reflect.ownKeys(copy)).toEqual(Object.keys(copy))
  expect(plain.publishedAt).toBeInstanceOf(Date)
  expect(plain.publishedAt).not.toBe(article.publishedAt)
})

it('takes an array, null and undefined', async () => {
  const { article } = await readArticle()
  expect(toPlain(article.comments).map((comment) => [comment.id, '$raw' in comment])).toEqual([
    ['1', false],
    ['2', false],
  ])
  expect([toPlain(null), toPlain(undefined)]).toEqual([null, undefined])
})

it('gives a copy that can be edited, of a resource that cannot', () => {
  const frozen = Object.freeze({ notes: Object.freeze([Object.freeze({ text: 'a' })]) })
  const plain = toPlain(frozen)
  plain.notes[0].text = 'b'
  plain.notes.push('c')
  expect([plain.notes, frozen.notes]).toEqual([[{ text: 'b' }, 'c'], [{ text: 'a' }]])
})

it.each([
  new (class Money {})(),
  new Map(),
  new (class Day extends Date {})(),
  new (class Path extends Array {})(),
])('leaves the instance %o alone', (value) => expect(toPlain({ value }).value).toBe(value))

it('makes ordinary values of those from another realm, and of objects with no prototype', () => {
  const foreign = runInNewContext('({ list: [new Date(5)], bare: Object.create(null) })')
  expect(toPlain(foreign)).toStrictEqual({ list: [new Date(5)], bare: {} })
})

it('keeps __proto__ and $key in a JSON attribute as data', () => {
  const json = '{"settings":{"__proto__":{"isAdmin":true},"$key":1}}'
  const plain = toPlain(JSON.parse(json))
  expect([JSON.stringify(plain), plain.settings.isAdmin]).toEqual([json, undefined])
})

it('keeps cycles and shared references, within the copy', () => {
  const author = { articles: [] }
  author.articles.push({ author }, { author })
  const [first, second] = toPlain(author.articles)
  expect(first.author).not.toBe(author)
  expect(first.author).toBe(second.author)
  expect(first.author.articles[0]).toBe(first)
})

it('copies a value of any depth', () => {
  let depth = 0
  for (let at = toPlain(JSON.parse('['.repeat(50_000) + ']'.repeat(50_000))); at; at = at[0]) depth++
  expect(depth).toBe(50_000)
})

describe.each([
  ['before', (before, edit) => changes(toPlain(before), edit(before))],
  ['after', (before, edit) => changes(before, toPlain(edit(before)))],
  ['both', (before, edit) => changes(toPlain(before), edit(toPlain(before)))],
])('changes, with a copy as %s', (_, diff) => {
  it('reports no relationship that stayed as it was', async () => {
    const { article } = await readArticle()
    expect(diff(article, (one) => ({ ...one, title: 'New' }))).toEqual({ id: '1', title: 'New' })
  })

  it('unlinks only what was shown, also by way of JSON', async () => {
    const { api, client, article } = await readArticle({ filter: { 'comments.body': 'First' } })
    const input = diff(article, (one) => ({ ...one, comments: [] }))
    await client.update('articles', JSON.parse(JSON.stringify(input)))
    expect(idsOf(api.db.get('articles', '1').comments)).toEqual(['2'])
  })

  it('adds to a part that was empty, and keeps the rest', async () => {
    const { api, client, article } = await readArticle({ filter: { 'comments.body': 'None' } })
    const { id } = api.db.create('comments', { body: 'Third' })
    await client.update(
      'articles',
      diff(article, (one) => ({ ...one, comments: [id] })),
    )
    expect(idsOf(api.db.get('articles', '1').comments)).toEqual(['1', '2', '3'])
  })
})

it.each([
  ['First', null, ['2']],
  ['None', null, ['1', '2']],
  ['None', ['1'], ['1', '2']],
])(
  'from a copy of the part %j, changes to %j survive JSON and keep what was not shown',
  async (body, comments, left) => {
    const { api, client } = mockBlog({ filterIncluded: true })
    const { data } = await client.get('articles', '1', {
      include: ['comments'],
      filter: { 'comments.body': body },
    })
    await client.update('articles', JSON.parse(JSON.stringify(changes(toPlain(data), { comments }))))
    expect(idsOf(api.db.get('articles', '1').comments)).toEqual(left)
  },
)
