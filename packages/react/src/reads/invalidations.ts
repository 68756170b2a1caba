import { nextStamp, type Stamp } from '@sideload/core/internal'

/** When the app last called each type stale. What the store holds from before then is not fresh. */
export class Invalidations {
  readonly #byType = new Map<string, Stamp>()
  #ofAll: Stamp = 0

  /** With no `types`, it is of all. */
  add(types?: Iterable<string>): void {
    const stamp = nextStamp()
    if (!types) this.#ofAll = stamp
    for (const type of types ?? []) this.#byType.set(type, stamp)
  }

  readonly at = (type: string): Stamp => Math.max(this.#ofAll, this.#byType.get(type) ?? 0)
}
