import { expect, it } from 'vitest'
import { fieldsOf, generate, marksOf } from '../../test/command'
import { typeErrorsOf } from '../../test/compiler'
import { harOf, listing, many, NUMBER, one, openApi, resource, STRING } from '../../test/descriptions'

const NOW = '2025-01-02T03:04:05+00:00'

const article = {
  type: 'node--article',
  id: 'a1',
  links: { self: { href: 'https://cms.example/jsonapi/node/article/a1' } },
  attributes: {
    drupal_internal__nid: 1,
    title: 'Soup',
    status: true,
    created: NOW,
    changed: NOW,
    body: { value: 'Hot', format: 'plain_text', processed: '<p>Hot</p>' },
  },
  relationships: {
    field_tags: {
      data: [
        { type: 'unknown', id: 'missing' },
        { type: 'taxonomy_term--tags', id: 't1' },
      ],
    },
  },
}

it('asks a create for only a title, and a text for only its value', async () => {
  const { file, types } = await generate({ data: article })
  expect(fieldsOf(types['node--article'])).toEqual({
    drupalInternalNid: 'number key=drupal_internal__nid readOnly',
    title: 'string',
    status: 'boolean optional',
    created: 'date optional',
    changed: 'date readOnly',
    body: 'json optional',
    fieldTags: 'toMany taxonomy_term--tags',
  })
  const app = `
    import type { CreateInput } from '@sideload/core'
    import type { schema } from './schema.js'

    export const articles: CreateInput<typeof schema, 'node--article'>[] = [
      { title: 'Stew' },
      { title: 'Stew', body: { value: 'Hot' } },
      // @ts-expect-error It has no title.
      { body: { value: 'Hot' } },
    ]`
  expect(typeErrorsOf({ 'schema.ts': file, 'app.ts': app })).toEqual([])
})

it('learns a target from a related route, though the link to it names a revision', async () => {
  const url = `${article.links.self.href}/field_image`
  const relationships = { field_image: { links: { related: { href: `${url}?resourceVersion=id%3A1` } } } }
  const { types } = await generate(
    harOf(
      [article.links.self.href, { data: { ...article, relationships } }],
      [url, { data: { type: 'file--file', id: 'f1' } }],
    ),
  )
  expect(fieldsOf(types['node--article']).fieldImage).toBe('toOne file--file')
})

it('leaves open a described target that may be any bundle, and doubts a timestamp', async () => {
  const created = { ...NUMBER, format: 'utc-millisec' }
  const log = resource('log--harvest', { created }, { asset: many(STRING), tool: one('asset--tool') })
  const { types, file } = await generate(openApi({ '/log/harvest': listing(log) }))
  expect(fieldsOf(types['log--harvest']).asset).toBe('toMany')
  expect(marksOf(file).created).toBe('Drupal may send ISO 8601')
})
