// JSON:API has no way to say that a to-many lists only some of its targets, yet servers send such linkage. If it were
// cached as the whole, other queries would lose targets, and saving it would unlink them. This file finds it by its
// signs:
//
//   declared   The `partial` option names it, or it is as long as the server's `includeLimit`.
//   narrowed   A parameter names it, as in `/boards?include=cards&filter[cards.open]=true`.
//   other      Its `links` or `meta` say that there is more, or it is a back reference.
//
// A back reference lists only the resources that led to its owner. In `/articles/1?include=author`, some servers give
// the author `articles: [1]`, however many they wrote.

import { identify, keyOf, linkageOf, resourcesOf, targetsOf, toList } from '../document/linkage'
import { isArray } from '../document/members'
import type { ResourceMap } from '../document/resource-map'
import type { Identifier, JsonApiDocument, RelationshipObject, ResourceObject } from '../document/types'
import { relationshipByKey, wireName, type Model } from '../schema/model'
import { includeTree, type IncludeTree } from './include-tree'
import { filteredIn, includedByHand, namedIn, saysPartial } from './narrowing'
import { partialKinds, type PartialKind } from './origin'
import type { RequestShape } from './request'
import { followIncludes, mergedResources } from './walk-document'

export interface FoundPartial {
  readonly kind: PartialKind
  /** Whether `include` follows it from this resource. */
  readonly isIncluded: boolean
}

/** The relationships that have partial linkage: by resource object, and then by wire name. */
export type FoundPartials = ReadonlyMap<ResourceObject, ReadonlyMap<string, FoundPartial>>

/**
 * A batch's response is split into one document for each query, which may lose the signs. So each lists, in this
 * member, the partial linkage that was found before the split. The name is stored.
 */
export const MARKED_PARTIALS = 'sideload:parts'

export function markOf(resource: Identifier, key: string): string {
  return `${keyOf(resource)}/${key}`
}

/** How a resource was reached from the primary data. */
interface Trail {
  /** The resources that led straight to it. */
  readonly from: Set<ResourceObject>
  /** Its relationships that are in `include`, by wire name, and whether `partial` names each. */
  readonly included: Map<string, boolean>
}

/** Finds the partial linkage in a response. It also notes each array in `partialKinds`, where `changes` looks it up. */
export function findPartialLinkage(
  model: Model & { readonly includeLimit?: number; readonly filtersLinkage?: boolean },
  document: JsonApiDocument,
  request: RequestShape,
): FoundPartials {
  const { include = [], partial = [] } = request
  const { includeLimit = Infinity } = model
  const tree = includeTree(model, [], [...include, ...partial, ...includedByHand(model, request)])
  const isNamed = namedIn(model, request)
  const isFiltered = model.filtersLinkage ? filteredIn(model, request) : undefined
  const marks = (document as { [MARKED_PARTIALS]?: unknown })[MARKED_PARTIALS]
  const primary = toList(document.data)
  const isCompound = tree.size > 0 || Boolean(document.included?.length)

  // Most responses have no candidate, so the document is indexed and walked only on demand.
  let merged: ResourceMap<ResourceObject> | undefined
  let trails: Map<ResourceObject, Trail> | undefined
  const find = (resource: Identifier): ResourceObject | undefined => {
    merged ??= mergedResources(document)
    return merged.get(resource)
  }
  const trailOf = (resource: Identifier): Trail | undefined => {
    const found = find(resource)!
    trails ??= findTrails(model, merged!, primary, tree, partial)
    return trails.get(found)
  }

  const kindOf = (resource: ResourceObject, key: string, isPrimary: boolean): PartialKind | undefined => {
    const relationship = resource.relationships![key]!
    const targets = toList(relationship.data)
    if (partial.length > 0 && trailOf(resource)?.included.get(key)) return 'declared'
    if (targets.length >= includeLimit && trailOf(resource)?.included.has(key)) return 'declared'
    if (isFiltered?.(resource, key, targets)) return 'narrowed'
    if (isCompound && isNamed(resource, key, targets)) {
      if (trailOf(resource)?.included.has(key) || targets.some(find)) return 'narrowed'
    }
    if (saysPartial(relationship) || (isArray(marks) && marks.includes(markOf(resource, key)))) return 'other'

    // A primary resource has a back reference only if `include` leads to it, as `author.articles` does.
    const name = relationshipByKey(model, resource.type, key)?.name ?? key
    const mayLeadBack = targets.length > 0 && (!isPrimary || (tree.size > 0 && !tree.has(name)))
    const trail = mayLeadBack && targets.every(find) && trailOf(resource)
    return trail && !trail.included.has(key) && isBackReference(trails!, trail, targets.map(find))
      ? 'other'
      : undefined
  }

  const partials = new Map<ResourceObject, Map<string, FoundPartial>>()
  const inspect = (resource: ResourceObject, isPrimary: boolean): void => {
    for (const key in resource.relationships) {
      const { data } = resource.relationships[key]!
      // A to-one with a target is never partial, but a filter may leave `null` where there is a target.
      const kind = (data === null || isArray(data)) && kindOf(resource, key, isPrimary)
      if (!kind) continue
      if (data) partialKinds.set(data, kind)
      const isIncluded = tree.size > 0 && trailOf(resource)?.included.has(key) === true
      const byKey = partials.get(resource) ?? new Map<string, FoundPartial>()
      partials.set(resource, byKey.set(key, { kind, isIncluded }))
    }
  }
  for (const resource of primary) inspect(resource, true)
  for (const resource of document.included ?? []) inspect(resource, false)
  return partials
}

