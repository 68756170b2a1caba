import { describe, expect, test } from 'vitest'
import { failureOf, reply } from '../../test/fake-api'
import { articleWith, presetApi, tag } from '../../test/preset-api'
import { defineSchema, toMany } from '../index'
import { fortune, jsonapiResources, nest } from './index'

describe.each([
  ['fortune', fortune, 'addRelated', 409, '3'],
  ['nest', nest, 'addRelated', 409, '3'],
  ['jsonapiResources', jsonapiResources, 'removeRelated', 404, '2'],
])('%s, which refuses a link that is already as asked,', (_, preset, action, status, needed) => {
  const api = presetApi(preset)
  const linked = { data: [tag('2')] }

  test('is sent the rest', async () => {
    const { client, requests } = api([reply(status), linked, reply(204)])
    await client[action]('articles', { id: '1', tags: ['2', '3'] })
    expect(requests[2]).toMatchObject({ line: requests[0].line, body: { data: [tag(needed)] } })
  })

  test('is sent no more if nothing is left', async () => {
    const { client, requests } = api([reply(status), linked])
    await client[action]('articles', { id: '1', tags: [needed === '2' ? '3' : '2'] })
    expect(requests).toHaveLength(2)
  })

  test('has any other refusal stand, under its own request', async () => {
    const { client, requests } = api([reply(status), linked])
    const { message } = await failureOf(client[action]('articles', { id: '1', tags: [needed] }))
    expect(message).toContain(`${requests[0].method} ${requests[0].url}: ${status}`)
  })
})

describe('jsonapi-resources, which forbids replacing a to-many at its own route,', () => {
  const api = presetApi(jsonapiResources)

  test('gets an update for that, and not for a to-one', async () => {
    const { client, requests } = api(() => reply(204))
    await client.replaceRelated('articles', { id: '1', tags: ['2'] })
    await client.replaceRelated('articles', { id: '1', copyEditor: null })
    expect(requests).toMatchObject([
      { line: 'PATCH /articles/1', body: articleWith({ tags: { data: [tag('2')] } }) },
      { line: 'PATCH /articles/1/relationships/copy-editor' },
    ])
  })

  test.each([
    ['blogs/7/articles/{id}/relationships/tags', 'PATCH /blogs/7/articles/1'],
    ['retag/{id}', 'PATCH /retag/1'],
  ])('gets the path %s as %s', async (path, line) => {
    const { client, lines } = api(() => reply(204))
    await client.replaceRelated('articles', { id: '1', tags: [] }, { path })
    expect(lines()).toEqual([line])
  })

  test("gets it at the route of the owner's type", async () => {
    const schema = defineSchema({
      posts: { path: 'blog/posts', attributes: {}, relationships: { tags: toMany() } },
    })
    const { client, lines } = api(() => reply(204), { schema })
    await client.replaceRelated('posts', { id: 'a/b', tags: [] })
    expect(lines()).toEqual(['PATCH /blog/posts/a/b'])
  })
})
