import { development } from '../document/development'
import { isEqual } from '../document/equal'
import { identify, identifyLink, isIdentifier, isSameResource, targetsOf } from '../document/linkage'
import { getMember, isArray, isObject, setMember, type Members } from '../document/members'
import type { LinkedIdentifier, ResourceObject } from '../document/types'
import { RESERVED_NAMES, versionNames } from '../schema/shapes'
import type { Flatten } from '../schema/types'
import { shownBefore, type Shown } from './edit'
import { Origins, type Origin } from './origin'
import { isSameContent } from './same-content'

/** For each result of `changes`, the resource that its `before` was read from, if that was not a copy. */
export const editedFrom = /* @__PURE__ */ new WeakMap<object, ResourceObject>()

/** What `changes` returns: the input of an update. */
export type Changes<After> = Flatten<
  { readonly id: string } & Partial<Omit<After, 'type' | 'id' | '$raw' | '$key' | '$pending'>>
>

/**
 * The id, and only the fields of `after` that differ by value from `before`: input for an update.
 * A relationship differs when it points elsewhere, not when its targets were edited: development warns of such an edit.
 * A to-many stands for what was added, removed and moved, so it never unlinks a target that `before` did not show.
 * A lock version is that of `before`.
 *
 * Dates, JSON, maps and sets are compared by value, and a class instance by its `toJSON`. One without that counts as
 * changed unless it is the same object.
 */
export function changes<const After extends object>(
  before: { readonly id: string },
  after: After,
): Changes<After> {
  const { $raw, type } = before as { $raw?: ResourceObject; type?: string }
  const aids = development()
  aids?.warnOfEditedTargets(before, after, isSameContent, aids.print)
  const changed: Members = { id: before.id }
  const parts: Record<string, Shown> = {}
  for (const [name, value] of Object.entries(after)) {
    if (value === undefined || RESERVED_NAMES.includes(name)) continue
    const old = getMember(before as Members, name)
    const origin = isArray(old) ? Origins.get(old) : undefined
    const links = (): readonly LinkedIdentifier[] => origin?.linkage ?? ($raw ? targetsOf($raw) : [])
    if (isSameValue(old, value, links)) continue

    const items: unknown = origin ? (value ?? []) : value
    // On a copy, nothing tells an empty part of a to-many from an empty attribute.
    const mayBeLinks = (list: readonly unknown[]): boolean =>
      list.some(isIdentifier) || (!$raw && isArray(old) && old.length === 0)
    if (!isArray(items)) {
      if (value === null && isArray(old) && mayBeLinks(old))
        setMember(parts, name, { before: old.map(asLink) })
      setMember(changed, name, value)
      continue
    }
    // Only the schema can tell a to-many from an attribute that holds an array, so each is noted.
    const list = origin ? withOrigin(origin, items) : [...items]
    const shown = {
      before: origin ? linkedBefore(origin, items) : isArray(old) ? old.map(asLink) : [],
      extent: origin?.extent,
    }
    shownBefore.set(list, shown)
    setMember(changed, name, list)
    const mayBePart = origin ? origin.extent !== 'whole' : mayBeLinks([...shown.before, ...items])
    if (mayBePart) setMember(parts, name, shown)
  }
  for (const name of versionNames.get(type!) ?? []) {
    const version = getMember(before as Members, name)
    if (version !== undefined) setMember(changed, name, version)
  }
  // Unlike the note, this member survives a copy, as on the way to a server action.
  if (Object.keys(parts).length > 0) changed.$partial = parts
  if ($raw) editedFrom.set(changed, $raw)
  return changed as Changes<After>
}

/** The items with the `meta` of their links, and then the targets that the read could not see. */
function withOrigin({ linkage, unseen = [] }: Origin, items: readonly unknown[]): unknown[] {
  const unclaimed = linkage.some(({ meta }) => meta) ? [...linkage] : []
  const linked = items.map((item) => {
    const index = unclaimed.findIndex((link) => isTarget(link, item))
    const [link] = index < 0 ? [] : unclaimed.splice(index, 1)
    return link?.meta && !givenMeta(item) ? identifyLink(link) : item
  })
  return linked.concat(unseen.filter((link) => !items.some((item) => isTarget(link, item))))
}

/** A target that could not be seen counts as kept, unless the app names it: then the app is adding it. */
function linkedBefore({ linkage, unseen = [] }: Origin, items: readonly unknown[]): readonly unknown[] {
  const named = unseen.filter((link) => items.some((item) => isTarget(link, item)))
  return linkage.filter((link) => !named.some((one) => isSameResource(one, link)))
}

/** A resource as the link to it. Anything else stays as it is. */
function asLink(item: unknown): unknown {
  if (!isIdentifier(item)) return item
  return givenMeta(item) ? identifyLink(item) : identify(item)
}

function isTarget(link: LinkedIdentifier, item: unknown): boolean {
  return isIdentifier(item) ? isSameResource(link, item) : link.id === item
}

/** A resource's `meta` member is one of its fields. */
function givenMeta(item: unknown): unknown {
  return isObject(item) && !('$raw' in item) && isObject(item.meta) && item.meta
}

function isSameValue(before: unknown, after: unknown, links: () => readonly LinkedIdentifier[]): boolean {
  if (!isArray(before) || !isArray(after)) return isSameItem(before, after, links)
  return (
    before.length === after.length && before.every((item, index) => isSameItem(item, after[index], links))
  )
}

function isSameItem(before: unknown, after: unknown, links: () => readonly LinkedIdentifier[]): boolean {
  if (!isIdentifier(before)) return isSameContent(before, after)
  if (typeof after === 'string') return before.id === after
  if (!isIdentifier(after)) return false
  const meta = givenMeta(after)
  const isLinkedSo = meta && links().some((link) => isSameResource(link, after) && isEqual(link.meta, meta))
  // A JSON attribute may have `type` and `id` too. Only a resource has `$raw`.
  if (!isLinkedSo && !('$raw' in before || '$raw' in after)) return isSameContent(before, after)
  return (
    isSameResource(before, after) &&
    Boolean(!meta || isLinkedSo || isEqual(meta, (before as LinkedIdentifier).meta))
  )
}
