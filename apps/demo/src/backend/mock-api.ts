import { JsonApiError } from '@sideload/core'
import { createMockApi } from '@sideload/core/testing'
import { schema } from '../api/schema'
import { seed } from './content/seed'
import { storeCover } from './covers'

const checkLimit = (text: string, limit: number) =>
  text.length > limit && `Use at most ${limit} characters. This has ${text.length}.`

const checkLength = (text: string, limit: number) =>
  text.trim() ? checkLimit(text, limit) : 'This cannot be blank.'

/** The schema gives the routes, includes, sorting and paging. The rest is what this server does besides. */
export const api = createMockApi({
  schema,
  keys: 'kebab',
  baseUrl: '/api',
  data: seed(),
  linksOnly: { articles: ['comments'], people: ['articles'] },
  filters: {
    articles: {
      search: ({ title, summary, body }, phrase) =>
        `${title} ${summary} ${body}`.toLowerCase().includes(phrase.trim().toLowerCase()),
    },
  },
  onCreate: {
    articles: ({ status, position }) => ({ version: 1, status: status ?? 'draft', position: position ?? -1 }),
    comments: () => ({ createdAt: new Date() }),
  },
  onUpdate: {
    articles: ({ status, publishedAt }, { input, previous }) => {
      if (status === 'published' && !publishedAt) return { publishedAt: new Date() }
      // The version is that of the text, so a move on the board is no conflict for an open editor.
      if ((input.title ?? input.summary ?? input.body) === undefined) return
      const version = previous?.version ?? 1
      if ((input.version ?? version) !== version)
        throw new JsonApiError({
          errors: [{ status: '409', detail: 'Someone else has changed this article.' }],
        })
      return { version: version + 1 }
    },
  },
  routes: {
    'POST articles/{id}/publish': ({ params: { id }, db }) =>
      db.update('articles', { id, status: 'published', publishedAt: new Date() }),
    'PUT articles/{id}/cover': async ({ params: { id }, request, db }) =>
      db.update('articles', { id, coverUrl: await storeCover(request.body) }),
  },
  validate: {
    articles: ({ id, title, summary, body }, { db }) => ({
      title: db.list('articles').some((other) => other.title === title && other.id !== id)
        ? 'Another article already has this title.'
        : checkLength(title, 90),
      summary: checkLength(summary, 200),
      body: checkLength(body, 20_000),
    }),
    comments: ({ body }) => ({ body: checkLength(body, 500) }),
    sources: ({ title, url }) => ({ title: checkLimit(title, 120), url: checkLimit(url, 200) }),
    people: ({ name }) => ({ name: checkLength(name, 40) }),
  },
})
