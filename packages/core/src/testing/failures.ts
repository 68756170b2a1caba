import { badInput, SideloadError } from '../document/errors'
import { buildErrorDocument } from '../server/build-error-document'
import { problem } from '../server/refusal'
import type { PlainResponse } from './backend'
import type { MockFailure, MockRequest } from './mock-types'

type Matcher = Readonly<Record<string, unknown>> | ((request: MockRequest) => boolean)

/** The failures that wait for their request. */
export interface Failures {
  plan(matcher?: Matcher, failure?: MockFailure): () => void
  /** Uses up the oldest failure that matches. */
  take(request: MockRequest): PlainResponse | 'network' | undefined
  clear(): void
}

const MATCHED = ['method', 'path', 'action', 'type', 'id', 'relationship']

export function createFailures(): Failures {
  const planned = new Set<{ matcher: Matcher; outcome: PlainResponse | 'network'; left: number }>()
  return {
    plan(matcher = {}, failure = {}) {
      // A failure passed in the matcher's place would otherwise wait for ever.
      const stray =
        typeof matcher === 'function'
          ? undefined
          : Object.keys(matcher).find((name) => !MATCHED.includes(name))
      if (stray)
        throw new SideloadError(
          `failNext: a matcher has ${MATCHED.join(', ')}, but no "${stray}". The failure is the second argument`,
        )
      const { times = 1 } = failure
      if (!(times >= 1)) throw badInput('failNext: times', '1 or more', times)
      const entry = {
        matcher,
        outcome: failure.network ? ('network' as const) : responseFor(failure),
        left: times,
      }
      planned.add(entry)
      return () => void planned.delete(entry)
    },
    take(request) {
      const entry = [...planned].find(({ matcher }) => matches(matcher, request))
      if (entry && --entry.left < 1) planned.delete(entry)
      return entry?.outcome
    },
    clear: () => planned.clear(),
  }
}

function matches(matcher: Matcher, request: MockRequest): boolean {
  if (typeof matcher === 'function') return matcher(request)
  return Object.entries(matcher).every(
    ([name, value]) =>
      value === undefined ||
      request[name as keyof MockRequest] === (name === 'method' ? String(value).toUpperCase() : value),
  )
}

function responseFor({ errors = [], headers, ...failure }: MockFailure): PlainResponse {
  const status = failure.status ?? Number(errors[0]?.status ?? 500)
  if (!(status >= 400 && status <= 599))
    throw badInput('failNext: status', 'a number from 400 to 599', status)
  const filled = errors.map((error) => ({ status, ...error }))
  const document = buildErrorDocument(
    filled.length > 0 ? filled : problem(status, 'The mock was told to fail this request'),
  )
  return { status, headers, document }
}
