import { development } from '../../document/development'
import { isEqual } from '../../document/equal'
import { resourcesOf } from '../../document/linkage'
import { indexResources } from '../../document/normalize'
import { ResourceMap } from '../../document/resource-map'
import type { Identifier, JsonApiDocument, LinkedIdentifier, Links, Meta } from '../../document/types'
import type { QueryResponse } from './response'

/** What a read's own answers say, and no other's. Each member keeps its identity until it changes. */
export interface ResponseMeta {
  readonly meta: Meta | undefined
  readonly links: Links | undefined
  readonly metaOf: (resource: Identifier | null | undefined) => Meta | undefined
}

export const NO_META: ResponseMeta = { meta: undefined, links: undefined, metaOf: () => undefined }

type Metas = readonly (readonly LinkedIdentifier[])[]

const metasByDocument = new WeakMap<JsonApiDocument, Metas[number]>()
const metasByFunction = new WeakMap<ResponseMeta['metaOf'], Metas>()

export function responseMetaOf(responses: readonly QueryResponse[], before: ResponseMeta): ResponseMeta {
  // A document from the store's own records has the `meta` of other reads.
  const byAge = responses.filter(({ url }) => url).sort((a, b) => a.stamp - b.stamp)
  const { meta, links } = byAge.at(-1)?.document ?? {}
  const metas = byAge.map(({ document }) => metasIn(document)).filter(({ length }) => length > 0)
  development()?.freezeDeeply([meta, links])
  return {
    meta: isEqual(meta, before.meta) ? before.meta : meta,
    links: isEqual(links, before.links) ? before.links : links,
    metaOf: isEqual(metas, metasByFunction.get(before.metaOf) ?? []) ? before.metaOf : lookUpIn(metas),
  }
}

function metasIn(document: JsonApiDocument): Metas[number] {
  if (!metasByDocument.has(document)) {
    const withMeta = [...indexResources(resourcesOf(document).filter(({ meta }) => meta)).values()]
    metasByDocument.set(
      document,
      withMeta.map(({ type, id, meta }) => ({ type, id, meta })),
    )
  }
  return metasByDocument.get(document)!
}

function lookUpIn(metas: Metas): ResponseMeta['metaOf'] {
  let index: ResourceMap<Meta | undefined> | undefined
  const metaOf: ResponseMeta['metaOf'] = (resource) => {
    if (!index) {
      index = new ResourceMap()
      for (const one of metas.flat()) index.set(one, one.meta)
    }
    return resource ? index.get(resource) : undefined
  }
  metasByFunction.set(metaOf, metas)
  return metaOf
}
