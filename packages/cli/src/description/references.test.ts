import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, it } from 'vitest'
import { fieldsOf, folderWith, generate, generateWith, sideload } from '../../test/command'
import { articlesWith, listing, NUMBER, ref, resource, STRING } from '../../test/descriptions'
import { serve } from '../../test/server'

const NOT_FOLLOWED = "A $ref to another host, or out of the input's folder, is not followed"

it("follows references into files below the input's folder, and back into the main file", async () => {
  const folder = folderWith({
    'api/main.json': {
      openapi: '3.0.0',
      paths: { $ref: 'parts/paths.json' },
      components: { schemas: { $ref: 'parts/all.json' } },
    },
    'api/parts/paths.json': { '/articles': listing(ref('Article')) },
    'api/parts/all.json': { Article: resource('articles', { title: { $ref: '../text.yaml#/a~1b' } }) },
    'api/text.yaml': 'a/b: { type: string }',
  })
  expect(fieldsOf((await generateWith(['api/main.json'], folder)).types.articles)).toEqual({
    title: 'string',
  })
})

it("reads no file outside the input's folder, by any spelling or through a link", async () => {
  const outside = folderWith({ 'secret.json': NUMBER })
  const folder = folderWith({
    'secret.json': NUMBER,
    'api-2/secret.json': NUMBER,
    'api/main.json': articlesWith({
      up: { $ref: '../secret.json' },
      encoded: { $ref: '%2e%2e/secret.json' },
      sibling: { $ref: '../api-2/secret.json' },
      absolute: { $ref: join(outside, 'secret.json') },
      url: { $ref: pathToFileURL(join(outside, 'secret.json')).href },
      linked: { $ref: 'link.json' },
    }),
  })
  symlinkSync(join(folder, 'secret.json'), join(folder, 'api/link.json'))
  const { types, report } = await generateWith(['api/main.json'], folder)
  expect(Object.values(fieldsOf(types.articles))).toEqual(Array(6).fill('json'))
  expect(report).toContain(`${NOT_FOLLOWED}: ../secret.json`)
})

it("from a URL, follows references within that URL's folder, and to no other host", async () => {
  const other = await serve({ '/number.json': NUMBER })
  const attributes = {
    near: { $ref: 'text.json' },
    above: { $ref: '../text.json' },
    far: { $ref: `${other.origin}/number.json` },
  }
  const { origin, requests } = await serve({
    '/docs/api': articlesWith(attributes),
    '/docs/text.json': STRING,
  })

  const { types } = await generateWith([`${origin}/docs/api`])
  await generate(articlesWith({ far: attributes.far }))

  expect(fieldsOf(types.articles)).toEqual({ near: 'string', above: 'json', far: 'json' })
  expect(requests.map(({ url }) => url)).toEqual(['/docs/api', '/docs/text.json'])
  expect(other.requests).toEqual([])
})

it('goes on past a reference to nothing, and reports it', async () => {
  const { types, report } = await generate(articlesWith({ title: STRING, lost: ref('Lost') }))
  expect(fieldsOf(types.articles)).toEqual({ title: 'string', lost: 'json' })
  expect(report).toContain('A $ref names nothing: #/components/schemas/Lost')
})

it('names a missing file that a reference needs, but not one in an example', async () => {
  const folder = folderWith({ 'api.json': articlesWith({ title: { $ref: 'gone.json' } }) })
  expect((await sideload(['generate', 'api.json'], folder)).stderr).toContain(
    'api.json: a $ref: gone.json: there is no such file',
  )
  await generate(articlesWith({ title: { ...STRING, example: { $ref: 'gone.json' } } }))
})
