import { describe, expect, test } from 'vitest'
import { bookshop } from '../../../test/bookshop'
import { failureOf, idsOf } from '../../../test/fake-api'
import { mockDialect } from '../../../test/mock-dialect'
import { attr, defineSchema } from '../../index'

// 1: "Cedar", in March, by Grace, red and blue, with comments. 2: "Ash, Elm", in January, by ada, blue. 10: "birch", bare.

const FEBRUARY = new Date('2024-02-01')
const condition = (path, operator, value, memberOf) => ({ condition: { path, operator, value, memberOf } })

const FILTERS = {
  django: [
    [{ title: 'Ash, Elm' }, ['2']],
    [{ 'title.icontains': 'CED' }, ['1']],
    [{ 'title.contains': 'CED' }, []],
    [{ 'title.iexact': 'BIRCH' }, ['10']],
    [{ 'publishedAt.gte': FEBRUARY }, ['1']],
    [{ 'publishedAt.range': ['2024-01-01', '2024-02-01'] }, ['2']],
    [{ 'author.isnull': true }, ['10']],
    [{ 'author.name.istartswith': 'g' }, ['1']],
    [{ author__name__in: ['ada', 'Bob'] }, ['2']],
    [{ 'tags.id.in': ['1'] }, ['1']],
  ],
  dotnet: [
    ["equals(title,'Ash, Elm')", ['2']],
    ['equals(author,null)', ['10']],
    ["not(equals(author.name,'ada'))", ['1', '10']],
    ["or(startsWith(title,'b'), and(has(tags),lessThan(publishedAt,'2024-02-01')))", ['2', '10']],
    ["has(comments,and(equals(body,'First'),equals(author.name,'Grace')))", []],
    ["has(comments,and(equals(body,'First'),equals(author.name,'ada')))", ['1']],
    ["any(title,'birch','It''s (not), here')", ['10']],
    [{ title: 'birch' }, ['10']],
  ],
  drupal: [
    [{ title: 'Ash, Elm' }, ['2']],
    [{ 'author.id': '2' }, ['2']],
    [{ title: { operator: 'CONTAINS', value: 'CED' } }, ['1']],
    [{ a: { path: 'title.value', value: 'birch' } }, ['10']],
    [{ a: condition('published_at', '>', String(FEBRUARY / 1000)) }, ['1']],
    [{ a: condition('published_at', 'BETWEEN', ['2024-01-01', '2024-02-01']) }, ['2']],
    [{ a: condition('author', 'IS NULL') }, ['10']],
    [{ a: condition('author.name', 'NOT IN', ['ada']) }, ['1']],
    [
      {
        a: condition('title', '=', 'birch', 'either'),
        b: condition('tags.name', '=', 'red', 'either'),
        either: { group: { conjunction: 'OR' } },
        c: condition('title', '<>', 'Cedar'),
      },
      ['10'],
    ],
  ],
  elide: [
    ["title=='Ash, Elm'", ['2']],
    ['title==*r*', ['1', '10']],
    ['title==C*,title==*m;author.name==Grace', ['1']],
    ['(title==C* or title==*m) and author.name==ada', ['2']],
    ['title=ini=(CEDAR,"B*")', ['1', '10']],
    ['author.name!=ada', ['1']],
    ['publishedAt=lt=2024-02-01T00:00Z', ['2']],
    ['publishedAt>=2024-03-01T00:00Z', ['1']],
    ['tags=isempty=true', ['10']],
    [{ articles: 'id=out=(1,2)' }, ['10']],
  ],
  fortune: [
    [{ title: ['Cedar', 'birch'] }, ['1', '10']],
    [{ publishedAt: { min: new Date('2024-01-01'), max: FEBRUARY } }, ['2']],
    [{ publishedAt: { exists: false } }, ['10']],
    [{ title: { 'fuzzy-match': 'ELM' } }, ['2']],
  ],
  graphiti: [
    [{ title: 'cedar,BIRCH' }, ['1', '10']],
    [{ title: '{{Ash, Elm}},birch' }, ['2', '10']],
    [{ title: { eql: 'cedar' } }, []],
    [{ title: { prefix: 'a' } }, ['2']],
    [{ title: { not_match: ['ced', 'irc'] } }, ['2']],
    [{ publishedAt: { gte: FEBRUARY } }, ['1']],
    [{ author_id: ['2'] }, ['2']],
    [{ tag_id: '1' }, ['1']],
  ],
  jsonapiResources: [
    [{ title: '"Ash, Elm",birch' }, ['2', '10']],
    [{ author: '1' }, ['1']],
  ],
  laravel: [[{ title: ['Ash, Elm', 'birch'] }, ['2', '10']]],
  nest: [
    [{ title: ['Cedar', 'birch'] }, ['1', '10']],
    [{ title: { like: 'ELM' } }, ['2']],
    [{ title: { nin: ['Cedar', 'birch'] } }, ['2']],
    [{ author: { eq: 'null' } }, ['10']],
    [{ publishedAt: { ne: 'null' } }, ['1', '2']],
  ],
  tobyz: [
    [{ title: { like: 'c_d%' } }, ['1']],
    [{ publishedAt: { null: true } }, ['10']],
    [{ or: { 0: { title: 'birch' }, 1: { tags: '2', not: { author: '1' } } } }, ['2', '10']],
  ],
}

