// Words the cause of each request. The library's own refetches have stale marks, which carry their reason. TanStack gives
// none for its own, so that is inferred from what happened just before: if a query fetches in the task in which the window
// got the focus, that is why.

import {
  focusManager,
  hashKey,
  onlineManager,
  type Query,
  type QueryCacheNotifyEvent,
} from '@tanstack/react-query'

export class Causes {
  readonly #reasonsOf: (query: Query) => readonly string[]
  /** By query hash: the cause of its latest fetch. */
  readonly #current = new Map<string, string>()
  #justMounted: Query | undefined
  /** The focus or network event of this task, if there was one. */
  #trigger: string | undefined

  /** `reasonsOf` gives the wording of each stale mark that a query has. */
  constructor(reasonsOf: (query: Query) => readonly string[]) {
    this.#reasonsOf = reasonsOf
  }

  /** Notes the events that make every stale query fetch. Returns the function that stops that. */
  watchWindow(): () => void {
    const note = (trigger: string) => (isOn: boolean) => {
      if (!isOn) return
      this.#trigger = trigger
      setTimeout(() => {
        this.#trigger = undefined
      })
    }
    const disposers = [
      focusManager.subscribe(note('the window got the focus')),
      onlineManager.subscribe(note('the network came back')),
    ]
    return () => disposers.forEach((dispose) => dispose())
  }

  of(queryKey: readonly unknown[]): string {
    return this.#current.get(hashKey(queryKey)) ?? 'fetched'
  }

  onEvent(event: QueryCacheNotifyEvent): void {
    const query = event.query as Query
    const action = event.type === 'updated' ? event.action.type : event.type
    // A page that joins a list is a query of its own, whose requests are the list's.
    const [direction] = query.queryKey.slice(6)
    const name = (): string => hashKey(query.queryKey.slice(0, 6))
    if (action === 'fetch')
      this.#current.set(name(), direction ? `the ${String(direction)} page` : this.#explain(query))
    if (action === 'failed')
      this.#current.set(name(), `tried again, after failure ${query.state.fetchFailureCount}`)
    if (action === 'removed' && !direction) this.#current.delete(name())
    // A hook that mounts fetches within the same call.
    this.#justMounted = action === 'observerAdded' ? query : undefined
    if (this.#justMounted)
      queueMicrotask(() => {
        this.#justMounted = undefined
      })
  }

  #explain(query: Query): string {
    const { data, status, isInvalidated } = query.state
    if (data === undefined)
      return query.getObserversCount() > 0 ? 'first load' : 'prefetched, or loaded under Suspense'
    const [reason, ...others] = new Set(this.#reasonsOf(query))
    if (isInvalidated && reason)
      return `refetched, as ${reason}${others.length > 0 ? ', and more has changed' : ''}`
    if (this.#trigger) return `refetched, as it was stale when ${this.#trigger}`
    if (isInvalidated && status !== 'error') return 'refetched, as the app invalidated it'
    if (this.#justMounted === query) return 'refetched, as it was stale when a hook mounted'
    const polls = query.observers.some(({ options }) => options.refetchInterval)
    return polls ? 'refetched on its refetchInterval, or by the app' : 'refetched, as the app asked for that'
  }
}
