import { describe, expect, test } from 'vitest'
import { blog } from '../../../test/blog'
import { failureOf, idsOf } from '../../../test/fake-api'
import { BLOG_DATA } from '../../../test/mock-blog'
import { mockDialect } from '../../../test/mock-dialect'
import { ref } from '../../../test/wire'
import { ATOMIC_MEDIA_TYPE } from '../../document/media-type'
import { attr, defineSchema, JsonApiError, toMany, toOne } from '../../index'
import * as presets from '../../presets'
import { createMockApi } from '../index'

describe.each(Object.keys(presets))('%s', (name) => {
  const schema = defineSchema({
    blogPosts: {
      attributes: { subTitle: attr.string() },
      relationships: { topicTags: toMany('term--tags'), copyEditor: toOne('Person') },
    },
    'term--tags': { attributes: { name: attr.string() } },
    Person: { path: 'staff/people', attributes: { firstName: attr.string() } },
  })
  const data = {
    blogPosts: [{ id: 'a/1', subTitle: 'One', topicTags: ['1'], copyEditor: '1' }],
    'term--tags': ['1', '2', '3'].map((id) => ({ id, name: `Tag ${id}` })),
    Person: [{ id: '1', firstName: 'Ada' }],
  }

  test.each([undefined, 'kebab', 'snake'])('has its routes for any name, with the keys %s', async (keys) => {
    const { client, api } = mockDialect(name, { schema, data, params: [], ...(keys && { keys }) })
    const fields = { blogPosts: ['subTitle'], Person: ['firstName'] }
    const [post] = (await client.list('blogPosts', { include: ['copyEditor'], fields })).data
    expect([post.subTitle, post.copyEditor.firstName]).toEqual(['One', 'Ada'])

    await client.addRelated('blogPosts', { id: 'a/1', topicTags: ['2'] })
    expect(idsOf((await client.related('blogPosts', 'a/1', 'topicTags')).data)).toEqual(['1', '2'])
    expect((await client.related('blogPosts', 'a/1', 'copyEditor')).data.firstName).toBe('Ada')
    expect(api.requests.filter(({ status }) => status >= 400)).toEqual([])
  })

  test('has failNext, and lets a callback answer with its own status', async () => {
    const refuse = () => {
      throw new JsonApiError({ errors: [{ status: '422', detail: 'Closed' }] })
    }
    const { client, api } = mockDialect(name, { onCreate: { tags: refuse } })
    api.failNext({ action: 'list', type: 'tags' }, { status: 503 })
    await expect(client.getMany('tags', ['1', '2'])).rejects.toMatchObject({ status: 503 })
    await expect(client.create('tags', { name: 'x' })).rejects.toThrow('422 Closed')
  })

  test('refuses what is not valid under its own status', async () => {
    const { client } = mockDialect(name, { validate: { articles: () => ({ publishedAt: 'is early' }) } })
    const error = await failureOf(client.update('articles', { id: '1', title: 'x' }))
    expect(error.fieldErrors).toEqual({ publishedAt: ['is early'] })
    expect(error.status).toBe(['django', 'elide', 'nest'].includes(name) ? 400 : 422)
  })
})

test.each([
  ['django', { self: '/api/articles/1/relationships/tags', related: '/api/articles/1/tags/' }],
  ['elide', undefined],
  ['graphiti', { related: '/api/tags?filter[article_id]=1' }],
  ['nest', { self: '/api/articles/1/relationships/tags' }],
])('%s has its own relationship links', async (name, links) => {
  expect((await mockDialect(name).send('GET', '/articles/1')).data.relationships.tags.links).toEqual(links)
})

test.each([
  ['graphiti', '/articles/1/tags'],
  ['graphiti', '/articles/1/relationships/tags'],
  ['nest', '/articles/1/tags'],
  ['fortune', '/tags/8,9'],
  ['fortune', '/tags/1%2C2'],
  ['laravel', '/tags/1,2'],
])('%s has nothing at %s', async (name, path) => {
  expect((await mockDialect(name).send('GET', path)).status).toBe(404)
})

test.each([
  ['graphiti', undefined, undefined],
  ['nest', undefined, undefined],
  ['graphiti', {}, ref('people:1')],
  ['laravel', undefined, ref('people:1')],
  ['laravel', true, undefined],
])('%s with linksOnly: %j sends the linkage %j unasked', async (name, linksOnly, linkage) => {
  const { data } = await mockDialect(name, { linksOnly }).send('GET', '/articles/1')
  expect(data.relationships.author.data).toEqual(linkage)
})

