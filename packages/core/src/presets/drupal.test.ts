import { describe, expect, test } from 'vitest'
import { failureOf, idsOf, reply } from '../../test/fake-api'
import { articleWith, person, presetApi, tag } from '../../test/preset-api'
import { changes, createClient } from '../index'
import { drupal } from './drupal'

const api = presetApi(drupal)
const AT = new Date('2024-03-05T10:00:00.789Z')
const PREVIEW = { params: { resourceVersion: 'rel:working-copy' } }
const withTags = (...data) => articleWith({ tags: { data } })

test('a date is written in whole seconds, and text that looks like one is not touched', async () => {
  const { client, requests } = api(() => reply(204))
  const text = AT.toISOString()
  const body = { value: text, format: 'basic_html' }
  const $raw = { attributes: { span: { value: AT, end_value: AT }, dates: [AT], body } }
  await client.update('articles', { id: '1', title: text, publishedAt: AT, $raw })
  const whole = '2024-03-05T10:00:00Z'
  expect(requests[0].body.data.attributes).toEqual({
    title: text,
    published_at: whole,
    span: { value: whole, end_value: whole },
    dates: [whole],
    body,
  })
})

describe('a filter', () => {
  const condition = (members) => ({ c: { condition: members } })

  test.each([
    [{ status: true, sticky: false }, '[status]=1 [sticky]=0'],
    [{ 'body.value': 'true' }, '[body.value]=true'],
    [{ 'uid.created': AT }, '[uid.created]=1709632800'],
    [{ changed: { operator: '>', value: AT } }, '[changed][operator]=> [changed][value]=1709632800'],
    [condition({ path: 'status', value: true }), '[c][condition][path]=status [c][condition][value]=1'],
    [{ title: ['a'] }, '[title][operator]=IN [title][value][]=a'],
    [{ copyEditor: '9' }, '[copy_editor.id]=9'],
    [{ tags: ['1', '2'] }, '[tags.id][operator]=IN [tags.id][value][]=1 [tags.id][value][]=2'],
    [{ tags: null }, '[tags][condition][path]=tags [tags][condition][operator]=IS NULL'],
    [{ a: { operator: '<>', value: null } }, '[a][condition][operator]=IS NOT NULL [a][condition][path]=a'],
    [{ tags: { group: { conjunction: 'OR' } } }, '[tags][group][conjunction]=OR'],
  ])('%j is sent as Drupal compares it', async (filter, sent) => {
    const { client, lines } = api([{ data: [] }])
    await client.list('articles', { filter })
    expect(lines()[0].replace('GET /articles?filter', '').replaceAll('&filter', ' ')).toBe(sent)
  })

  test.each([
    [{ publishedAt: AT }, /published_at was not sent.*seconds for a timestamp/],
    [condition({ path: 'when', operator: 'BETWEEN', value: [AT, AT] }), /when was not sent/],
    [{ title: ['a', null] }, /title was not sent.*IS NULL/],
  ])('%j is refused, as it would match the wrong rows', async (filter, message) => {
    await expect(api([]).client.list('articles', { filter })).rejects.toThrow(message)
  })
})

test('100 ids are read a page at a time, in URLs that nginx takes', async () => {
  const asked = ({ url }) => new URL(url).searchParams.getAll('filter[sideload-ids][condition][value][]')
  const { client, requests } = api((request) => ({ data: asked(request).map(tag) }))
  const ids = Array.from({ length: 100 }, (_, index) => `${index}`.padStart(36, 'f'))
  expect(idsOf((await client.getMany('tags', ids)).data)).toEqual(ids)
  expect(requests.map((request) => asked(request).length)).toEqual([50, 50])
})

