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

  hasRead(name: string): boolean {
    return this.#names.has(name)
  }

  /**
   * A member that nothing had read may have changed with no render, or not have been worked out at all. So when it is
   * first read from this result, as by an event handler, it comes from `latest`.
   */
  track<Result extends object>(result: Result, latest: () => object): Result {
    const upToDate = new Set(this.#names)
    return new Proxy(result, {
      get: (target, name) => {
        if (typeof name === 'string' && Object.hasOwn(target, name) && !upToDate.has(name)) {
          upToDate.add(name)
          this.#names.add(name)
          const fresh = latest() as Record<string, unknown>
          if (name in fresh) (target as Record<string, unknown>)[name] = fresh[name]
        }
        return Reflect.get(target, name)
      },
    })
  }
}
