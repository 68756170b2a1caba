import { keyOf, resourcesOf } from '../../document/linkage'
import { indexResources } from '../../document/normalize'
import { ResourceMap } from '../../document/resource-map'
import type { Identifier } from '../../document/types'
import type { IncludeTree } from '../../resource/include-tree'
import { createReader, type ReadResource } from '../../resource/read'
import type { Model } from '../../schema/model'
import type { LooseResource } from '../../schema/resource-type'
import { rowsOf, type QueryResponse } from '../queries/response'

/** A list's rows as the server sent them, whatever has happened to them since. Nothing is read until it is asked for. */
export class ServerRows {
  readonly responses: readonly QueryResponse[]
  readonly #model: Model
  readonly #tree: IncludeTree
  readonly #readers = new Map<QueryResponse, ReadResource>()
  #responseOf: ResourceMap<QueryResponse> | undefined

  constructor(model: Model, tree: IncludeTree, responses: readonly QueryResponse[]) {
    this.responses = responses
    this.#model = model
    this.#tree = tree
  }

  /** The first response that has a row, as that is where the list shows it. */
  responseOf(row: Identifier): QueryResponse | undefined {
    if (!this.#responseOf) {
      this.#responseOf = new ResourceMap()
      for (const response of [...this.responses].reverse())
        for (const one of rowsOf(response)) this.#responseOf.set(one, response)
    }
    return this.#responseOf.get(row)
  }

  read(row: Identifier | undefined, response = row && this.responseOf(row)): LooseResource | undefined {
    if (!row || !response) return undefined
    if (!this.#readers.has(response))
      this.#readers.set(response, createReader(this.#model, indexResources(resourcesOf(response.document))))
    return this.#readers.get(response)!(keyOf(row), this.#tree)
  }

  get first(): LooseResource | undefined {
    const response = this.responses.find(hasRows)
    return response && this.read(rowsOf(response)[0], response)
  }

  get last(): LooseResource | undefined {
    return this.lastOf(this.responses.findLast(hasRows))
  }

  lastOf(response: QueryResponse | undefined): LooseResource | undefined {
    return response && this.read(rowsOf(response).at(-1), response)
  }
}

function hasRows(response: QueryResponse): boolean {
  return rowsOf(response).length > 0
}
