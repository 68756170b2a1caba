import { toList } from '../../document/linkage'
import type { Identifier } from '../../document/types'
import { linkageByName } from '../../resource/decode'
import type { IncludeTree } from '../../resource/include-tree'
import type { Graph } from './graph'
import type { StoreRecord } from './record'
import { confirmedOf, withOverlay, type Overlay } from '../queries/overlay'

/** Where a walk starts, and how far it goes. */
export interface Roots {
  readonly identifiers: readonly Identifier[]
  readonly tree: IncludeTree
  readonly overlay?: Overlay | undefined
}

/** A record, and the branch of an include tree that is left where it was reached. */
export type Reached = readonly [StoreRecord, IncludeTree]

/**
 * Follows an include tree from the roots, and returns every record on the way, empty ones too. A record that two paths
 * lead to is there twice if they go on differently, as for `author` and `comments.author.team`.
 */
export function reach(
  graph: Graph,
  { identifiers, tree, overlay }: Roots,
  state: 'confirmed' | 'shown' = 'confirmed',
): Reached[] {
  const stateOf = state === 'confirmed' ? confirmedOf : (record: StoreRecord) => graph.shown(record)
  const reached: Reached[] = []
  const seen = new Map<IncludeTree, Set<StoreRecord>>()
  const visit = (targets: readonly Identifier[], subtree: IncludeTree): void => {
    const records = seen.get(subtree) ?? new Set()
    seen.set(subtree, records)
    for (const target of targets) {
      const record = graph.records.ensure(target)
      if (records.has(record)) continue
      records.add(record)
      reached.push([record, subtree])
      const resource = subtree.size > 0 && withOverlay(record, overlay, stateOf)
      if (resource)
        for (const [name, below] of subtree) visit(toList(linkageByName(graph.model, resource, name)), below)
    }
  }
  visit(identifiers, tree)
  return reached
}

/** One step of `reach`: the confirmed targets of each relationship that the tree includes from a record. */
export function includedFrom(graph: Graph, [record, tree]: Reached, overlay: Overlay | undefined): Roots[] {
  const resource = withOverlay(record, overlay, confirmedOf)
  if (!resource) return []
  return [...tree].map(([name, below]) => ({
    identifiers: toList(linkageByName(graph.model, resource, name)),
    tree: below,
    overlay,
  }))
}
