import { hasSameItems, isEqual } from '../document/equal'
import { SideloadError } from '../document/errors'
import { keyOf } from '../document/linkage'
import type { LinkedIdentifier } from '../document/types'
import type { Origin } from './origin'

type Targets = readonly LinkedIdentifier[]

/** What `changes` knows of a to-many that it found changed. `extent` is missing where no read gave the array. */
export interface Shown {
  readonly before: readonly unknown[]
  readonly extent?: Origin['extent'] | undefined
}

/** By the array in the result of `changes`. */
export const shownBefore = new WeakMap<readonly unknown[], Shown>()

/** A change to a to-many that speaks only of the targets that the app was shown, and of those that it adds. */
export interface Edit extends Shown {
  readonly before: Targets
  readonly after: Targets
}

/**
 * Linkage with an edit's additions, removals and new order. Every target that the edit was not shown keeps its
 * place, and every link keeps its `meta` unless the edit gives another. Applying it twice changes nothing more.
 */
export function applyEdit(linkage: Targets, edit: Edit): LinkedIdentifier[] {
  const [present, before, after] = [byLabel(linkage), byLabel(edit.before), byLabel(edit.after)]
  const stays = (label: string): boolean => present.has(label) && before.has(label) && after.has(label)
  const staying = [...after.keys()].filter(stays)
  // The part may have been shown in an order of its own, which is no reason to reorder the whole.
  const isReordered = !hasSameItems(staying, [...before.keys()].filter(stays))

  const addedAhead = new Map<string, string[]>()
  let added: string[] = []
  for (const label of after.keys()) {
    if (stays(label)) {
      addedAhead.set(label, added)
      added = []
    } else if (!before.has(label) && !present.has(label)) {
      added.push(label)
    }
  }

  let next = 0
  const labels = [...present.keys()].flatMap((label) => {
    if (!before.has(label)) return label
    if (!after.has(label)) return []
    const placed = isReordered ? staying[next++]! : label
    return [...addedAhead.get(placed)!, placed]
  })
  return labels.concat(added).map((label) => {
    const [given, known] = [after.get(label), present.get(label)]
    // What the edit only carried along may have been changed by someone else.
    const isOwn = given?.meta && !(known?.meta && isEqual(given.meta, before.get(label)?.meta))
    return isOwn ? given : (known ?? given!)
  })
}

/** The error for an edit that is not sent, as writing a part in place of the whole would unlink the rest. */
export function partRefused(place: string, reason: string, cause?: unknown): SideloadError {
  const advice = 'Write it with addRelated and removeRelated'
  return new SideloadError(
    `${place} was not sent: only a part of it may have been read, and ${reason}. ${advice}`,
    { cause },
  )
}

/** Tells apart the entries of a to-many that has one target several times. */
export function byLabel(targets: Targets): Map<string, LinkedIdentifier> {
  const counts = new Map<string, number>()
  return new Map(
    targets.map((target) => {
      const key = keyOf(target)
      const count = counts.get(key) ?? 0
      counts.set(key, count + 1)
      return [`${count} ${key}`, target]
    }),
  )
}
