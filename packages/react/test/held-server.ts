import { act, waitFor } from '@testing-library/react'
import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, beforeAll, beforeEach } from 'vitest'

export const BASE_URL = 'http://localhost/api'

/** Lets what is already under way run: promises, TanStack's notifications, and the renders that they cause. */
export async function flush() {
  for (let turn = 0; turn < 3; turn++) await act(() => new Promise((resolve) => setTimeout(resolve)))
}

/** An MSW server that holds every request until the test answers it. Call it once, at the top of a test file. */
export function heldServer() {
  const requests = []
  const msw = setupServer(
    http.all(`${BASE_URL}/*`, async ({ request }) => {
      const url = new URL(request.url)
      const route = `${request.method} ${url.pathname.slice('/api'.length)}`
      const text = await request.text()
      return new Promise((resolve) => {
        const release = (response) => {
          resolve(response)
          return flush()
        }
        requests.push({
          /** `GET /articles` */
          route,
          /** The route with its decoded query. */
          line: route + decodeURIComponent(url.search),
          headers: request.headers,
          signal: request.signal,
          text,
          body: /json/.test(request.headers.get('content-type')) ? JSON.parse(text) : undefined,
          isTaken: false,
          respond: (body, status = body === undefined ? 204 : 200, headers = {}) =>
            release(
              new HttpResponse(
                body === undefined ? null : typeof body === 'string' ? body : JSON.stringify(body),
                { status, headers },
              ),
            ),
          refuse: (status = 422, errors = [{ detail: 'Refused' }]) =>
            release(HttpResponse.json({ errors }, { status })),
          drop: () => release(HttpResponse.error()),
        })
      })
    }),
  )
  beforeAll(() => msw.listen({ onUnhandledRequest: 'error' }))
  beforeEach(() => void (requests.length = 0))
  afterAll(() => msw.close())

  const open = () => requests.filter(({ isTaken }) => !isTaken)
  return {
    requests,
    /** Waits for the oldest request not taken yet whose route or whole line is `wanted`, or matches it. */
    take: (wanted) =>
      waitFor(
        () => {
          const request = open().find(({ route, line }) =>
            wanted instanceof RegExp ? wanted.test(line) : [route, line].includes(wanted),
          )
          if (!request)
            throw new Error(
              `No request for ${wanted}. Open: ${
                open()
                  .map(({ line }) => line)
                  .join(', ') || 'none'
              }`,
            )
          request.isTaken = true
          return request
        },
        { interval: 2, timeout: 5000, onTimeout: (error) => error },
      ),
    async answer(wanted, ...response) {
      const request = await this.take(wanted)
      await request.respond(...response)
      return request
    },
    /** The lines of the requests that no test step has taken, once everything under way has run. */
    async untaken() {
      await flush()
      return open().map(({ line }) => line)
    },
  }
}
