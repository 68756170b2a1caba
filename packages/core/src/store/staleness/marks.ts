import { keyOf } from '../../document/linkage'
import type { Identifier } from '../../document/types'
import type { Model } from '../../schema/model'
import type { Stamp } from '../records/clock'
import type { QueryData } from '../queries/query-data'
import type { Reason } from './reasons'

/** What is marked: one resource in one variant, every resource of a type, one query, or everything. */
export type StaleScope =
  | { readonly resource: Identifier; readonly variant: string | undefined }
  | { readonly type: string }
  | { readonly query: QueryData }
  | 'all'

/** Says that what was requested before `at` may be out of date. */
export interface Mark extends Reason {
  readonly at: Stamp
}

interface Marked {
  readonly scope: StaleScope
  /** The newest mark of each kind. */
  readonly marks: readonly Mark[]
}

/** The stale marks. None is ever cleared by a refetch: it just stops counting once the data is newer. */
export class Marks {
  /** The time of the newest mark on any resource. A query that is newer need not look at its resources. */
  newestOnResource: Stamp = 0
  /** The same for the marks on types and on everything. */
  newestOnType: Stamp = 0
  readonly #model: Model
  readonly #byScope = new Map<string | QueryData, Marked>()

  constructor(model: Model) {
    this.#model = model
  }

  add(scope: StaleScope, mark: Mark): void {
    const known = this.on(scope)
    if (known.some(({ kind, at }) => kind === mark.kind && at >= mark.at)) return
    this.#byScope.set(keyOfScope(scope), {
      scope,
      marks: [...known.filter(({ kind }) => kind !== mark.kind), mark],
    })
    if (scope === 'all' || 'type' in scope) this.newestOnType = Math.max(this.newestOnType, mark.at)
    else if ('resource' in scope) this.newestOnResource = Math.max(this.newestOnResource, mark.at)
  }

  on(scope: StaleScope): readonly Mark[] {
    return this.#byScope.get(keyOfScope(scope))?.marks ?? []
  }

  /** The marks on one resource, whether they name it by its own type or by a base type. */
  onResource({ type, id }: Identifier, variant: string | undefined): readonly Mark[] {
    if (this.newestOnResource === 0) return []
    return this.#lineageOf(type).flatMap((one) => this.on({ resource: { type: one, id }, variant }))
  }

  /** The marks on a type, on its base types, and on everything. */
  onType(type: string): readonly Mark[] {
    if (this.newestOnType === 0) return []
    return this.on('all').concat(...this.#lineageOf(type).map((one) => this.on({ type: one })))
  }

  /** When the cached values of a resource were last marked in any scope, or 0. */
  lastAt(resource: Identifier, variant: string | undefined): Stamp {
    const marks = [...this.onResource(resource, variant), ...this.onType(resource.type)]
    return Math.max(0, ...marks.map(({ at }) => at))
  }

  remove(scope: StaleScope): void {
    this.#byScope.delete(keyOfScope(scope))
  }

  /** Forgets the marks on resources that are no longer cached. */
  keepResources(isCached: (resource: Identifier, variant: string | undefined) => boolean): void {
    for (const { scope } of this.#byScope.values()) {
      if (scope !== 'all' && 'resource' in scope && !isCached(scope.resource, scope.variant))
        this.remove(scope)
    }
  }

  #lineageOf(type: string): readonly string[] {
    return this.#model.shapes.get(type)?.lineage ?? [type]
  }
}

function keyOfScope(scope: StaleScope): string | QueryData {
  if (scope === 'all') return scope
  if ('query' in scope) return scope.query
  return 'type' in scope ? `type ${scope.type}` : `resource ${keyOf(scope.resource)}\n${scope.variant}`
}