describe.each(Object.entries(FILTERS))('%s', (name, cases) => {
  test.each(cases)('filters by %j', async (filter, expected) => {
    expect(await mockDialect(name).articleIds({ filter })).toEqual(expected)
  })

  test('reads ids that its syntax gives a meaning to', async () => {
    const ids = ['a"b', "c'd\\", 'e*', '(f);', 'null']
    const tags = [...ids, 'ef'].map((id) => ({ id, name: id }))
    const { client, api } = mockDialect(name, { data: { tags } })
    expect(idsOf((await client.getMany('tags', [...ids, 'missing'])).data)).toEqual(ids)
    expect(api.requests).toMatchObject([{ action: 'list', type: 'tags', status: 200 }])
  })
})

test.each([
  ['django', { 'publishedAt.year': 2024 }, 'publishedAt.year', '2024'],
  ['dotnet', "lessThan(count(tags),'2')", 'count', "lessThan(count(tags),'2')"],
  ['dotnet', "matches(title,'^C')", 'title.matches', '^C'],
  ['dotnet', "equals(search,'soup')", 'search', 'soup'],
  ['drupal', { a: condition('title', 'REGEXP', '^C') }, 'title.REGEXP', '^C'],
  ['drupal', { search: 'soup' }, 'search', 'soup'],
  ['elide', 'title=subsetof=(a,b)', 'title.subsetof', 'a,b'],
  ['fortune', { title: { sounds: 'C' } }, 'title.sounds', 'C'],
  ['graphiti', { title: { contains: 'C' } }, 'title.contains', 'C'],
  ['jsonapiResources', { search: 'soup' }, 'search', 'soup'],
  ['laravel', { trashed: true }, 'trashed', 'true'],
  ['nest', { title: { regexp: '^C' } }, 'title.regexp', '^C'],
  ['tobyz', { or: { 0: { search: 'soup' } } }, 'search', 'soup'],
])('%s refuses %j, and names the custom filter that then serves it', async (name, filter, custom, value) => {
  const error = await failureOf(mockDialect(name).articleIds({ filter }))
  expect(error.status).toBe(400)
  expect(error.message).toContain(`filters: { 'articles': { '${custom}': `)

  const articles = { [custom]: ({ id }, given) => id === '2' && given === value }
  expect(await mockDialect(name, { filters: { articles } }).articleIds({ filter })).toEqual(['2'])
})

