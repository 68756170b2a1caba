import { createClient } from '@sideload/core'
import * as presets from '@sideload/core/presets'
import { expect, it } from 'vitest'
import { folderWith, generate, sideload } from '../../test/command'
import { typeErrorsOf } from '../../test/compiler'
import {
  answering,
  harOf,
  listing,
  NUMBER,
  object,
  openApi,
  ref,
  resource,
  sampleWith,
  STRING,
  taking,
} from '../../test/descriptions'

const codeIn = ({ stderr }) => stderr.split(/^Client.*\n/m)[1]

/** Makes the client that a report prints, and records what it sends. */
function clientOf(generated) {
  const requests = []
  const fetch = async (url, { method }) => {
    requests.push(`${method} ${url}`)
    return new Response(null, { status: 204 })
  }
  const scope = { ...presets, ...generated, createClient: (options) => createClient({ ...options, fetch }) }
  const code = `${codeIn(generated).replace(/^ *import .*/, '')}\nreturn client`
  return { requests, client: new Function(...Object.keys(scope), code)(...Object.values(scope)) }
}

const sampleWithMeta = (meta) => ({ ...sampleWith({ title: 'x' }), meta })
const withComponent = (name, type = 'posts') => ({
  ...openApi({ [`/${type}`]: listing(ref(name)) }, { [name]: resource(type), 'helper.jsonapi': object({}) }),
  servers: [{ url: 'https://a.example' }],
})
const withParameter = (name) =>
  openApi({ '/posts': listing(resource('posts'), { parameters: [{ in: 'query', name, schema: NUMBER }] }) })

it.each([
  ['django', sampleWithMeta({ pagination: { page: 1, pages: 1, count: 1 } })],
  ['dotnet', withComponent('dataInResponse')],
  ['drupal', openApi({ '/node/page': listing(resource('node--page')) })],
  ['elide', withParameter('page[totals]')],
  ['elide', sampleWithMeta({ page: { number: 1, limit: 500 } })],
  ['jsonapiResources', sampleWithMeta({ 'record-count': 1 })],
  ['laravel', withComponent('resources.posts.resource.fetch')],
  ['laravel', sampleWithMeta({ page: { perPage: 15, from: 1, to: 1 } })],
  ['nest', sampleWithMeta({ totalItems: 1, pageNumber: 1, pageSize: 20 })],
])('names the preset %s', async (preset, input) => {
  const code = codeIn(await generate(input))
  expect(presets[preset]).toBeTypeOf('function')
  expect(code).toContain(`import { ${preset} } from '@sideload/core/presets'`)
  expect(code).toContain(`createClient({ ...${preset}(), baseUrl:`)
})

it('names none where no server shows, or several do', async () => {
  const plain = "  const client = createClient({ baseUrl: '/', schema, keys })\n"
  expect(codeIn(await generate(withParameter('page[size]')))).toBe(plain)
  const mixed = await generate(withParameter('page[totals]'), sampleWithMeta({ 'record-count': 1 }))
  expect(codeIn(mixed)).toBe(plain)
  expect(mixed.report).toContain('look like several servers: Elide, jsonapi-resources')
})

it('imports a preset from the one package of a git install', async () => {
  const folder = folderWith({ api: withParameter('page[totals]') })
  expect((await sideload(['generate', 'api'], folder, 'sideload')).stderr).toContain(
    "from 'sideload/presets'",
  )
})

it('keeps a route that the preset would respell', async () => {
  const { client, requests } = clientOf(
    await generate(withComponent('resources.x.resource.fetch', 'blogPosts')),
  )
  await client.delete('blogPosts', { id: '1' })
  expect(requests).toEqual(['DELETE https://a.example/blogPosts/1'])
})

it("routes API Platform's ids, which are paths", async () => {
  const book = { type: 'Book', id: '/api/books/1', attributes: { title: 'x' } }
  const { client, requests } = clientOf(
    await generate(harOf(['https://a.example/api/books', { data: [book] }])),
  )
  await client.delete('Book', { id: book.id })
  await client.list('Book').catch(() => {})
  expect(requests).toEqual(['DELETE https://a.example/api/books/1', 'GET https://a.example/api/books'])
})

it('sends PUT for the types that take only that, through the preset, in code that compiles', async () => {
  const member = (type, method) => ({ get: answering(resource(type)), [method]: taking(resource(type)) })
  const paths = { '/lockers/{id}': member('lockers', 'put'), '/clubs/{id}': member('clubs', 'patch') }
  const generated = await generate({
    ...openApi(paths, { dataInResponse: STRING }),
    servers: [{ url: 'https://a.example' }],
  })
  const { client, requests } = clientOf(generated)
  await client.update('lockers', { id: '1', name: 'x' })
  await client.update('clubs', { id: '1', name: 'x' })
  expect(requests).toEqual(['PUT https://a.example/lockers/1', 'PATCH https://a.example/clubs/1'])

  const app = `
    import { createClient } from '@sideload/core'
    import { keys, schema } from './schema.js'
    ${codeIn(generated)}
    export default client`
  expect(typeErrorsOf({ 'schema.ts': generated.file, 'app.ts': app })).toEqual([])
})
