import { describe, expect, test, vi } from 'vitest'
import { failureOf, idsOf, reply } from '../../test/fake-api'
import { articleWith, presetApi, tag } from '../../test/preset-api'
import { laravel } from './index'

const ROUTE = '/articles/1/relationships/tags'

function remove(tags, answers, options = undefined) {
  const api = presetApi(laravel)(answers)
  return { ...api, done: api.client.removeRelated('articles', { id: '1', tags }, options) }
}

describe('removeRelated', () => {
  test('sends only the targets that are linked', async () => {
    const { done, requests, lines } = remove(['1', '2'], [{ data: [tag('2'), tag('3')] }, reply(204)])
    await done
    expect(lines()).toEqual([`GET ${ROUTE}`, `DELETE ${ROUTE}`])
    expect(requests[1].body).toEqual({ data: [tag('2')] })
  })

  test('succeeds unsent when none is', async () => {
    const { done, lines } = remove(['1'], [{ data: [tag('3')] }])
    expect((await done).status).toBe(204)
    expect(lines()).toEqual([`GET ${ROUTE}`])
  })

  test('finds a target on a later page, with the parameters that go with every request', async () => {
    const first = { data: [tag('3')], links: { next: `https://api.test/v1${ROUTE}?page[number]=2` } }
    const params = { tenant: 'a', withCount: 'tags' }
    const { done, requests, lines } = remove(['1', '2'], [first, { data: [tag('1')] }, reply(204)], {
      params,
    })
    await done
    expect(lines().slice(0, 2)).toEqual([`GET ${ROUTE}?tenant=a`, `GET ${ROUTE}?page[number]=2&tenant=a`])
    expect(requests[2].body).toEqual({ data: [tag('1')] })
  })

  test.each([403, 404, 405])("reads the owner where the relationship's route gives %i", async (status) => {
    const owner = articleWith({ tags: { data: [tag('2')] } })
    const { done, requests, lines } = remove(['1', '2'], [reply(status), owner, reply(204)])
    await done
    expect(lines()[1]).toBe('GET /articles/1?include=tags')
    expect(requests[2].body).toEqual({ data: [tag('2')] })
  })

  const looping = { data: [], links: { next: `https://api.test/v1${ROUTE}?page[number]=2` } }
  test.each([
    ['the read fails', () => [reply(503)], /503/],
    [
      'no route has the linkage',
      () => [reply(405), articleWith()],
      /^removeRelated articles.tags was not sent/,
    ],
    ['its pages never end', () => [looping, looping], /^removeRelated articles.tags was not sent/],
  ])('is not sent when %s', async (_, answers, message) => {
    const { done, requests } = remove(['1'], answers())
    expect((await failureOf(done)).message).toMatch(message)
    expect(requests.filter(({ method }) => method !== 'GET')).toEqual([])
  })
})

test('a write that gets 419 renews the session, and is sent once more', async () => {
  const onUnauthorized = vi.fn()
  const { client, lines } = presetApi(laravel)([reply(419), reply(204)], { onUnauthorized })
  await client.delete('tags', { id: '1' })
  expect(onUnauthorized).toHaveBeenCalledOnce()
  expect(lines()).toEqual(['DELETE /tags/1', 'DELETE /tags/1'])
})

test("links are read back without the owner's withCount, which their route refuses", async () => {
  const { client, lines } = presetApi(laravel)([articleWith(), { data: [tag('1')] }])
  await client.update('articles', { id: '1', tags: ['1'] }, { params: { withCount: 'tags' } })
  expect(lines()).toEqual(['PATCH /articles/1?withCount=tags', `GET ${ROUTE}`])
})

test("a relationship action is sent without the owner's include and withCount", async () => {
  const { client, lines } = presetApi(laravel)([reply(204)])
  const options = { include: ['tags'], params: { withCount: 'tags', tenant: 'a' } }
  await client.addRelated('articles', { id: '1', tags: ['1'] }, options)
  expect(lines()).toEqual([`POST ${ROUTE}?tenant=a`])
})

test('withCount is sent as one list, also from an array or a page link', async () => {
  const next = 'https://api.test/v1/articles?page[number]=2&withCount[0]=tags&withCount[1]=comments'
  const { client, lines } = presetApi(laravel)([{ data: [], links: { next } }, { data: [] }])
  await (await client.list('articles', { params: { withCount: ['tags', 'comments'] } })).next()
  expect(lines()).toEqual([
    'GET /articles?withCount=tags,comments',
    'GET /articles?page[number]=2&withCount=tags,comments',
  ])
})

describe('a singular filter', () => {
  test.each([
    [tag('1'), ['1']],
    [null, []],
  ])('that gives %j is a list', async (data, ids) => {
    const { client } = presetApi(laravel)([{ data }])
    expect(idsOf((await client.list('tags', { filter: { slug: 'red' } })).data)).toEqual(ids)
  })

  test('does not excuse one resource from a list that has no filter', async () => {
    const { client } = presetApi(laravel)([{ data: tag('1') }])
    expect((await failureOf(client.list('tags'))).name).toBe('DocumentError')
  })
})

describe('a page before a cursor', () => {
  const before = (...ids) => ({
    data: ids.map(tag),
    meta: { page: { from: `from-${ids[0]}`, to: `to-${ids.at(-1)}`, perPage: 2, hasMore: true } },
    links: { prev: `https://api.test/v1/tags?page[before]=from-${ids[0]}&page[limit]=2` },
  })
  const options = { filter: { hue: 'warm' }, page: { before: 'from-5', limit: 2 } }

  test('has a next one', async () => {
    const { client, lines } = presetApi(laravel)([before('3', '4'), before('2'), { data: [] }])
    await (await client.list('tags', options)).next()
    expect(lines().slice(1)).toEqual([
      'GET /tags?filter[hue]=warm&page[before]=from-3&page[limit]=1',
      'GET /tags?filter[hue]=warm&page[limit]=2&page[after]=to-4',
    ])
  })

  test.each([
    ['there is an earlier row', () => [before('3', '4'), before('2')], true],
    ['there is none', () => [before('1', '2'), { data: [] }], false],
    ['it is short', () => [before('1')], false],
    ['that cannot be read', () => [before('1', '2'), reply(503)], true],
  ])('knows whether it is the first when %s', async (_, answers, hasPrevious) => {
    const { client, requests } = presetApi(laravel)(answers())
    expect(await client.list('tags', options)).toMatchObject({ hasPrevious, hasNext: true })
    expect(requests).toHaveLength(answers().length)
  })
})
