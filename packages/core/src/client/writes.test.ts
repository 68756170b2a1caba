import { describe, expect, test } from 'vitest'
import { blog } from '../../test/blog'
import { failureOf, fakeApi, reply } from '../../test/fake-api'
import { article, person, ref, wire } from '../../test/wire'
import { attr, changes, defineSchema, DocumentError } from '../index'

const api = (answers, options) => fakeApi(answers, { schema: blog, keys: 'kebab', ...options })

describe('a create', () => {
  test('sends no id, and gives what was sent with the response over it', async () => {
    const answer = {
      data: wire('articles:7', { title: 'Trimmed' }),
      included: [person('9', 'Ada')],
      meta: { a: 1 },
    }
    const { client, requests } = api([reply(201, answer)])
    const result = await client.create(
      'articles',
      { title: ' Trimmed', body: 'Text', author: '9' },
      { include: ['author'] },
    )
    expect(requests[0].line).toBe('POST /articles?include=author')
    expect(requests[0].body.data).toStrictEqual({
      type: 'articles',
      attributes: { title: ' Trimmed', body: 'Text' },
      relationships: { author: { data: ref('people:9') } },
    })
    expect(result).toMatchObject({ status: 201, meta: { a: 1 } })
    expect(result.data).toMatchObject({ id: '7', title: 'Trimmed', body: 'Text', author: { name: 'Ada' } })
  })

  test('with an id of its own is confirmed by a 204', async () => {
    const { client, requests } = api(() => reply(204), { generateId: () => 'made' })
    expect((await client.create('tags', { name: 'a' })).data).toEqual({ ...ref('tags:made'), name: 'a' })
    expect((await client.create('tags', { id: 'given', name: 'a' })).data.id).toBe('given')
    expect(requests.map(({ body }) => body.data.id)).toEqual(['made', 'given'])
  })

  test.each([
    [reply(204), 'got no data'],
    [reply(201, { meta: {} }), 'got no data'],
    [reply(201, { data: ref('jobs:1') }), 'got data of the type jobs'],
    [reply(201, { data: { type: 'tags' } }), '/data/id: expected a string, got nothing'],
    [reply(201, { data: [ref('tags:1')] }), 'expected one resource, got an array'],
  ])('that yields no id is an error: %#', async (answer, problem) => {
    const error = await failureOf(api([answer]).client.create('tags', { name: 'a' }))
    expect(error).toBeInstanceOf(DocumentError)
    expect(error.message).toContain(problem)
  })

  test.each([undefined, { data: { type: 'tags' } }, { data: ref('jobs:1') }])(
    'that is accepted with %j stays pending, and its temporary id is never sent',
    async (body) => {
      const { client, requests } = api([reply(202, body)])
      const { data, included } = await client.create('tags', { name: 'a' })
      expect([data.type, data.name, data.$pending]).toEqual(['tags', 'a', true])
      expect(included).toEqual(body?.data.id ? [ref('jobs:1')] : [])
      const calls = [
        client.get('tags', data.id),
        client.list('articles', { filter: { tags: data.id } }),
        client.delete('tags', data),
        client.update('articles', { id: '1', tags: [data] }),
        client.atomic((tx) => tx.delete('tags', data)),
      ]
      await Promise.all(calls.map((call) => expect(call).rejects.toThrow('is a temporary id')))
      expect(requests).toHaveLength(1)
    },
  )

  test('sends a write-only value, and does not give it back', async () => {
    const schema = defineSchema({ users: { attributes: { password: attr.string({ writeOnly: true }) } } })
    const { client, requests } = api([{ data: wire('users:1', { password: 'secret' }) }], { schema })
    const result = await client.create('users', { password: 'secret' })
    expect(requests[0].body.data.attributes).toEqual({ password: 'secret' })
    expect(JSON.stringify([result, result.data.$raw])).not.toContain('secret')
  })
})

describe('an update', () => {
  test('sends only the changes, and refuses the whole resource', async () => {
    const { client, requests } = api([
      { data: wire('articles:1', { 'published-at': null }, { tags: ['tags:1'] }) },
      reply(204),
    ])
    const { data } = await client.get('articles', '1', { include: ['tags'] })
    const edited = { ...data, publishedAt: new Date(0) }
    await expect(client.update('articles', edited)).rejects.toThrow('changes(before, after)')
    await client.update('articles', changes(data, edited))
    expect(requests[1].line).toBe('PATCH /articles/1')
    expect(requests[1].body).toEqual({
      data: wire('articles:1', { 'published-at': '1970-01-01T00:00:00.000Z' }),
    })
  })

  test.each([
    '',
    'null',
    '{}',
    '[]',
    '{"meta":{}}',
    '{"data":null}',
    '{"data":[]}',
    '{"ok":true,"errors":[]}',
  ])('is confirmed by a 200 with the body "%s"', async (body) => {
    const { data } = await api([reply(200, body)]).client.update('articles', { id: '1', title: 'New' })
    expect([data, data.$pending]).toEqual([{ ...ref('articles:1'), title: 'New' }, false])
  })

  test('is not confirmed by a login page', async () => {
    await expect(api(['<html>']).client.update('articles', { id: '1' })).rejects.toThrow('got HTML')
  })

  test.each([200, 422])('that is refused under %i has its errors by the names of the app', async (status) => {
    const errors = [{ detail: 'Too late', source: { pointer: 'data/attributes/published-at' } }]
    const error = await failureOf(api([reply(status, { errors })]).client.update('articles', { id: '1' }))
    expect([error.status, error.fieldErrors]).toEqual([status, { publishedAt: ['Too late'] }])
  })
})

test('a delete has no body and no data, whatever the server echoes', async () => {
  const { client, requests } = api([{ data: article('1'), meta: { left: 0 } }])
  const result = await client.delete('articles', { ...ref('articles:1'), title: 'Hi' })
  expect(requests).toMatchObject([{ line: 'DELETE /articles/1', body: undefined }])
  expect(result).toMatchObject({ data: undefined, included: [], meta: { left: 0 } })
})

describe.each([
  ['with a schema', blog],
  ['with no schema', undefined],
])('a relationship route %s', (_, schema) => {
  test.each([
    ['addRelated', 'POST', 'tags', [ref('tags:1')]],
    ['removeRelated', 'DELETE', 'tags', [ref('tags:1')]],
    ['replaceRelated', 'PATCH', 'tags', []],
    ['replaceRelated', 'PATCH', 'author', ref('people:9')],
    ['replaceRelated', 'PATCH', 'author', null],
  ])('%s is a %s of %s', async (action, method, name, data) => {
    const { client, requests } = api([reply(204), { data }], { schema })
    const input = { id: '1', [name]: data }
    for (const status of [204, 200])
      expect(await client[action]('articles', input)).toMatchObject({ status, data: undefined, included: [] })
    expect([requests[0].line, requests[0].body]).toEqual([
      `${method} /articles/1/relationships/${name}`,
      { data },
    ])
    expect(requests[0].headers['content-type']).toBe('application/vnd.api+json')
  })
})
