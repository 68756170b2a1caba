import { createMockApi } from '@sideload/core/testing'
import { onTestFinished } from 'vitest'
import { listen } from '../../../apps/next/mock/listen'
import { schema } from './app/schema'

const STANDARD = /^(include|sort|fields|filter|page)(\[|$)/

/** Serves some issues, and refuses every parameter that is not JSON:API's, such as the `_` of a cache buster. */
export async function startStrictServer({ maxAge = 0 } = {}) {
  const api = createMockApi({
    schema,
    baseUrl: '/v1',
    data: {
      people: [{ id: '1', name: 'Zoë' }],
      issues: ['Crash', 'Lag', 'Typo in 日本語 🙈', 'a+b & c=d?'].map((title, index) => ({
        id: String(index + 1),
        title,
        openedAt: new Date(Date.UTC(2025, 0, index + 1)),
        owner: '1',
      })),
    },
    validate: { issues: ({ title }) => ({ title: !title && 'is blank' }) },
  })
  const { origin, close } = await listen(async (request) => {
    const stray = [...new URL(request.url).searchParams.keys()].find((name) => !STANDARD.test(name))
    if (stray) return Response.json({ errors: [{ detail: `Unknown parameter ${stray}` }] }, { status: 400 })
    const response = await api.handle(request)
    if (maxAge) response.headers.set('cache-control', `private, max-age=${maxAge}`)
    return response
  })
  onTestFinished(close)
  return { api, apiUrl: `${origin}/v1` }
}
