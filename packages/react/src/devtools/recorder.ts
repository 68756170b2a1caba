import type { Connection } from '@sideload/core/internal'
import { onlineManager, type QueryClient } from '@tanstack/react-query'
import type { Binding } from '../cache/binding'
import { Write } from '../writes/write'
import { Causes } from './causes'
import { explainReason, nameQuery, nameWrite } from './wording'

/** So many requests, and so many ended writes, are remembered. */
const MOST_KEPT = 500

/** A burst of changes is shown once. */
const REFRESH_DELAY = 100

/** Nothing else of a request is kept, so that no header or body can show. */
export interface RecordedRequest {
  readonly number: number
  readonly at: number
  readonly method: string
  readonly url: string
  readonly cause: string
  /** The query or the write that it is for. */
  readonly origin: string | undefined
  outcome?: { readonly status: number | 'no response' | 'aborted'; readonly milliseconds: number }
}

type Parts = Pick<Binding, 'clients' | 'model' | 'queue' | 'queries' | 'store' | 'watcher'>

/** Remembers what the cache does not: requests, their causes, and writes that have ended. */
export class Recorder {
  requests: RecordedRequest[] = []
  /** Goes up when anything may have changed. */
  version = 0
  #writes: Write[]
  readonly #tries = new WeakMap<Write, number>()
  readonly #causes: Causes
  readonly #watched = new WeakSet<Connection>()
  readonly #listeners = new Set<() => void>()
  #count = 0
  #isChanged = false

  constructor(queryClient: QueryClient, binding: Parts) {
    this.#writes = [...binding.queue.writes]
    this.#causes = new Causes(({ queryHash }) => {
      const queryData = binding.queries.get(queryHash)?.queryData
      return queryData
        ? binding.store.check(queryData).map((mark) => explainReason(binding.model, mark, queryData))
        : []
    })
    queryClient.getQueryCache().subscribe((event) => {
      if (event.query.queryKey[0] === 'sideload') this.#causes.onEvent(event)
    })
    for (const connection of binding.clients.connections) this.watch(connection)
    binding.watcher = {
      onChange: () => this.#change(),
      // It is called during a render, so it must notify no listener.
      onClient: (connection) => this.watch(connection),
      onStart: (write) => {
        this.#writes.push(write)
        if (this.#writes.length % MOST_KEPT === 0) this.#forgetOldWrites()
      },
      // The next user must not see what this one did.
      onEmpty: () => {
        this.requests = []
        this.#writes = []
        this.#change()
      },
    }
  }

  /** Records a client's requests from now on. Several can share one cache, as when an app makes a client for each user. */
  watch(connection: Connection): void {
    if (this.#watched.has(connection)) return
    this.#watched.add(connection)
    connection.onRequest = (method, url, origin, status) => this.#onRequest(method, url, origin, status)
  }

  /** Newest first. */
  get writes(): Write[] {
    return [...this.#writes].reverse()
  }

  triesOf(write: Write): number {
    return this.#tries.get(write) ?? 0
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener)
    const disposers = [this.#causes.watchWindow(), onlineManager.subscribe(() => this.#change())]
    return () => {
      this.#listeners.delete(listener)
      for (const dispose of disposers) dispose()
    }
  }

  #onRequest(method: string, url: string, origin: unknown, status: Promise<number>): void {
    const startedAt = performance.now()
    const request: RecordedRequest = {
      number: ++this.#count,
      at: Date.now(),
      method,
      url,
      ...this.#explain(method, origin),
    }
    this.requests = [request, ...this.requests.slice(0, MOST_KEPT - 1)]
    void status
      .catch((error: Error) =>
        error?.name === 'AbortError' ? ('aborted' as const) : ('no response' as const),
      )
      .then((status) => {
        request.outcome = { status, milliseconds: Math.round(performance.now() - startedAt) }
        this.#change()
      })
    this.#change()
  }

  #explain(method: string, origin: unknown): Pick<RecordedRequest, 'cause' | 'origin'> {
    if (Array.isArray(origin)) return { cause: this.#causes.of(origin), origin: nameQuery(origin) }
    if (!(origin instanceof Write)) return { cause: 'a call of the client', origin: undefined }
    const name = nameWrite(origin.plan)
    if (method === 'GET' && !origin.plan.action) return { cause: 'read for a write', origin: name }
    const tries = this.triesOf(origin) + 1
    this.#tries.set(origin, tries)
    return { cause: tries > 1 ? `sent again, try ${tries}` : 'sent in its turn', origin: name }
  }

  #forgetOldWrites(): void {
    const old = this.#writes.length - MOST_KEPT
    this.#writes = this.#writes.filter(
      ({ state }, index) => index >= old || state === 'waiting' || state === 'sending',
    )
  }

  #change(): void {
    if (this.#isChanged) return
    this.#isChanged = true
    setTimeout(() => {
      this.#isChanged = false
      this.version++
      for (const listener of this.#listeners) listener()
    }, REFRESH_DELAY)
  }
}
