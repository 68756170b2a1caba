// What an app would write without Sideload. The optimistic update follows TanStack's guide and does the least that it
// can: it patches one row of one list, keeps the other rows' identity, and refetches nothing.

import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query'
import { Jsona } from 'jsona'
import { mount } from './screen.jsx'
import { fetch } from './steps.mjs'

const MEDIA_TYPE = 'application/vnd.api+json'
const queryKey = ['articles']
const jsona = new Jsona()

async function request(path, options) {
  const headers = { Accept: MEDIA_TYPE, 'Content-Type': MEDIA_TYPE }
  const response = await fetch(`/api/${path}`, { headers, ...options })
  if (!response.ok) throw new Error(`The server responded with ${response.status}`)
  return response.status === 204 ? null : jsona.deserialize(await response.json())
}

function useArticles() {
  return useQuery({
    queryKey,
    queryFn: ({ signal }) => request('articles?include=author,comments.author,tags', { signal }),
    // An article and its comments refer to each other, and structural sharing is only for JSON.
    structuralSharing: false,
  })
}

function useRename() {
  const queryClient = useQueryClient()
  return useMutation({
    mutationFn({ id, title }) {
      const body = JSON.stringify(jsona.serialize({ stuff: { type: 'articles', id, title } }))
      return request(`articles/${id}`, { method: 'PATCH', body })
    },
    async onMutate({ id, title }) {
      await queryClient.cancelQueries({ queryKey })
      const before = queryClient.getQueryData(queryKey)
      const after = before.map((article) => (article.id === id ? { ...article, title } : article))
      queryClient.setQueryData(queryKey, after)
      return { before }
    },
    onError: (_error, _input, { before }) => queryClient.setQueryData(queryKey, before),
  })
}

mount({ useArticles, useRename })
