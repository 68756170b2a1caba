import { describe, expect, test } from 'vitest'
import { BASE_URL, failureOf, idsOf, reply } from '../../test/fake-api'
import { articleWith, person, presetApi, tag } from '../../test/preset-api'
import { changes } from '../index'
import { graphiti } from './graphiti'

const api = presetApi(graphiti)
const unlink = (target) => ({ ...target, method: 'disassociate' })
const linkTo = (path) => ({ related: `https://internal.test/v1/${path}` })

describe('a write of links', () => {
  const current = articleWith({
    tags: { data: [tag('1'), tag('2')] },
    copy_editor: { data: person('9'), links: linkTo('people/9') },
  })

  test.each([
    ['replaceRelated', { tags: ['2', '3'] }, { tags: { data: [unlink(tag('1')), tag('3')] } }],
    ['update', { tags: [] }, { tags: { data: [unlink(tag('1')), unlink(tag('2'))] } }],
    ['removeRelated', { tags: ['2', '3'] }, { tags: { data: [unlink(tag('2'))] } }],
    ['addRelated', { tags: ['3'] }, { tags: { data: [tag('3')] } }],
    ['update', { copyEditor: null }, { copy_editor: { data: unlink(person('9')) } }],
    ['replaceRelated', { copyEditor: '8' }, { copy_editor: { data: person('8') } }],
  ])('by %s with %j is an update that names what changes', async (action, input, relationships) => {
    const { client, requests } = api(({ method }) => (method === 'GET' ? current : articleWith()))
    await client[action]('articles', { id: '1', ...input })
    expect(requests.at(-1).line).toBe('PATCH /articles/1')
    expect(requests.at(-1).body).toEqual(articleWith(relationships))
  })

  test('first reads only what it needs, for the same tenant', async () => {
    const { client, lines } = api(() => current)
    await client.removeRelated('articles', { id: '1', tags: ['2'] }, { params: { tenant: 'a' } })
    await client.addRelated('articles', { id: '1', tags: ['3'] })
    await client.update('articles', { id: '1', title: 'x' })
    expect(lines()).toEqual([
      'GET /articles/1?tenant=a&include=tags&links=true&filter[tags.id][]=2',
      'PATCH /articles/1?tenant=a',
      'PATCH /articles/1',
      'PATCH /articles/1',
    ])
  })

  test('from changes unlinks only what the form removed', async () => {
    const { client, requests } = api(({ url }) => (url.includes('relationships') ? reply(404) : current))
    await client.update('articles', changes({ id: '1', tags: [tag('2')] }, { tags: [] }))
    expect(requests.at(-1).body).toEqual(articleWith({ tags: { data: [unlink(tag('2'))] } }))
  })

  test('is not undone by an answer that links only what was sent', async () => {
    const { client } = api([current, articleWith({ tags: { data: [tag('3')] } })])
    const { data } = await client.update('articles', { id: '1', tags: ['1', '2', '3'] })
    expect(idsOf(data.tags)).toEqual(['1', '2', '3'])
  })

  test("in Graphiti's own terms is sent as it is", async () => {
    const relationships = { tags: { data: [{ ...tag('1'), method: 'destroy' }] } }
    const { client, requests } = api([articleWith()])
    await client.update('articles', { id: '1', $raw: { relationships } })
    expect(requests[0].body).toEqual(articleWith(relationships))
  })

  test.each([
    ['what is linked cannot be read', {}, /articles.copy_editor was not sent.*what is linked/],
    [
      'it replaces a has_one',
      { data: person('9'), links: linkTo('people?filter[article_id]=1') },
      /null first/,
    ],
  ])('is refused when %s', async (_, relationship, message) => {
    const { client, requests } = api([articleWith({ copy_editor: relationship })])
    expect((await failureOf(client.update('articles', { id: '1', copyEditor: '8' }))).message).toMatch(
      message,
    )
    expect(requests).toHaveLength(1)
  })
})

describe('a relationship', () => {
  test("is read through its owner's link, on the client's origin", async () => {
    const owner = articleWith({ tags: { links: linkTo('tags?filter[article_id]=1') } })
    const { client, requests, lines } = api([owner, { data: [tag('2')] }])
    expect(idsOf((await client.related('articles', '1', 'tags', { sort: ['name'] })).data)).toEqual(['2'])
    expect(lines()).toEqual([
      'GET /articles/1?links=true',
      'GET /tags?filter[article_id]=1&sort=name&stats[total]=count',
    ])
    expect(requests[1].url.startsWith(BASE_URL)).toBe(true)
  })

  test('whose link is null has no target', async () => {
    const { client } = api([articleWith({ copy_editor: { links: { related: null } } })])
    expect((await client.related('articles', '1', 'copyEditor')).data).toBe(null)
  })

  test('with no link is refused, and the error names include', async () => {
    const { client } = api([articleWith()])
    expect((await failureOf(client.related('articles', '1', 'tags'))).message).toMatch(/no link.*include/)
  })
})

test("a list ends where its count says, at the server's own page size", async () => {
  const page = (...ids) => ({ data: ids.map(tag), meta: { stats: { total: { count: 4 } } } })
  const { client, lines } = api([page('1', '2'), page('3', '4')])
  expect((await (await client.list('tags')).next()).hasNext).toBe(false)
  expect(lines()[1]).toBe('GET /tags?page[size]=2&page[number]=2&stats[total]=count')
})
