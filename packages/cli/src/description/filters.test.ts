import { expect, it } from 'vitest'
import { generate } from '../../test/command'
import { arrayOf, listing, NUMBER, object, openApi, resource, STRING } from '../../test/descriptions'

function generateWithQuery(query) {
  const parameters = Object.entries(query).map(([name, schema]) => ({ in: 'query', name, schema }))
  return generate(openApi({ '/posts': listing(resource('posts', { view_count: NUMBER }), { parameters }) }))
}

it.each([
  [{ 'filter[view_count]': NUMBER, sort: STRING }, '{ viewCount?: number }'],
  [{ 'filter[view_count][not_eq]': NUMBER }, '{ viewCount?: { not_eq?: number } }'],
  [{ 'filter[id__in][]': arrayOf(STRING) }, '{ id__in?: readonly string[] }'],
  [{ 'filter[since]': { type: 'string', format: 'date-time' } }, '{ since?: Date | string }'],
  [{ filter: object({ view_count: NUMBER }, []) }, '{ viewCount?: number }'],
])('types the filter of %j with the names that a client takes', async (query, type) => {
  expect((await generateWithQuery(query)).file).toContain(`filter: attr.json().as<${type}>(),`)
})

it('takes a filter that is an expression as a string', async () => {
  const { file } = await generateWithQuery({ filter: { ...STRING, example: 'equals(title,"x")' } })
  expect(file).toContain('filter: attr.string(),')
})

it.each([
  { filter: STRING },
  { filter: { type: 'object' } },
  { 'filter[{field}]': STRING },
  { year: NUMBER },
])('leaves the filter open for %j', async (query) => {
  expect((await generateWithQuery(query)).types.posts.filter).toBeUndefined()
})

it('leaves out a filter that a client would rename, and says how to send it', async () => {
  const { file, report } = await generateWithQuery({ 'filter[viewCount]': NUMBER, 'filter[q]': STRING })
  expect(file).toContain('as<{ q?: string }>()')
  expect(report).toContain('send it in `params`: posts: filter[viewCount]')
})
