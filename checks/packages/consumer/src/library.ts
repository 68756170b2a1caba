// What a shared library would export. With `declaration` on, the compiler must be able to name each inferred type.

import {
  attr,
  byOffset,
  changes,
  createClient,
  createStore,
  defineSchema,
  deserialize,
  toMany,
  toOne,
} from '@sideload/core'
import { documentArbitrary, resourceArbitrary } from '@sideload/core/arbitrary'
import { buildDocument, parseQuery, parseRequest } from '@sideload/core/server'
import { createMockApi } from '@sideload/core/testing'
import { createHooks } from '@sideload/react'
import { createQueries } from '@sideload/react/queries'
import { QueryClient } from '@tanstack/react-query'

export const schema = defineSchema(
  {
    articles: {
      attributes: { title: attr.string(), publishedAt: attr.date({ nullable: true }) },
      relationships: { author: toOne('people', { inverse: 'articles' }) },
    },
    people: {
      attributes: { name: attr.string(), settings: attr.json().as<{ theme: string }>() },
      relationships: { articles: toMany('articles', { inverse: 'author' }) },
    },
  },
  { computed: { people: { initial: (person) => person.name.charAt(0) } } },
)

export const client = createClient({ baseUrl: '/api', schema, pagination: byOffset() })
export const hooks = createHooks(client)
export const looseHooks = createHooks(createClient({ baseUrl: '/other', cacheKey: 'other' }))
export const {
  useResource,
  useCollection,
  usePage,
  useRelated,
  useSuspenseResource,
  useSuspenseCollection,
  useMutation,
  useAtomicMutation,
  getCache,
} = hooks
export const cache = getCache(new QueryClient())

export const useArticle = (id: string) => useResource('articles', id, { include: ['author.articles'] })
export const useFeed = () => useCollection('articles', { fields: { articles: ['title'] } })
export const useWorks = (id: string) => useRelated('people', id, 'articles')
export const useCreate = () => useMutation('articles', 'create')
export const useBatch = () => useAtomicMutation()

export const queries = createQueries(client)
export const feedQuery = queries.collection('articles', { include: ['author'] })
export const loadFeed = () => client.list('articles', { include: ['author'] })
export const loadEdit = async () => {
  const { data } = await client.get('articles', '1')
  return data && changes(data, { ...data, title: 'New' })
}
export const read = (body: string) => deserialize(body, { schema, type: 'articles' })
export const store = createStore({ schema })

export const answer = () => buildDocument('articles', [], { schema })
export const readQuery = (url: string) => parseQuery(url, { schema, type: 'articles' })
export const readRequest = (body: string) => parseRequest('articles', body, { schema })
export const api = createMockApi({ schema, baseUrl: '/api', data: {} })
export const articles = resourceArbitrary(schema, 'articles')
export const documents = documentArbitrary(schema, 'articles')

// A declaration that failed to resolve would be `any`, and all of the above would still compile.
export function useMistakes() {
  // @ts-expect-error: there is no such relationship
  useCollection('articles', { include: ['autor'] })
  // @ts-expect-error: a name is a string
  return useArticle('1').data?.author?.name satisfies number | undefined
}
