import type { Identifier } from './types'

/** A map by type and then id, so that finding an entry builds no string. */
export class ResourceMap<Value> {
  readonly #byType = new Map<string, Map<string, Value>>()

  get isEmpty(): boolean {
    return this.#byType.size === 0
  }

  get({ type, id }: Identifier): Value | undefined {
    return this.#byType.get(type)?.get(id)
  }

  set({ type, id }: Identifier, value: Value): Value {
    let byId = this.#byType.get(type)
    if (!byId) this.#byType.set(type, (byId = new Map<string, Value>()))
    byId.set(id, value)
    return value
  }

  delete({ type, id }: Identifier): void {
    const byId = this.#byType.get(type)
    if (byId?.delete(id) && byId.size === 0) this.#byType.delete(type)
  }

  values(): Value[] {
    return [...this.#byType.values()].flatMap((byId) => [...byId.values()])
  }
}

const NONE: ReadonlySet<never> = new Set()

/** Several values for each resource, in the order that they were added. */
export class ResourceIndex<Value> {
  readonly #sets = new ResourceMap<Set<Value>>()

  get isEmpty(): boolean {
    return this.#sets.isEmpty
  }

  get(resource: Identifier): ReadonlySet<Value> {
    return this.#sets.get(resource) ?? NONE
  }

  add(resource: Identifier, value: Value): void {
    const set = this.#sets.get(resource) ?? this.#sets.set(resource, new Set())
    set.add(value)
  }

  delete(resource: Identifier, value: Value): void {
    const set = this.#sets.get(resource)
    if (set?.delete(value) && set.size === 0) this.#sets.delete(resource)
  }
}
