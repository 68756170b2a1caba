import { expect, it } from 'vitest'
import { fieldsOf, generate } from '../../test/command'
import {
  listing,
  NUMBER,
  object,
  openApi,
  resource,
  sampleWith,
  STRING,
  taking,
} from '../../test/descriptions'

const article = resource('articles')
const filter = object({ year: NUMBER }, [])

it.each([
  ['`content`', [], [{ in: 'query', name: 'filter', content: { 'application/json': { schema: filter } } }]],
  [
    'the whole query string',
    [],
    [
      {
        in: 'querystring',
        name: 'q',
        content: { 'application/x-www-form-urlencoded': { schema: object({ filter }) } },
      },
    ],
  ],
  [
    "an operation's parameter, over its path's",
    [{ in: 'query', name: 'filter[year]', schema: STRING }],
    [{ in: 'query', name: 'filter[year]', schema: NUMBER }],
  ],
])('reads a filter from %s', async (_, shared, parameters) => {
  const { file } = await generate(
    openApi({ '/articles': { ...listing(article, { parameters }), parameters: shared } }),
  )
  expect(file).toContain('filter: attr.json().as<{ year?: number }>()')
})

it.each([
  ['dataValue', sampleWith({ pages: 1 })],
  ['serializedValue', JSON.stringify(sampleWith({ pages: 1 }))],
])("reads an example's %s, in a media type that is a component", async (name, value) => {
  const content = { 'application/vnd.api+json': { $ref: '#/components/mediaTypes/list' } }
  const { types } = await generate({
    openapi: '3.2.0',
    paths: { '/articles': { get: { responses: { '2XX': { content } } } } },
    components: { mediaTypes: { list: { examples: { one: { [name]: value } } } } },
  })
  expect(fieldsOf(types.articles)).toEqual({ pages: 'number' })
})

it("reads the operations beside a path item's $ref", async () => {
  const { types } = await generate({
    openapi: '3.1.0',
    paths: {
      '/articles': {
        $ref: '#/components/pathItems/list',
        post: taking(resource('articles', { pin: STRING })),
      },
    },
    components: { pathItems: { list: listing(article) } },
  })
  expect(fieldsOf(types.articles)).toEqual({ name: 'string readOnly', pin: 'string writeOnly' })
})

it('puts a route below the server of its path or operation', async () => {
  const at = (url) => ({ servers: [{ url }] })
  const { types, report } = await generate({
    ...at('https://a.example/api/v1'),
    ...openApi({
      '/articles': listing(article),
      '/tags': { ...listing(resource('tags')), ...at('https://a.example/api/v2') },
      '/files': listing(resource('files'), at('https://files.example')),
    }),
  })
  expect(Object.values(types).map(({ path }) => path)).toEqual(['v1/articles', 'v2/tags'])
  expect(report).toContain("baseUrl: 'https://a.example/api'")
  expect(report).toContain('The route is on another server: /files')
})

it('reports the webhooks, methods and examples that it does not read', async () => {
  const examples = { far: { externalValue: 'far.json' } }
  const { report } = await generate({
    ...openApi({
      '/articles': { ...listing(article), query: {}, additionalOperations: { COPY: {} } },
      '/tags': { get: { responses: { 200: { content: { 'application/json': { examples } } } } } },
      'x-draft': listing(resource('drafts')),
    }),
    webhooks: { published: {} },
  })
  expect(report).toContain('A webhook is no route of the API: published')
  expect(report).toContain('use `client.request`: QUERY /articles, COPY /articles')
  expect(report).toContain('give that as an input: far')
  expect(report).not.toContain('drafts')
})
