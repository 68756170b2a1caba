import { identify, keyOf, toList } from '../document/linkage'
import type { Identifier } from '../document/types'
import type { IncludeTree } from '../resource/include-tree'
import type { RequestShape } from '../resource/request'
import { followIncludes, mergedResources } from '../resource/walk-document'
import type { Answer } from './answer'
import { findGaps } from './coverage'
import type { Graph } from './graph'
import type { Roots } from './walk'

/** The targets that one read reaches and that are not cached. The server is asked once for each. */
export class Gaps {
  readonly #graph: Graph
  /** Those that the server has had its chance to send. */
  readonly #askedFor = new Map<string, Identifier>()

  constructor(graph: Graph) {
    this.#graph = graph
  }

  /** To be told of a new answer. A gap that has closed counts again if it reopens. */
  review(): void {
    for (const [key, target] of this.#askedFor)
      if (this.#graph.records.find(target)?.confirmed) this.#askedFor.delete(key)
  }

  /** Whether there is a new one that asking again may close. */
  take(roots: Roots, answers: readonly Answer[], fields: RequestShape['fields']): boolean {
    const gaps = findGaps(this.#graph, roots, fields).filter(([gap]) => !this.#askedFor.has(keyOf(gap)))
    if (gaps.length === 0) return false
    for (const [gap] of gaps) this.#askedFor.set(keyOf(gap), identify(gap))

    // A gap that the server's own answer had, such as a target that this user may not see, will not close.
    const answered = new Map<IncludeTree, Set<string>>()
    const note = (targets: readonly Identifier[], left: IncludeTree): void => {
      const keys = answered.get(left) ?? answered.set(left, new Set()).get(left)!
      for (const target of targets) keys.add(keyOf(target))
    }
    for (const { document } of answers) {
      const rows = toList(document.data)
      note(rows, roots.tree)
      followIncludes(this.#graph.model, mergedResources(document), rows, roots.tree, ({ targets, below }) =>
        note(targets, below),
      )
    }
    return gaps.some(([gap, left]) => !answered.get(left)?.has(keyOf(gap)))
  }
}
