import { http } from 'msw'
import { readCover } from './covers'
import { once } from './idempotency'
import { api } from './mock-api'
import { delay, network } from './network'
import { restore, save } from './saved-data'

const OUTAGE = { status: 503, errors: [{ detail: 'The server is unavailable just now.' }] }
const REFUSAL = { status: 403, errors: [{ detail: 'The server would not allow it.' }] }

async function serve(request: Request): Promise<Response> {
  const { method, url } = request
  const { isDown, refusesNextWrite } = network.get()
  const isRefused = method !== 'GET' && refusesNextWrite
  if (isRefused) network.set({ refusesNextWrite: false })
  await delay(request)

  const { pathname } = new URL(url)
  if (isRefused || isDown)
    api.failNext({ method, path: pathname.replace('/api', '') }, isRefused ? REFUSAL : OUTAGE)
  restore(api.db)
  const response = await api.handle(request)
  if (method !== 'GET' && response.ok) {
    // Each write is to the resource in its address, or for a create, in its `Location`.
    const [, , type, id] = new URL(response.headers.get('Location') ?? url, url).pathname.split('/')
    if (id) save(api.db, type, id)
  }
  return response
}

/** The whole backend, for the browser's service worker and for the tests alike. */
export const handlers = [
  http.all('/api/*', ({ request }) => once(request, () => serve(request))),
  http.get('/covers/*', ({ request }) => readCover(new URL(request.url).pathname)),
]
