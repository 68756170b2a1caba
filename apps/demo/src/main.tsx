import { QueryClientProvider } from '@tanstack/react-query'
import { setupWorker } from 'msw/browser'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { createBrowserRouter } from 'react-router'
import { RouterProvider } from 'react-router/dom'
import { OutboxContext, resume, saveCache } from './api/offline'
import { handlers } from './backend/handlers'
import './base.css'
import { routes } from './routes'
import { Message } from './ui/message'

const root = createRoot(document.getElementById('root')!)

try {
  await setupWorker(...handlers).start({ quiet: true, onUnhandledRequest: 'bypass' })
  const { queryClient, outbox } = resume()
  addEventListener('pagehide', () => saveCache(queryClient))
  // The address may have the temporary id of an article that is still in the outbox.
  await outbox.ready
  root.render(
    <StrictMode>
      <QueryClientProvider client={queryClient}>
        <OutboxContext value={outbox}>
          <RouterProvider router={createBrowserRouter(routes)} />
        </OutboxContext>
      </QueryClientProvider>
    </StrictMode>,
  )
} catch (error) {
  root.render(
    <Message as="h1" title="The demo could not start">
      Its server is a service worker, which needs localhost or HTTPS. {String(error)}
    </Message>,
  )
}
