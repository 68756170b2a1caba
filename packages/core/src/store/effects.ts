import { isEqual } from '../document/equal'
import { getMember } from '../document/members'
import { relink } from '../resource/inverses'
import type { Outcome } from '../resource/operation'
import { Targets } from '../resource/targets'
import { relationshipByKey, type Model } from '../schema/model'
import type { Graph } from './graph'
import { ANY_FIELD, involvedFields } from './involved-fields'
import type { Read } from './read'
import { stepsOf, type Step } from './steps'

// What a write may have done to a read, that only the server can tell. Fields are named `type/key` here.

/** What a write may have done to one read. */
export interface Effect {
  /** Other rows may match it now, or in another order. */
  readonly isRearranged: boolean
  readonly hasCreated: boolean
  readonly hasDeleted: boolean
  /** A row has left a relationship. */
  readonly hasUnlinked: boolean
}

/** The reads that a write may leave out of date. Call it before the write is confirmed. */
export function effectsOf(
  graph: Graph,
  outcomes: readonly Outcome[],
  reads: Iterable<Read>,
  isPush = false,
): Map<Read, Effect> {
  const { model } = graph
  const effects = new Map<Read, Effect>()
  let summary: Summary | undefined
  for (const read of reads) {
    if (!read.isList && !read.parts.scope) continue
    const { steps, created, deleted, changed, byRows } = (summary ??= summarize(graph, outcomes))
    const isListed = (type: string): boolean => read.isList && read.types.has(type)
    // A row that comes or goes reorders none of the others in a list of its type, or in its relationship.
    const own = read.related && `${read.related.type}/${read.related.key}`
    const isChanged = (field: string): boolean =>
      changed.has(field) || (byRows.has(field) && field !== own && !isListed(byRows.get(field)!))

    const effect = {
      // A push changes resources, and not which lists hold them.
      isRearranged: !isPush && involvedFields(model, read).some(isChanged),
      hasCreated: created.some(isListed),
      hasDeleted: deleted.some(isListed),
      hasUnlinked: losesRow(model, read, steps),
    }
    if (Object.values(effect).includes(true)) effects.set(read, effect)
  }
  return effects
}

interface Summary {
  readonly steps: readonly Step[]
  /** Types. */
  readonly created: readonly string[]
  readonly deleted: readonly string[]
  /** The fields that it sent, those that the server changed besides, and the links back. */
  readonly changed: ReadonlySet<string>
  /** The fields that changed as resources came and went: those of a new one, with its type, and the links to either. */
  readonly byRows: ReadonlyMap<string, string>
}

function summarize({ model, records }: Graph, outcomes: readonly Outcome[]): Summary {
  const [created, deleted, changed] = [new Set<string>(), new Set<string>(), new Set<string>()]
  const byRows = new Map<string, string>()
  const add = (type: string, key: string, createdType: string | undefined): void => {
    for (const field of [`${type}/${key}`, `${type}/${ANY_FIELD}`]) {
      if (createdType === undefined) changed.add(field)
      else byRows.set(field, createdType)
    }
  }
  for (const { operation, echo } of outcomes) {
    const { action, resource } = operation
    const { type, attributes, relationships } = resource
    if (action === 'create') created.add(type)
    if (action === 'delete') deleted.add(type)
    const known = records.find(resource)?.confirmed
    const echoed = Object.entries(echo?.attributes ?? {}).filter(
      ([key, value]) => !isEqual(value, getMember(known?.attributes, key)),
    )
    for (const key of [...Object.keys({ ...attributes, ...relationships }), ...echoed.map(([key]) => key)]) {
      add(type, key, action === 'create' ? type : undefined)
      for (const inverse of relationshipByKey(model, type, key)?.inverses.values() ?? [])
        add(inverse.owner, inverse.key, action === 'create' ? '' : undefined)
    }
  }
  for (const { relationships } of deleted.size > 0 ? model.shapes.values() : []) {
    for (const { owner, key, targets } of relationships)
      if (targets.some((type) => deleted.has(type))) byRows.set(`${owner}/${key}`, '')
  }
  const steps = stepsOf(
    model,
    { stamp: 0, startedAt: 0 },
    outcomes.map(({ operation }) => operation),
  )
  return { steps, created: [...created], deleted: [...deleted], changed, byRows }
}

function losesRow(model: Model, { related, isList }: Read, steps: readonly Step[]): boolean {
  const relinking = steps.filter(({ relinking }) => relinking.changes.length > 0)
  if (!related || !isList || relinking.length === 0) return false
  const targets = new Targets(related.targets)
  for (const { partRelinking } of relinking) relink(model, partRelinking, related, related.key, targets)
  return targets.hasLost
}
