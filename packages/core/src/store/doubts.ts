import { ResourceMap } from '../document/resource-map'
import type { Identifier } from '../document/types'
import type { Model } from '../schema/model'
import type { Stamp } from './clock'

/**
 * The resources that may have changed on the server in a way that the store cannot work out, as after a write in
 * another variant. What was read of one before then is stale.
 */
export class Doubts {
  /** Goes up with each doubt. */
  count = 0
  newest: Stamp = 0
  readonly #model: Model
  readonly #doubts = new ResourceMap<Identifier & { readonly stamp: Stamp }>()

  constructor(model: Model) {
    this.#model = model
  }

  raise({ type, id }: Identifier, stamp: Stamp): void {
    this.#doubts.set(
      { type, id },
      { type, id, stamp: Math.max(stamp, this.#doubts.get({ type, id })?.stamp ?? 0) },
    )
    this.newest = Math.max(this.newest, stamp)
    this.count++
  }

  /** When a resource was last put in doubt, under its own type or a base of it, or 0. */
  of({ type, id }: Identifier): Stamp {
    if (this.#doubts.isEmpty) return 0
    const types = this.#model.shapes.get(type)?.lineage ?? [type]
    return Math.max(...types.map((one) => this.#doubts.get({ type: one, id })?.stamp ?? 0))
  }

  keep(isKept: (resource: Identifier) => boolean): void {
    for (const doubt of this.#doubts.values()) if (!isKept(doubt)) this.#doubts.delete(doubt)
  }
}
