import { expect, it } from 'vitest'
import { fieldsOf, generate } from '../../test/command'
import { harOf, sampleWith } from '../../test/descriptions'

const API = 'https://a.example/api'
const record = (type, id, rest = {}) => ({ type, id, attributes: { name: 'x' }, ...rest })

it("takes routes from a recording's URLs and from links, below the base that they share", async () => {
  const page = record('node--page', 'p', { links: { self: { href: `${API}/node/page/p?v=1` } } })
  const { types, report } = await generate(
    harOf(
      [`${API}/users/?page=2`, { data: [record('people', 'ada')], included: [page] }],
      [`${API}/dois/10.1/a%20b`, { data: record('doi', '10.1/a b') }],
      [`${API}/people/ada/tasks`, { data: [record('tasks', '1')] }],
    ),
  )
  const paths = Object.values(types).map(({ path }) => path)
  expect(paths).toEqual(['dois', 'node/page', 'users/', 'people/{personId}/tasks'])
  expect(report).toContain(`baseUrl: '${API}'`)
})

it('learns a relationship that has only links from the answer of its link', async () => {
  const relationships = { crew: { links: { related: `${API}/ships/1/crew` } }, ports: { links: {} } }
  const { types } = await generate(
    harOf(
      [`${API}/ships/1`, { data: record('ships', '1', { relationships }) }],
      [`${API}/ships/1/crew?page[size]=5`, { data: [record('people', '1')] }],
    ),
  )
  expect(fieldsOf(types.ships)).toEqual({ name: 'string', crew: 'toMany people', ports: 'toMany' })
  expect(types.people.path).toBeUndefined()
})

it('passes over the pages, failures and other APIs in a recording, and reads base64', async () => {
  const har = harOf(
    ['https://a.example/', '<html></html>'],
    [`${API}/drafts`, { data: [record('drafts', '1')] }, 403],
    ['https://pay.example/cards', { data: [{ type: 'card', id: '1', last4: '4242' }] }],
    [`${API}/articles`, btoa(JSON.stringify(sampleWith({ title: 'x' })))],
  )
  har.log.entries[3].response.content.encoding = 'base64'
  expect(Object.keys((await generate(har)).types)).toEqual(['articles'])
})

it('writes no value, id or token of a recording to the file or the report', async () => {
  const attributes = { name: 'hunter2', nested: { note: 'hunter2', byToken: { 'hunter2@a.example': 1 } } }
  const { file, report } = await generate(
    harOf([
      `${API}/teams/hunter2/notes?token=hunter2`,
      { data: [{ type: 'notes', id: 'hunter2', attributes }] },
    ]),
  )
  expect(file).toContain('byToken')
  expect(file + report).not.toContain('hunter2')
})

it('reads the cached body of a 304, and reports a response whose body is missing', async () => {
  const har = harOf([`${API}/articles`, sampleWith({ title: 'x' }), 304], [`${API}/tags`, '{"data":['])
  har.log.entries[1].response.content.mimeType = 'application/vnd.api+json'
  const { types, report } = await generate(har)
  expect(fieldsOf(types.articles)).toEqual({ title: 'string' })
  expect(report).toContain('lacks the body of a response, or has it cut off: input-1 entry 2')
})
