import type { Identifier } from '@sideload/core'
import { isIdentifier, isTemporaryId, keyOf, toList } from '@sideload/core/internal'
import type { Row, Rows } from './baseline'

/** Gives the real id and type of a resource. */
export type Identify = (resource: Identifier) => Identifier & { readonly isCreating: boolean }

/** Finds the rows of a baseline by what a form calls them. */
export class RowIndex {
  readonly #identify: Identify
  readonly #byName = new Map<string, Row>()
  readonly #byId = new Map<string, Row>()
  readonly #bySlot = new Map<string | undefined, Row[]>()

  constructor(rows: Rows, identify: Identify) {
    this.#identify = identify
    for (const shown of rows.values()) {
      const real = identify(shown)
      // The form opened with a row that some other write was creating, and that write has failed.
      const wasNeverMade = shown.raw && isTemporaryId(real.id) && !real.isCreating
      const row = wasNeverMade ? { ...shown, isDeleted: true } : shown
      const namesake = this.#byName.get(row.name)
      if (!row.isDeleted || !namesake || namesake.isDeleted) this.#byName.set(row.name, row)
      this.#byId.set(keyOf(real), row)
      if (!this.#bySlot.has(row.slot)) this.#bySlot.set(row.slot, [])
      this.#bySlot.get(row.slot)!.push(row)
    }
  }

  /** The newest row with this name that exists, or else the newest that did. */
  named(name: string): Row | undefined {
    return this.#byName.get(name)
  }

  /** The row with this id, or the one that was made in its place. */
  withId(type: string, id: string): Row | undefined {
    const found = this.#byId.get(keyOf(this.#identify({ type, id })))
    return found && this.named(found.name)
  }

  inSlot(slot: string): readonly Row[] {
    return this.#bySlot.get(slot) ?? []
  }

  /** The rows that a parent links to by one relationship. They may be in another slot, as one address is for billing and shipping. */
  linkedBy(parent: Row, relationship: string): Row[] {
    const targets = toList(parent.fields[relationship]).filter(isIdentifier)
    return targets.flatMap((target) => this.#byId.get(keyOf(this.#identify(target))) ?? [])
  }
}
