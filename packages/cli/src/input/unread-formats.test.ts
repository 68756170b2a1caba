import { gzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { folderWith, sideload } from '../../test/command'

const POSTMAN = { info: { schema: 'https://schema.getpostman.com/json/collection/v2.1.0/' }, item: [] }

it.each([
  ['a Postman collection', POSTMAN, "Export the API's OpenAPI definition"],
  ['a Postman collection', { collection: POSTMAN }, 'HAR file'],
  ['a Postman environment', { values: [], _postman_variable_scope: 'environment' }, 'OpenAPI'],
  ['an Insomnia export', { _type: 'export', resources: [] }, 'Export it as HAR'],
  ['an Insomnia export', 'type: collection.insomnia.rest/5.0\nname: Blog', 'Export it as HAR'],
  ['a Bruno request', 'meta {\n  name: Articles\n}', 'OpenAPI'],
  ['RAML', '#%RAML 1.0\ntypes: !include types.raml', 'Convert it to OpenAPI 3'],
  ['API Blueprint', 'FORMAT: 1A\n\n# Blog', 'Convert it to OpenAPI 3'],
  ['Swagger 1', { swaggerVersion: '1.2' }, 'Convert it to OpenAPI 3'],
  ['an AsyncAPI document', { asyncapi: '3.0.0', components: {} }, 'OpenAPI'],
  ['an Arazzo workflow', { arazzo: '1.0.0' }, 'OpenAPI'],
  ['an OpenAPI Overlay', { overlay: '1.0.0' }, 'Apply it'],
  ['a GraphQL introspection', { data: { __schema: {} } }, 'OpenAPI'],
  ['a GraphQL schema', 'type Query {\n  a: Int\n}', 'OpenAPI'],
  ['JSON-LD', { '@context': '/contexts/Book' }, 'api:openapi:export'],
  ['a VCR cassette', 'http_interactions: []', 'Save the bodies'],
  ['an HTTP response with its headers', 'HTTP/1.1 200 OK\n\n{}', 'Save only its body'],
  ['a Markdown code block', '```json\n{}\n```', 'Remove the lines'],
  ['JSON with comments', '// Saved today\n{}', 'Remove the comments'],
  ['a gzip file', gzipSync('{}'), 'Unpack it'],
  ['a ZIP archive', Buffer.from('PK\x03\x04\0'), 'Unpack it'],
])('refuses %s by its name, with what to give instead', async (name, input, advice) => {
  const { status, stderr } = await sideload(['generate', 'input'], folderWith({ input }))
  expect([status, stderr]).toEqual([2, expect.stringContaining(`input: it is ${name}, which is not read. `)])
  expect(stderr).toContain(advice)
})
