import { createClient } from '@sideload/core'
import { createHooks } from '@sideload/react'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { createRoot } from 'react-dom/client'
import { schema } from './schema'

const baseUrl = new URLSearchParams(location.search).get('api') ?? '/api'
const { useCollection, useMutation } = createHooks(createClient({ schema, baseUrl }))

function Articles() {
  const { data } = useCollection('articles', { include: ['tags'], sort: ['title'] })
  const update = useMutation('articles', 'update')
  const addTag = useMutation('articles', 'addRelated')
  return (
    <>
      <ul aria-label="Articles">
        {data?.map(({ $key, title, tags }) => (
          <li key={$key}>{[title, ...tags.map(({ name }) => name)].join(' #')}</li>
        ))}
      </ul>
      <button onClick={() => update.mutate({ id: '1', title: 'Yew' })}>Retitle</button>
      <button onClick={() => addTag.mutate({ id: '1', tags: ['2'] })}>Tag</button>
      <output>{addTag.error?.message ?? addTag.status}</output>
    </>
  )
}

createRoot(document.querySelector('main')!).render(
  <QueryClientProvider client={new QueryClient()}>
    <Articles />
  </QueryClientProvider>,
)
