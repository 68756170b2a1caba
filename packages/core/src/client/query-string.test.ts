import { expect, test } from 'vitest'
import { attr, createClient, defineSchema, toMany, toOne } from '../index'
import { createModel } from '../schema/model'
import { createConnection } from './connection'
import { queryString } from './query-string'

const schema = defineSchema({
  blogPosts: {
    attributes: { postTitle: attr.string(), kind: attr.string({ key: 'type' }) },
    relationships: {
      mainAuthor: toOne('people'),
      topReplies: toMany('replies', { key: 'Replies' }),
      editor: toOne('people', { from: (raw) => raw.attributes.editor }),
    },
  },
  people: { attributes: { lastName: attr.string() } },
  replies: { relationships: { writtenBy: toOne('people') } },
})

const raw = (options, model = { schema }) =>
  queryString(createModel({ keys: 'kebab', ...model }), ['blogPosts'], options)
const query = (options, model) => decodeURIComponent(raw(options, model))

test.each([
  [{}, ''],
  [{ include: ['mainAuthor', 'topReplies.writtenBy'] }, 'include=main-author,Replies.written-by'],
  [{ include: [], fields: { people: [], replies: undefined }, sort: [] }, 'include=&fields[people]='],
  [
    { sort: ['-postTitle', 'mainAuthor.lastName', 'kind', '-id'] },
    'sort=-post-title,main-author.last-name,type,-id',
  ],
  [{ page: { number: 2, size: undefined, totals: null } }, 'page[number]=2&page[totals]'],
  [{ params: { camelCase: true, stats: { total: 'count' } } }, 'camelCase=true&stats[total]=count'],
  [{ params: { 'ids[]': [1, 2], none: [] } }, 'ids[]=1&ids[]=2'],
])('%j is "%s"', (options, expected) => {
  expect(query(options)).toBe(expected)
})

test.each([
  [{ age: { lt: 40 } }, 'filter[age][lt]=40'],
  [{ 'postTitle.icontains': 'x' }, 'filter[post-title.icontains]=x'],
  [{ 'mainAuthor.lastName': 'x' }, 'filter[main-author.last-name]=x'],
  [{ postTitle: { notEq: 'x' }, fullText: 'y' }, 'filter[post-title][notEq]=x&filter[fullText]=y'],
  [{ g: { condition: { path: 'title' } } }, 'filter[g][condition][path]=title'],
  [{ book: 'name==x' }, 'filter[book]=name==x'],
  ["equals(name,'x')", "filter=equals(name,'x')"],
  [{ a: undefined, b: '', c: 0, d: false }, 'filter[b]=&filter[c]=0&filter[d]=false'],
  [{ id: ['1', undefined, 2], since: new Date(0) }, 'filter[id]=1,2&filter[since]=1970-01-01T00:00:00.000Z'],
])('the filter %j is "%s"', (filter, expected) => {
  expect(query({ filter })).toBe(expected)
})

test('a filter can be repeated', () => {
  expect(query({ filter: 'has(a)', params: { filter: ['has(b)', 'has(c)'] } })).toBe(
    'filter=has(a)&filter=has(b)&filter=has(c)',
  )
})

test('every name and value is percent-encoded, brackets too', () => {
  expect(raw({ filter: { 'a&b': 'c=d #+%é' } })).toBe('filter%5Ba%26b%5D=c%3Dd%20%23%2B%25%C3%A9')
})

test('text that was cut inside an emoji is still sent', () => {
  expect(query({ filter: { q: '😀😀'.slice(0, 3) } })).toBe('filter[q]=😀\uFFFD')
})

test('a fieldset gains the relationships that include and expand need, but none that is not on the wire', () => {
  const fields = { blogPosts: ['postTitle'], replies: [], people: ['lastName'] }
  expect(
    query({ fields, include: ['topReplies.writtenBy'], expand: ['mainAuthor', 'editor'] }).split('&'),
  ).toEqual([
    'include=Replies.written-by',
    'fields[blogPosts]=post-title,Replies,main-author',
    'fields[replies]=written-by',
    'fields[people]=last-name',
  ])
})

test('with no schema, names are formatted, and a filter is left alone', () => {
  const options = {
    include: ['aB.cD'],
    expand: ['eF'],
    fields: { blogPosts: ['gH'] },
    filter: { iJ: 1 },
    sort: ['-kL'],
  }
  expect(query(options, {})).toBe('include=a-b.c-d&fields[blogPosts]=g-h,a-b,e-f&filter[iJ]=1&sort=-k-l')
})

test.each([
  [{ sort: '-a' }, 'sort: expected an array'],
  [{ fields: { people: 'a' } }, 'fields.people: expected an array'],
  [{ filter: { a: [{ b: 1 }] } }, 'filter[a]: expected text, a number, a boolean or a valid date'],
  [{ filter: { a: new Date(NaN) } }, 'filter[a]: expected text'],
])('%j is refused', (options, problem) => {
  expect(() => query(options)).toThrow(problem)
})

test.each([
  ['commas', 'filter[post-title]=a,b&filter[at][in]=1970-01-01T00:00:00.000Z'],
  ['brackets', 'filter[post-title][]=a&filter[post-title][]=b&filter[at][in][]=1970-01-01T00:00:00.000Z'],
  ['repeat', 'filter[post-title]=a&filter[post-title]=b&filter[at][in]=1970-01-01T00:00:00.000Z'],
])('arrays: %s changes the arrays in filter, and no others', (arrays, sent) => {
  const { model } = createConnection({ baseUrl: '/api', schema, keys: 'kebab', arrays })
  const options = {
    include: ['mainAuthor', 'topReplies'],
    filter: { postTitle: ['a', undefined, 'b'], at: { in: [new Date(0)] }, id: { not: [] } },
    sort: ['id', 'kind'],
    page: { after: [1, 2] },
    params: { tag: [1, 2] },
  }
  expect(decodeURIComponent(queryString(model, ['blogPosts'], options))).toBe(
    `include=main-author,Replies&${sent}&sort=id,type&page[after]=1,2&tag=1&tag=2`,
  )
})

test.each([
  ['comma', '"comma"'],
  [null, 'null'],
])('createClient refuses arrays: %s', (arrays, got) => {
  expect(() => createClient({ baseUrl: '/api', arrays })).toThrow(
    `createClient: arrays: expected 'commas', 'brackets' or 'repeat', got ${got}`,
  )
})