describe('linkage', () => {
  test.each(['missing', 'virtual'])('is sent without the id "%s", which Drupal made up', async (id) => {
    const { client, requests } = api([withTags(tag(id), tag('1')), reply(204)], { keepLinkMeta: false })
    const { data: before } = await client.get('articles', '1')
    await client.update('articles', changes(before, { tags: [...before.tags, '2'], copyEditor: person(id) }))
    expect(requests[1].body.data.relationships).toEqual({
      tags: { data: [tag('1'), tag('2')] },
      copy_editor: { data: null },
    })
  })

  const first = { ...tag('1'), meta: { alt: 'One' } }

  test.each([
    ['addRelated', ['2', '3'], [first, tag('2'), tag('3')]],
    ['removeRelated', ['2', '3'], [first]],
    ['replaceRelated', ['3', '1'], [tag('3'), first]],
  ])('is written by %s as an update, which cannot save over a draft', async (action, tags, saved) => {
    const { client, requests, lines } = api([{ data: [tag('missing'), first, tag('2')] }, withTags(...saved)])
    await client[action]('articles', { id: '1', tags })
    expect(lines()).toEqual(['GET /articles/1/relationships/tags', 'PATCH /articles/1'])
    expect(requests[1].body).toEqual(withTags(...saved))
  })

  test('that is already as asked makes no revision', async () => {
    const { client, requests } = api(() => ({ data: [tag('1')] }))
    await client.addRelated('articles', { id: '1', tags: ['1'] })
    await client.removeRelated('articles', { id: '1', tags: ['2'] })
    expect(requests.map(({ method }) => method)).toEqual(['GET', 'GET'])
  })

  test('that cannot be read is not replaced', async () => {
    const { client } = api([{ meta: {} }])
    await expect(client.addRelated('articles', { id: '1', tags: ['1'] })).rejects.toThrow(/not sent/)
  })
})

describe('revisions', () => {
  const revision = (title, links = {}) => ({
    data: { type: 'articles', id: '1', attributes: { title }, links },
  })
  const draft = revision('Draft', { 'latest-version': { href: '/v1/articles/1' } })
  const input = { id: '1', title: 'Draft' }

  test('saving a draft resolves to what is live, with every field', async () => {
    const { client, lines } = api([draft, revision('Live')])
    const { data } = await client.update('articles', input, { fields: { articles: ['title'] } })
    expect([data.title, lines()[1]]).toEqual(['Live', 'GET /articles/1'])
  })

  test('a saved draft does not fail with the read that follows it', async () => {
    expect((await api([draft, reply(500)]).client.update('articles', input)).data.title).toBe('Draft')
  })

  test("with a preview's options, saving a draft resolves to the draft", async () => {
    const { client, lines } = api([draft])
    expect((await client.update('articles', input, PREVIEW)).data.title).toBe('Draft')
    expect(lines()).toEqual(['PATCH /articles/1'])
  })

  test.each([
    [{}, ''],
    [PREVIEW, '?resourceVersion=rel%3Aworking-copy'],
  ])('a related link names the revision of %j, and not the one of the moment', async (options, query) => {
    const pinned = (data) => ({ data, links: { related: { href: '/v1/x?resourceVersion=id%3A152' } } })
    const comment = { type: 'comments', id: '5' }
    const { client } = api([
      {
        ...articleWith({ comments: pinned([comment]) }),
        included: [{ ...comment, relationships: { author: pinned(null) } }],
      },
    ])
    const { data } = await client.get('articles', '1', { ...options, include: ['comments'] })
    expect(data.$raw.relationships.comments.links.related.href).toBe(`/v1/x${query}`)
    expect(data.comments[0].$raw.relationships.author.links.related.href).toBe('/v1/x')
  })
})

test('a message is only what a form can show', async () => {
  const errors = [
    { detail: 'title.0.value: Title: too long.', source: { pointer: '/data/attributes/title/value' } },
    { detail: 'tags: Choose one.', source: { pointer: '/data/attributes/tags' } },
    { detail: 'Unprocessable Entity: file validation failed.\nOnly png.' },
    { detail: 'Conflict: Entity already exists.' },
  ]
  const error = await failureOf(api([reply(422, { errors })]).client.create('articles', { title: 'x' }))
  expect(error.fieldErrors).toEqual({ title: ['Title: too long.'], tags: ['Choose one.'] })
  expect(error.errors.slice(2)).toEqual([{ detail: 'Only png.' }, errors[3]])
})

describe('an upload', () => {
  async function headersOf(body) {
    let headers
    const fetch = async (_, init) => {
      headers = init.headers
      return reply(204)
    }
    await createClient({ ...drupal(), baseUrl: 'https://api.test', fetch }).request('POST', 'files', { body })
    return [headers.get('content-type'), headers.get('content-disposition')]
  }

  test('is sent as bytes, with a name that any proxy passes on', async () => {
    const [type, disposition] = await headersOf(
      new File(['x'], '100% crème 日本\r\n.png', { type: 'image/png' }),
    )
    expect(type).toBe('application/octet-stream')
    expect(disposition).toBe('file; filename="100% creme _.png"')
  })

  test('of a form is left to its own route', async () => {
    expect(await headersOf(new FormData())).toEqual([null, null])
  })
})
