import { describe, expect, test } from 'vitest'
import { failureOf, reply } from '../../test/fake-api'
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