test.each([
  ['dotnet', "equals(title,'Cedar'", /Expected "\)" at character 21/],
  ['dotnet', "equals(title,'a'),equals(title,'b')", /Expected the end at character 18/],
  ['dotnet', 'Cedar', /Expected a function/],
  ['dotnet', `${'not('.repeat(101)}has(tags)${')'.repeat(101)}`, /at most 100 levels/],
  ['dotnet', 'has(title)', /no path of relationships/],
  ['drupal', { a: condition('title', '=', 'x', 'nowhere') }, /"nowhere" is no group/],
  ['drupal', { a: { group: { conjunction: 'OR', memberOf: 'a' } } }, /"a" is no group/],
  ['drupal', { a: { group: { conjunction: 'XOR' } } }, /AND or OR/],
  ['drupal', { title: { gt: 'a' } }, /got "gt"/],
  ['drupal', { a: condition('published_at', 'BETWEEN', ['2024-01-01']) }, /two ends of a range/],
  ['elide', 'title', /Expected an operator/],
  ['elide', 'publishedAt>soon', /got "soon"/],
  ['elide', { title: 'Cedar' }, /Expected a type/],
  ['graphiti', { 'author.name': 'ada' }, /included to-many/],
  ['graphiti', 'title==x', /filter\[name\]/],
  ['nest', { 'author.name': 'ada' }, /Add "author" to include/],
])('%s says what is wrong with %j', async (name, filter, message) => {
  const error = await failureOf(mockDialect(name).articleIds({ filter }))
  expect(error).toMatchObject({ status: 400, message: expect.stringMatching(message) })
})

test.each([
  ['dotnet', "startsWith(password,'h')"],
  ['elide', 'password==h*'],
  ['django', { 'password.startswith': 'h' }],
  ['drupal', { a: condition('password', 'STARTS_WITH', 'h') }],
])('%s gives no write-only value away', async (name, filter) => {
  const { client } = mockDialect(name, { schema: bookshop, data: {} })
  await expect(client.list('customers', { filter })).rejects.toThrow('cannot be filtered')
})

test('drupal filters by a boolean as 1, and by a property of a field', async () => {
  const schema = defineSchema({ 'node--page': { attributes: { status: attr.boolean(), body: attr.json() } } })
  const pages = [
    { id: '1', status: true, body: { value: 'Soup', summary: 'Stew' } },
    { id: '2', status: false, body: { value: 'Stew', summary: null } },
  ]
  const { client } = mockDialect('drupal', { schema, data: { 'node--page': pages } })
  const ids = async (filter) => idsOf((await client.list('node--page', { filter })).data)
  expect(await ids({ status: 1 })).toEqual(['1'])
  expect(await ids({ 'body.value': 'Stew' })).toEqual(['2'])
  expect(await ids({ a: condition('body.summary', 'IS NULL') })).toEqual(['2'])
})

test('dotnet passes a row that passes any of a repeated filter', async () => {
  const { send } = mockDialect('dotnet')
  const { data } = await send('GET', "/articles?filter=equals(id,'1')&filter=equals(id,'10')")
  expect(idsOf(data)).toEqual(['1', '10'])
})

test.each([
  ['dotnet', { filter: { tags: "equals(name,'blue')" } }],
  ['elide', { filter: { tags: 'name==blue' } }],
  ['graphiti', { filter: { 'tags.name': { prefix: 'b' } } }],
])('%s narrows an included to-many and keeps every row', async (name, query) => {
  const { data } = await mockDialect(name).client.list('articles', { ...query, include: ['tags'] })
  expect(data.map(({ tags }) => idsOf(tags))).toEqual([['2'], ['2'], []])
})

test('elide applies a filter on a type to linkage that is not included', async () => {
  const { data } = await mockDialect('elide').send(
    'GET',
    '/articles?filter[tags]=name==red&filter[people]=id==2',
  )
  expect(data.map(({ relationships: { tags, author } }) => [idsOf(tags.data), author.data?.id])).toEqual([
    [['1'], undefined],
    [[], '2'],
    [[], undefined],
  ])
})

test.each([
  ['dotnet', 'sort=-count(tags)', ['1', '2', '10']],
  ['drupal', 'sort[a][path]=title&sort[a][direction]=DESC', ['1', '10', '2']],
])('%s sorts by %s', async (name, query, expected) => {
  expect(idsOf((await mockDialect(name).send('GET', `/articles?${query}`)).data)).toEqual(expected)
})

test.each([
  ['dotnet', 'sort=-id&sort[tags]=name'],
  ['graphiti', 'sort=-id,tags.name'],
])('%s sorts an included to-many by %s', async (name, query) => {
  const { data } = await mockDialect(name).send('GET', `/articles?include=tags&${query}`)
  expect(idsOf(data)).toEqual(['10', '2', '1'])
  expect(idsOf(data[2].relationships.tags.data)).toEqual(['2', '1'])
})
