// One write changes more than one relationship. Setting the `article` of comment 5 to article 2 also adds the comment
// to the `comments` of article 2, and removes it from those of any other article.
//
// `relink` says what one operation does to any one relationship, from the schema alone. So the same function serves
// pending writes, confirmed ones, partial linkage, and a response that arrives after the write.

import { identify, isSameResource } from '../document/linkage'
import { getMember } from '../document/members'
import type { Identifier, Linkage, LinkedIdentifier } from '../document/types'
import { relationshipByKey, type Model } from '../schema/model'
import type { RelationshipField } from '../schema/shapes'
import { applyEdit, type Edit } from './edit'
import { setsFields, type Operation } from './operation'
import { Targets } from './targets'

/** What an operation says of one relationship of its own resource. */
export interface LinkChange {
  readonly key: string
  readonly field: RelationshipField | undefined
  readonly linked: Targets
  readonly unlinked: Targets
  /** The new linkage, where it is replaced. Whatever is not `linked` is then unlinked. */
  readonly whole?: Linkage | undefined
  readonly edit?: Edit
}

/** An operation, made ready to be applied to many relationships. */
export interface Relinking {
  readonly owner: Identifier
  readonly isDeletion: boolean
  readonly changes: readonly LinkChange[]
}

const NONE = /* @__PURE__ */ new Targets([])

/** With `asEdited`, a to-many from `changes` counts as its additions and removals, and not as the whole that was sent. */
export function relinkingOf(
  model: Model,
  operation: Operation,
  { asEdited }: { readonly asEdited: boolean },
): Relinking {
  const { action, resource, edits } = operation
  const changes = Object.entries(resource.relationships ?? {}).flatMap(
    ([key, { data, links }]): LinkChange[] => {
      if (data === undefined) return []
      const field = relationshipByKey(model, resource.type, key)
      const edit = asEdited && getMember(edits, key)
      if (edit) {
        const [linked, unlinked] = [without(edit.after, edit.before), without(edit.before, edit.after)]
        return [{ key, field, linked, unlinked, edit }]
      }
      if (action === 'removeRelated') return [{ key, field, linked: NONE, unlinked: new Targets(data) }]
      // Paginated linkage does not say who is left out.
      const whole = setsFields(operation) && !links?.next ? data : undefined
      return [{ key, field, linked: new Targets(data), unlinked: NONE, whole }]
    },
  )
  return { owner: identify(resource), isDeletion: action === 'delete', changes }
}

function without(targets: readonly LinkedIdentifier[], others: readonly Identifier[]): Targets {
  const excluded = new Targets(others)
  return new Targets(targets.filter((target) => !excluded.has(target)))
}

/** Whether a target can have only one owner, so that linking it takes it from any other. */
export function isExclusive({ field }: LinkChange, target: Identifier): boolean {
  return field?.inverses.get(target.type)?.many === false
}

/**
 * Applies an operation to `targets`, the linkage of the relationship `key` of any resource, the `holder`. Applying it
 * twice is the same as applying it once.
 */
export function relink(
  model: Model,
  { owner, isDeletion, changes }: Relinking,
  holder: Identifier,
  key: string,
  targets: Targets,
): void {
  if (isDeletion) return targets.remove(owner)
  const own = isSameResource(holder, owner) && changes.find((change) => change.key === key)
  if (own) return changeOwn(own, targets)

  const held = relationshipByKey(model, holder.type, key)
  if (!held?.inverses.size) return
  for (const change of changes) {
    const { field, linked, unlinked, whole } = change
    if (!field) continue
    // The holder has the inverse. The `article` of comment 5 was written, and these are some article's `comments`.
    if (field.inverses.get(holder.type) === held) {
      if (linked.has(holder)) targets.add(owner)
      else if (whole !== undefined || unlinked.has(holder)) targets.remove(owner)
    }
    // The holder competes for the targets. Comment 5 was added to article 2, and these are the `comments` of article 1.
    if (!competes(field, held)) continue
    const shared = linked.size <= targets.size ? linked.list : targets.list.filter((one) => linked.has(one))
    for (const target of shared) {
      const isRival = held.inverses.get(target.type) === field.inverses.get(target.type)
      if (isRival && isExclusive(change, target)) targets.remove(target)
    }
  }
}

/** Whether two relationships have the same to-one as an inverse, so that a target can be in only one of them. */
function competes(a: RelationshipField, b: RelationshipField): boolean {
  for (const [type, back] of a.inverses) if (!back.many && b.inverses.get(type) === back) return true
  return false
}

function changeOwn({ linked, unlinked, whole, edit }: LinkChange, targets: Targets): void {
  if (edit) return targets.replace(applyEdit(targets.list, edit))
  if (whole !== undefined) return targets.replace(whole)
  for (const target of unlinked.list) targets.remove(target)
  for (const target of linked.list) targets.add(target)
}

/** `relink`, for one operation and plain linkage. Linkage that it does not change keeps its identity. */
export function linkageAfter(
  model: Model,
  operation: Operation,
  holder: Identifier,
  key: string,
  linkage: Linkage,
): Linkage {
  const targets = new Targets(linkage)
  relink(model, relinkingOf(model, operation, { asEdited: true }), holder, key, targets)
  return targets.linkage
}
