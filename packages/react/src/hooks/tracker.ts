/** The members of a result whose change renders the component. */
export type Watched = readonly string[] | 'all'

/** Notes which members of its result a component reads, TanStack's and Sideload's alike. */
export class Tracker {
  readonly #names = new Set<string>()

  /** As in TanStack, the app's `notifyOnChangeProps` wins, and a component that has read nothing is notified of everything. */
  watched(option: Watched | (() => Watched | undefined) | undefined): Watched {
    return (
      (typeof option === 'function' ? option() : option) ?? (this.#names.size > 0 ? [...this.#names] : 'all')
    )
  }

  /**
   * A member that nothing had read may have changed with no render. So when an event handler is the first
   * to read it, it comes from `latest`.
   */
  track<Result extends Record<string, unknown>>(result: Result, latest: () => object): Result {
    return new Proxy(result, {
      get: (target, name) => {
        if (typeof name === 'string' && Object.hasOwn(target, name) && !this.#names.has(name)) {
          this.#names.add(name)
          const fresh = latest() as Result
          if (name in fresh) (target as Record<string, unknown>)[name] = fresh[name]
        }
        return Reflect.get(target, name)
      },
    })
  }
}
