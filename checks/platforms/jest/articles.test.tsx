import { expect, jest, test } from '@jest/globals'
import { createMockApi } from '@sideload/core/testing'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { act, renderHook, waitFor } from '@testing-library/react'
import { schema, useCollection, useMutation } from './api'

test('a list shows the new name of its author', async () => {
  const api = createMockApi({
    schema,
    baseUrl: '/api',
    data: { people: [{ id: '1', name: 'Ada' }], articles: [{ id: '1', title: 'Hello', author: '1' }] },
  })
  jest.spyOn(globalThis, 'fetch').mockImplementation(api.fetch)
  const queryClient = new QueryClient()
  const { result } = renderHook(
    () => ({
      author: useCollection('articles', { include: ['author'] }).data?.[0]?.author,
      update: useMutation('people', 'update'),
    }),
    { wrapper: (props) => <QueryClientProvider client={queryClient} {...props} /> },
  )
  await waitFor(() => expect(result.current.author?.name).toBe('Ada'), { timeout: 10_000 })

  await act(() => result.current.update.mutateAsync({ id: '1', name: 'Zoë' }))

  expect(result.current.author?.name).toBe('Zoë')
  expect(api.db.get('people', '1')?.name).toBe('Zoë')
}, 30_000)
