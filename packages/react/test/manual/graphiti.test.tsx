// @vitest-environment jsdom
import { graphiti } from '@sideload/core/presets'
import { createMockApi } from '@sideload/core/testing'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { act, renderHook, waitFor } from '@testing-library/react'
import { http } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { schema, useCollection, useMutation } from './api'

const api = createMockApi({
  ...graphiti(),
  schema,
  baseUrl: '/api',
  data: {
    tags: [{ id: '1', name: 'draft' }],
    articles: [
      { id: '1', title: 'Soup', tags: ['1'] },
      { id: '2', title: 'Bread' },
    ],
  },
})
const server = setupServer(http.all('/api/*', ({ request }) => api.handle(request)))

beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterEach(api.reset)
afterAll(() => server.close())

test('an article that a search found loses its tag', async () => {
  const queryClient = new QueryClient()
  const { result } = renderHook(
    () => ({
      found: useCollection('articles', { filter: { title: { prefix: 'so' } }, include: ['tags'] }).data,
      untag: useMutation('articles', 'removeRelated'),
    }),
    { wrapper: (props) => <QueryClientProvider client={queryClient} {...props} /> },
  )
  await waitFor(() => expect(result.current.found).toMatchObject([{ tags: [{ name: 'draft' }] }]), {
    timeout: 10_000,
  })

  await act(() => result.current.untag.mutateAsync({ id: '1', tags: ['1'] }))

  expect(result.current.found).toMatchObject([{ title: 'Soup', tags: [] }])
  expect(api.db.get('articles', '1')?.tags).toEqual([])
})
