import { QueryClientProvider } from '@tanstack/react-query'
import { act, render, screen, waitFor } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { StrictMode } from 'react'
import { flushSync } from 'react-dom'
import { createBrowserRouter, RouterProvider } from 'react-router'
import { expect, onTestFinished } from 'vitest'
import { OutboxContext, resume, saveCache } from '../src/api/offline'
import { api } from '../src/backend/mock-api'
import { network } from '../src/backend/network'
import { routes } from '../src/routes'

/** The newest article. */
export const LOAF = {
  path: '/articles/1200',
  title: 'The loaf that taught me to wait',
  author: 'Adaeze Nwosu',
}

/** Renders the whole app at a path. */
export async function open(path) {
  history.replaceState(null, '', path)
  const router = createBrowserRouter(routes)
  const { queryClient, outbox } = resume()
  await outbox.ready
  const user = userEvent.setup({ applyAccept: false })
  const { unmount } = render(
    <StrictMode>
      <QueryClientProvider client={queryClient}>
        <OutboxContext value={outbox}>
          <RouterProvider router={router} flushSync={flushSync} />
        </OutboxContext>
      </QueryClientProvider>
    </StrictMode>,
  )
  const settled = () =>
    waitFor(() =>
      expect(queryClient.isFetching() + queryClient.isMutating() + outbox.getState().waiting.length).toBe(0),
    )
  onTestFinished(() => router.dispose())
  // A late request would land in the next test's server and log.
  onTestFinished(() => settled().finally(outbox.stop))

  return {
    user,
    router,
    settled,
    click: async (role, name) => user.click(await screen.findByRole(role, { name })),
    async fill(label, text) {
      await user.click(await screen.findByLabelText(label))
      await user.keyboard('{Control>}a{/Control}')
      await user.paste(text)
    },
    /** The app and the server lose all but what is in the storage. */
    reload() {
      saveCache(queryClient)
      unmount()
      router.dispose()
      outbox.stop()
      api.reset()
      return open(location.pathname + location.search)
    },
  }
}

export const setNetwork = (change) => act(() => network.set(change))

export const heading = (name) => screen.findByRole('heading', { name })

export const headlines = () => screen.queryAllByRole('heading', { level: 2 }).map((h2) => h2.textContent)

/** Oldest first. */
export const requests = () => api.requests.map(({ method, url }) => `${method} ${url.pathname}`)

export const writes = () => requests().filter((request) => !request.startsWith('GET'))

export async function writeDraft({ click, fill }, title) {
  await click('link', 'Write')
  await fill('Title', title)
  await fill('Summary', 'It went well.')
  await fill('Text', 'We began on a Tuesday.')
  await click('button', 'Save draft')
}
