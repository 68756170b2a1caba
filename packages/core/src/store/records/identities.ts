import { identify } from '../../document/linkage'
import { isArray } from '../../document/members'
import type { Identifier, ResourceObject } from '../../document/types'
import type { Operation } from '../../resource/operation'
import { resolveIds } from '../../resource/temporary-id'
import { familyOf, type Model } from '../../schema/model'
import type { Alias } from '../writes/confirmed-write'

/** Finds the resource that the app means, when it names one by a temporary id or by its base type. */
export class Identities {
  /** By temporary id. */
  readonly aliases = new Map<string, Alias>()
  /** Whether a resource may be named by another type than its own. */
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

  /** Operations as the store takes them. A deletion under a base type is one under each of its subtypes too. */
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
    const retype = <Named extends Identifier>(one: Named): Named => ({
      ...one,
      type: this.identify(one).type,
    })
    const retypeAll = ({ relationships, ...resource }: ResourceObject, isNew: boolean): ResourceObject => {
      const entries = Object.entries(relationships ?? {}).map(([key, relationship]) => {
        const { data } = relationship ?? {}
        return [
          key,
          data ? { ...relationship, data: isArray(data) ? data.map(retype) : retype(data) } : relationship,
        ] as const
      })
      return {
        ...(isNew ? resource : retype(resource)),
        ...(relationships && { relationships: Object.fromEntries(entries) }),
      }
    }
    const typed = !this.#isRetyping
      ? operations
      : operations.map(({ action, resource, edits }) => {
          const retyped = Object.entries(edits ?? {}).map(
            ([key, edit]) =>
              [key, { ...edit, before: edit.before.map(retype), after: edit.after.map(retype) }] as const,
          )
          return {
            action,
            resource: retypeAll(resource, action === 'create'),
            ...(edits && { edits: Object.fromEntries(retyped) }),
          }
        })
    return this.aliases.size > 0 ? resolveIds(typed, this.realId) : typed
  }
}
