import { attr, defineSchema, toMany, toOne } from '@sideload/core'
import { drupal, laravel } from '@sideload/core/presets'
import { expect, test } from 'vitest'
import { corpusBytes, describeCorpus } from '../../core/test/corpus'
import { reply } from '../../core/test/fake-api'
import { flush } from './held-server'
import { quietApp } from './reload'
import { mountAll, mutate } from './writing'

const recorded = (server, scenario) =>
  corpusBytes(`exchanges/${server}.jsonl`)
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .filter((one) => one.scenario === scenario)

/** A `fetch` that responds with the first of these exchanges that has the same method and URL, or else with 404. */
function replay(exchanges) {
  const writes = []
  async function fetch(url, { method, body }) {
    if (method !== 'GET') writes.push({ method, url, body: JSON.parse(body) })
    const found = exchanges.find(
      (one) => one.method === method && decodeURIComponent(one.url) === decodeURIComponent(url),
    )
    return found ? reply(found.status, found.response) : reply(404)
  }
  return { fetch, writes }
}

/** Each reads one resource, and gives it with a function that writes and resolves once the write has succeeded. */
const CALLERS = {
  async 'the client'(options, type, id, read, action) {
    const { client } = quietApp(options)
    return [(await client.get(type, id, read)).data, (input) => client[action](type, input)]
  },
  async 'the hooks'(options, type, id, read, action) {
    const { ui } = mountAll(
      (app) => ({ one: app.useResource(type, id, read), write: app.useMutation(type, action) }),
      { app: quietApp(options) },
    )
    await flush()
    const write = async (input) => {
      await mutate(ui.write, input)
      await flush()
      expect(ui.write.status).toBe('success')
    }
    return [ui.one.data, write]
  },
}

const DRUPAL = {
  ...drupal(),
  baseUrl: 'http://api.example/jsonapi',
  schema: defineSchema({
    'node--article': {
      attributes: { title: attr.string() },
      relationships: { fieldGallery: toMany('file--file'), fieldImage: toOne('file--file') },
    },
    'file--file': {},
  }),
}

const LARAVEL = {
  ...laravel(),
  baseUrl: 'http://api.example/api/v1',
  schema: defineSchema({
    articles: { relationships: { comments: toMany('comments', { inverse: 'article' }) } },
    comments: { relationships: { article: toOne('articles') } },
  }),
}

const MOVED = 'removing a comment that someone has moved to another article'

describeCorpus('recorded writes', () => {
  for (const [caller, open] of Object.entries(CALLERS)) {
    test(`Drupal, through ${caller}: a reversed gallery keeps its alt texts`, async () => {
      const exchanges = recorded('drupal', 'reordering a gallery with replaceRelated')
      const { id, relationships } = exchanges[0].response.data
      // The preset sends it as an update of the owner.
      const update = { method: 'PATCH', url: exchanges[0].url.split('?')[0], status: 204 }
      const { fetch, writes } = replay([exchanges[0], update])
      const read = { include: ['fieldGallery'] }
      const [article, write] = await open({ ...DRUPAL, fetch }, 'node--article', id, read, 'replaceRelated')
      await write({ id, fieldGallery: article.fieldGallery.toReversed() })
      const sent = writes[0].body.data.relationships.field_gallery.data
      expect(sent).toEqual(relationships.field_gallery.data.toReversed())
      expect(sent.map(({ meta }) => meta.alt)).toEqual(['Alt 1', 'Alt 0'])
    })

    test(`Drupal, through ${caller}: an update that repeats the image keeps its alt text`, async () => {
      const saved = recorded('drupal', 'image upload and alt text').find(({ method }) => method === 'PATCH')
      // The response to that update is the article as a read would then give it.
      const { fetch, writes } = replay([
        saved,
        { ...saved, method: 'GET', url: `${saved.url}?include=field_image` },
      ])
      const { id, relationships } = saved.response.data
      const [, write] = await open(
        { ...DRUPAL, fetch },
        'node--article',
        id,
        { include: ['fieldImage'] },
        'update',
      )
      await write({ id, fieldImage: relationships.field_image.data.id })
      expect(writes[0].body.data.relationships.field_image.data.meta.alt).toBe('One')
    })

    test.each([
      [MOVED, true],
      [`${MOVED} (deleteDetachedModels)`, true],
      [MOVED, false],
    ])(`Laravel, through ${caller}: %s (moved: %s)`, async (scenario, isMoved) => {
      const exchanges = recorded('laravel', scenario)
      const [before, , , removal, emptied] = exchanges
      const { id } = before.response.data
      const { fetch, writes } = replay(exchanges)
      const read = { include: ['comments'] }
      const [article, write] = await open({ ...LARAVEL, fetch }, 'articles', id, read, 'removeRelated')
      // The recording has no read of this article after the move, so it gets the linkage of the one without comments.
      if (isMoved) before.response.data.relationships = emptied.response.data.relationships
      await write({ id, comments: article.comments })
      expect(writes.map(({ body }) => body)).toEqual(isMoved ? [] : [removal.body])
    })
  }

  test("Drupal: the manual's way to edit a translation leaves the English title alone", async () => {
    const exchanges = recorded('drupal', 'translations')
    const { id } = exchanges[0].response.data
    const { fetch, writes } = replay(exchanges)
    const french = { variant: 'fr', path: '../fr/jsonapi/node/article/{id}' }
    const { ui } = mountAll(
      ({ useResource, useMutation }) => ({
        english: useResource('node--article', id, { variant: 'en' }),
        french: useResource('node--article', id, french),
        update: useMutation('node--article', 'update', french),
      }),
      { app: quietApp({ ...DRUPAL, fetch }) },
    )
    await flush()
    expect([ui.english.data.title, ui.french.data.title]).toEqual(['Hello', 'Bonjour'])
    await mutate(ui.update, { id, title: 'Salut' })
    await flush()
    expect(writes.map(({ url }) => url)).toEqual([`http://api.example/fr/jsonapi/node/article/${id}`])
    expect([ui.english.data.title, ui.french.data.title]).toEqual(['Hello', 'Salut'])
  })
})
