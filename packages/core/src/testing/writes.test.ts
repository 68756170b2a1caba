import { describe, expect, it, vi } from 'vitest'
import { idsOf } from '../../test/fake-api'
import { mockBlog, mockShop } from '../../test/mock-blog'
import { places } from '../../test/thrown'
import { ref, wire } from '../../test/wire'
import { JsonApiError } from '../index'

describe('a create', () => {
  it('answers 201 with a location, under an id that was never used', async () => {
    const { client, send } = mockBlog()
    await client.delete('articles', { id: '10' })
    const { status, headers, data } = await send('POST', '/articles', {
      data: { type: 'articles', attributes: { title: 'New' } },
    })
    expect([status, headers.get('location'), data.id]).toEqual([201, '/api/articles/11', '11'])
    expect(data.attributes).toEqual({ title: 'New', body: null, 'published-at': null })
  })

  it('takes ids from generateId, and can refuse those of the client', async () => {
    const { client } = mockBlog({
      generateId: (type) => (type === 'tags' ? 'made' : undefined),
      clientIds: false,
    })
    expect((await client.create('tags', { name: 'x' })).data.id).toBe('made')
    expect((await client.create('people', { name: 'x' })).data.id).toBe('3')
    await expect(client.create('tags', { id: 'mine', name: 'x' })).rejects.toMatchObject({ status: 403 })
  })

  it('follows include and fields', async () => {
    const { data, included } = await mockBlog().send('POST', '/comments?include=author&fields[people]=name', {
      data: wire('comments:9', { body: 'x' }, { author: 'people:1' }),
    })
    expect([data.id, included[0].attributes, included[0].relationships]).toEqual([
      '9',
      { name: 'Grace' },
      undefined,
    ])
  })

  it('keeps a write-only value, and never sends it', async () => {
    const { api, send } = mockShop()
    const created = await send('POST', '/customers', {
      data: wire('customers:2', { full_name: 'G', password: 'hunter2' }),
    })
    const listed = await send('GET', '/sales/orders?include=placed_by')
    expect([created.status, listed.included.length, api.db.get('customers', '2').password]).toEqual([
      201,
      1,
      'hunter2',
    ])
    expect(JSON.stringify([created, listed])).not.toContain('hunter2')
  })
})

describe('callbacks', () => {
  it('set fields on a create and on an update', async () => {
    const { api, client } = mockShop({
      onCreate: { customers: () => ({ joinedAt: new Date(7) }) },
      onUpdate: { customers: ({ fullName }, { action }) => ({ fullName: `${fullName} ${action}` }) },
    })
    const { data } = await client.create('customers', { fullName: 'G', password: 'x' })
    expect([data.fullName, data.joinedAt]).toEqual(['G', new Date(7)])
    expect((await client.update('customers', { id: data.id, birthday: null })).data.fullName).toBe('G update')
    await client.addRelated('customers', { id: data.id, friends: ['1'] })
    expect(api.db.get('customers', data.id).fullName).toBe('G update addRelated')
  })

  it('refuse a write with field errors, and take all of it back', async () => {
    const validate = vi.fn(() => ({ publishedAt: ['is early', 'is odd'], author: 'is busy', title: false }))
    const { api, client } = mockBlog({ validate: { articles: validate } })
    const before = [api.db.list('articles'), api.db.list('people')]
    const error = await client.update('articles', { id: '1', author: '2' }).catch((error) => error)
    expect([error.status, error.fieldErrors]).toEqual([
      422,
      { publishedAt: ['is early', 'is odd'], author: ['is busy'] },
    ])
    expect(validate.mock.calls[0]).toMatchObject([
      { title: 'Cedar', author: ref('people:2') },
      {
        action: 'update',
        input: { author: ref('people:2') },
        previous: { author: ref('people:1') },
        request: { method: 'PATCH' },
      },
    ])
    expect([api.db.list('articles'), api.db.list('people')]).toEqual(before)
  })

  it.each([
    [
      () => {
        throw new JsonApiError({ errors: [{ status: '403', detail: 'Not yours' }] })
      },
      403,
      'Not yours',
    ],
    [
      () => {
        throw new Error('Oops')
      },
      500,
      'Oops',
    ],
    [async () => ({}), 500, 'must not be async'],
    [() => ({ name: 7 }), 500, 'tags.name: expected a string'],
  ])('answer with what went wrong in them (%#)', async (tags, status, words) => {
    const { api, client } = mockBlog({ onCreate: { tags } })
    await expect(client.create('tags', { name: 'x' })).rejects.toMatchObject({
      status,
      message: expect.stringContaining(words),
    })
    expect(api.db.list('tags')).toHaveLength(2)
  })
})

it('adds a member only once, and does not mind removing one that is not there', async () => {
  const { api, client } = mockBlog()
  await client.addRelated('articles', { id: '2', tags: ['2', '1', '1'] })
  await client.removeRelated('articles', { id: '2', tags: ['none'] })
  expect(idsOf(api.db.get('articles', '2').tags)).toEqual(['2', '1'])
  expect(idsOf(api.db.get('tags', '2').articles)).toEqual(['1', '2'])
})

it.each([
  [
    'PATCH',
    '/articles/1',
    wire('articles:1', {}, { author: 'people:404' }),
    '404 /data/relationships/author',
  ],
  ['PATCH', '/articles/1', ref('articles:2'), '409 /data/id'],
  ['POST', '/articles', ref('people:7'), '409 /data/type'],
  ['POST', '/articles', ref('articles:7'), '422 /data/attributes/title'],
  ['POST', '/articles?include=x', wire('articles:7', { title: 'x' }), '400 include'],
  ['POST', '/articles/1/relationships/tags', [ref('tags:404')], '404 /data'],
  ['PATCH', '/articles/1/relationships/tags', null, '400 /data'],
  ['DELETE', '/articles/404', undefined, '404'],
])('refuses %s %s with %j, and changes nothing', async (method, path, data, place) => {
  const { api, send } = mockBlog()
  const before = api.db.list('articles')
  const answer = await send(method, path, { data })
  expect([answer.status, places(answer)]).toEqual([parseInt(place), [place]])
  expect(api.db.list('articles')).toEqual(before)
})