describe('an update on graphiti', () => {
  const unlink = (type, id) => ({ type, id, method: 'disassociate' })

  test.each([
    [{ tags: [], author: null }, ['2'], '2'],
    [{ tags: [ref('tags:1')], author: ref('people:1') }, ['2', '1'], '1'],
    [{ tags: [unlink('tags', '2')], author: unlink('people', '2') }, [], undefined],
    [{ tags: [unlink('tags', '1')], author: unlink('people', '1') }, ['2'], '2'],
  ])('with %j only adds and disassociates', async (sent, tags, author) => {
    const { send, api } = mockDialect('graphiti')
    const relationships = { tags: { data: sent.tags }, author: { data: sent.author } }
    await send('PATCH', '/articles/2', { data: { type: 'articles', id: '2', relationships } })
    const saved = api.db.get('articles', '2')
    expect([idsOf(saved.tags), saved.author?.id]).toEqual([tags, author])
  })

  test('with another sidepost method is refused by its name', async () => {
    const relationships = { tags: { data: [{ ...ref('tags:2'), method: 'destroy' }] } }
    const { send } = mockDialect('graphiti')
    const { errors } = await send('PATCH', '/articles/2', {
      data: { type: 'articles', id: '2', relationships },
    })
    expect(errors).toMatchObject([{ status: '400', detail: expect.stringContaining('"destroy"') }])
  })
})

test("graphiti's link finds the targets where an attribute has the foreign key's name", async () => {
  const schema = defineSchema({
    lists: { relationships: { items: toMany('items', { inverse: 'list' }) } },
    items: { attributes: { listId: attr.number() }, relationships: { list: toOne('lists') } },
  })
  const data = { lists: [{ id: '1' }], items: [{ id: '1', listId: 7, list: '1' }] }
  const { client } = mockDialect('graphiti', { schema, data })
  expect(idsOf((await client.related('lists', '1', 'items')).data)).toEqual(['1'])
  expect(idsOf((await client.list('items', { filter: { listId: 7 } })).data)).toEqual(['1'])
})

test('laravel counts the relationships in withCount', async () => {
  const { relationships } = (await mockDialect('laravel').send('GET', '/articles/1?withCount=tags')).data
  expect([relationships.tags.meta, relationships.comments.meta]).toEqual([{ count: 2 }, undefined])
})

test('a soft-deleted resource leaves lists and linkage until it is restored, but can be asked for', async () => {
  const filters = { articles: { withTrashed: () => true } }
  const { client, articleIds, send } = mockDialect('laravel', { softDeleteFields: ['body'], filters })
  await client.update('articles', { id: '1', body: 'gone' })
  expect(await articleIds()).toEqual(['2', '10'])
  expect(idsOf((await client.get('tags', '2', { include: ['articles'] })).data.articles)).toEqual(['2'])
  expect(idsOf((await send('GET', '/tags/2/relationships/articles')).data)).toEqual(['2'])
  expect((await client.get('articles', '1')).data.body).toBe('gone')
  expect(await articleIds({ filter: { withTrashed: true } })).toEqual(['1', '2', '10'])

  await client.update('articles', { id: '1', body: null })
  expect(idsOf((await client.related('tags', '2', 'articles')).data)).toEqual(['1', '2'])
})

test.each(['elide', 'tobyz'])('%s takes an atomic operation with an href', async (name) => {
  const { api } = mockDialect(name)
  const operations = [
    { op: 'add', href: '/tags', data: { type: 'tags', attributes: { name: 'green' } } },
    { op: 'update', href: '/articles/1/relationships/tags', data: [ref('tags:3')] },
  ]
  const body = JSON.stringify({ 'atomic:operations': operations })
  await api.fetch('/api/operations', { method: 'POST', headers: { 'content-type': ATOMIC_MEDIA_TYPE }, body })
  expect(api.db.get('articles', '1').tags).toEqual([ref('tags:3')])
})

test('nest has errors of its own shape', async () => {
  const body = { data: { type: 'tags', attributes: {} } }
  expect(await mockDialect('nest').send('POST', '/tags', body)).toMatchObject({
    statusCode: 400,
    error: 'Bad Request',
    message: [{ message: 'name is required', path: ['data', 'attributes', 'name'] }],
  })
})

test('django answers 400 to a link to nothing', async () => {
  const error = await failureOf(mockDialect('django').client.update('articles', { id: '1', author: '9' }))
  expect([error.status, Object.keys(error.fieldErrors)]).toEqual([400, ['author']])
})

test('a preset without its dialect leaves the mock standard', async () => {
  const options = { schema: blog, baseUrl: '/api', data: BLOG_DATA, dialect: undefined, includeLimit: 1 }
  const api = createMockApi({ ...presets.django(), ...options })
  const { data, meta } = await (await api.fetch('/api/articles?include=tags')).json()
  expect([meta, data[0].links.self]).toEqual([{ total: 3 }, '/api/articles/1'])
  expect(data[0].relationships.tags.data).toHaveLength(2)
})

test('an unknown dialect is refused with the known ones', () => {
  expect(() => createMockApi({ schema: blog, baseUrl: '/api', dialect: 'rails' })).toThrow(
    /^dialect: expected one of django, .*, got "rails"/,
  )
})