function findTrails(
  model: Model,
  resources: ResourceMap<ResourceObject>,
  primary: readonly Identifier[],
  tree: IncludeTree,
  partial: readonly string[],
): Map<ResourceObject, Trail> {
  const trails = new Map<ResourceObject, Trail>()
  const trailOf = (resource: ResourceObject): Trail => {
    if (!trails.has(resource)) trails.set(resource, { from: new Set(), included: new Map() })
    return trails.get(resource)!
  }
  for (const root of primary) trailOf(resources.get(root)!)
  followIncludes(model, resources, primary, tree, ({ owner, name, path, targets }) => {
    const { included } = trailOf(owner)
    const key = wireName(model, owner.type, name)
    included.set(key, included.get(key) || partial.includes(path))
    for (const target of targets) {
      const resource = resources.get(target)
      if (resource) trailOf(resource).from.add(owner)
    }
  })

  // A server may include resources that were not asked for. Each counts as reached by the shortest path to it.
  const unreached = new Set(resources.values().filter((resource) => !trails.has(resource)))
  for (let level = [...trails.keys()]; unreached.size > 0 && level.length > 0;) {
    const next = new Set<ResourceObject>()
    for (const owner of level) {
      for (const resource of targetsOf(owner).map((target) => resources.get(target)!)) {
        if (!unreached.has(resource)) continue
        trailOf(resource).from.add(owner)
        next.add(resource)
      }
    }
    level = [...next]
    for (const resource of level) unreached.delete(resource)
  }
  return trails
}

/** Whether each target is a resource through which their owner was reached. */
function isBackReference(
  trails: ReadonlyMap<ResourceObject, Trail>,
  { from }: Trail,
  targets: readonly (ResourceObject | undefined)[],
): boolean {
  const left = new Set(targets)
  // A set also visits what is added while it is walked.
  const through = new Set(from)
  for (const resource of through) {
    if (left.delete(resource) && left.size === 0) return true
    for (const earlier of trails.get(resource)!.from) through.add(earlier)
  }
  return false
}

/** A resource as other queries may see it: with no partial linkage, nor the links that page it. */
export function withoutPartials(resource: ResourceObject, partials: FoundPartials): ResourceObject {
  const keys = partials.get(resource)
  if (!keys) return resource
  const relationships = Object.entries(resource.relationships!).map(([key, relationship]) => {
    if (!keys.has(key)) return [key, relationship] as const
    const { links, meta } = relationship
    const kept = Object.entries(links ?? {}).filter(([name]) => name === 'self' || name === 'related')
    const shared: RelationshipObject = {
      ...(links && { links: Object.fromEntries(kept) }),
      ...(meta && { meta }),
    }
    return [key, shared] as const
  })
  return { ...resource, relationships: Object.fromEntries(relationships) }
}

/** The opposite: one resource object for each partial relationship, with nothing else. */
export function onlyPartials(partials: FoundPartials): ResourceObject[] {
  return [...partials].flatMap(([resource, keys]) =>
    [...keys.keys()].map((key) => ({
      ...identify(resource),
      relationships: { [key]: { data: linkageOf(resource, key)! } },
    })),
  )
}

/** A document's resources in merging order, without their partial linkage. */
export function sharedResources(
  document: JsonApiDocument,
  partials: FoundPartials,
): readonly ResourceObject[] {
  const resources = resourcesOf(document)
  return partials.size === 0 ? resources : resources.map((resource) => withoutPartials(resource, partials))
}
