import type { Identifier, ResourceObject } from '../../document/types'
import type { Graph } from './graph'

/** A resource in one variant: as the server is known to have it, and with the pending writes on top. */
export interface CachedResource extends Identifier {
  readonly variant: string | undefined
  readonly confirmed: ResourceObject | undefined
  readonly shown: ResourceObject | undefined
}

export function cachedResourcesIn(graph: Graph): CachedResource[] {
  return graph.records.all().flatMap((record) => {
    const { type, id, confirmed } = record
    const shown = graph.shown(record)
    return record.isCached || graph.hasResource(record)
      ? { type, id, variant: graph.variant, confirmed, shown }
      : []
  })
}
