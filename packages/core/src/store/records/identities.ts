// An app may name a resource in ways that the records do not. It may still hold the temporary id of an article that is
// now `articles:7`, or say `vehicles:1` for what the server calls `vans:1`. This file gives the real type and id.

import { identify } from '../../document/linkage'
import { isArray } from '../../document/members'
import type { Identifier } from '../../document/types'
import type { Operation } from '../../resource/operation'
import { resolveIds } from '../../resource/temporary-id'
import { familyOf, type Model } from '../../schema/model'
import type { Alias } from '../writes/confirmed-write'

export class Identities {
  /** By temporary id. */
  readonly aliases = new Map<string, Alias>()
  /** Whether a resource may be named by a type other than its own. If not, `resolve` skips looking. */
  #isRetyping: boolean
  readonly #model: Model
  readonly #exists: (resource: Identifier) => boolean

  constructor(model: Model, exists: (resource: Identifier) => boolean) {
    this.#model = model
    this.#exists = exists
    this.#isRetyping = model.hasSubtypes
  }

  add(alias: Alias): void {
    this.aliases.set(alias.temporaryId, alias)
    this.#isRetyping ||= alias.temporaryType !== undefined
  }

  readonly realId = (id: string): string => this.aliases.get(id)?.id ?? id

  readonly identify = (resource: Identifier): Identifier => {
    const alias = this.aliases.get(resource.id)
    if (alias?.temporaryType === resource.type) return identify(alias)
    const id = alias?.id ?? resource.id
    const family = familyOf(this.#model, resource.type)
    const known = family.length > 1 ? family.findLast((type) => this.#exists({ type, id })) : undefined
    return { type: known ?? resource.type, id }
  }

  /**
   * `resolve`, plus a delete for each subtype: if `vehicles:1` is deleted, a response on its way may still bring
   * `vans:1`.
   */
  asShown(operations: readonly Operation[]): readonly Operation[] {
    const resolved = this.resolve(operations)
    if (!this.#model.hasSubtypes) return resolved
    const others = resolved.flatMap(({ action, resource: { type, id } }) =>
      action === 'delete'
        ? familyOf(this.#model, type)
            .slice(1)
            .map((one) => ({ action, resource: { type: one, id } }))
        : [],
    )
    return resolved.concat(others)
  }

  /** The same as `identify`, for every resource that some operations name. */
  resolve(operations: readonly Operation[]): readonly Operation[] {
    const typed = this.#isRetyping ? operations.map((operation) => this.#retype(operation)) : operations
    return this.aliases.size > 0 ? resolveIds(typed, this.realId) : typed
  }

  #retype({ action, resource: { relationships, ...resource }, edits }: Operation): Operation {
    const retype = <Named extends Identifier>(one: Named): Named => ({
      ...one,
      type: this.identify(one).type,
    })
    const retypedRelationships = Object.entries(relationships ?? {}).map(([key, relationship]) => {
      const { data } = relationship ?? {}
      if (!data) return [key, relationship] as const
      return [key, { ...relationship, data: isArray(data) ? data.map(retype) : retype(data) }] as const
    })
    const retypedEdits = Object.entries(edits ?? {}).map(
      ([key, edit]) =>
        [key, { ...edit, before: edit.before.map(retype), after: edit.after.map(retype) }] as const,
    )
    return {
      action,
      resource: {
        // A create is sent under the type that the app gave it.
        ...(action === 'create' ? resource : retype(resource)),
        ...(relationships && { relationships: Object.fromEntries(retypedRelationships) }),
      },
      ...(edits && { edits: Object.fromEntries(retypedEdits) }),
    }
  }
}
