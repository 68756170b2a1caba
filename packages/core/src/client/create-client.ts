import { toList } from '../document/linkage'
import { isArray } from '../document/members'
import type { JsonApiDocument } from '../document/types'
import { encodeId } from '../resource/encode'
import { includeTree, type IncludeTree } from '../resource/include-tree'
import { findParts } from '../resource/parts'
import { primaryOf, treeOf, type Target } from '../resource/request'
import { fieldName } from '../schema/model'
import type { AnySchema, Schema } from '../schema/types'
import { WRITE_ACTIONS } from './atomic'
import type { Client } from './client-type'
import { CONNECTION, createConnection } from './connection'
import { fetchMany } from './get-many'
import { matchesNothing } from './empty-filters'
import type { CallOptions, ClientOptions } from './options'
import { createPage } from './page'
import { queryString } from './query-string'
import { fetchPage, type Fetched } from './reads'
import { readResult, type LooseResult } from './results'
import { send } from './transport'
import { pathUrl, withQuery } from './urls'
import { planWrite, sendWrite, type WriteRoute } from './write-plan'

/** Makes a client for one JSON:API server. */
export function createClient<S extends AnySchema = Schema>(options: ClientOptions<S>): Client<S>
export function createClient(clientOptions: ClientOptions): unknown {
  const connection = createConnection(clientOptions)
  const { model } = connection
  const leaf = includeTree(model, [])

  function resultOf(
    tree: IncludeTree,
    options: CallOptions,
    document: JsonApiDocument,
    status: number,
  ): LooseResult {
    findParts(model, document, options)
    return readResult(model, tree, document, status)
  }

  async function read(target: Target, options: CallOptions = {}): Promise<LooseResult> {
    const { many } = primaryOf(model, target)
    const tree = treeOf(model, target, options)
    const source = {
      fetch: (url?: string) => fetchPage(connection, target, options, url),
      read: ({ document, status }: Fetched) => resultOf(tree, options, document, status),
    }
    const fetched = await source.fetch()
    if (many ?? isArray(fetched.document.data)) return createPage(source, fetched)
    const result = source.read(fetched)
    return Object.assign(result, { data: result.data ?? null, reload: () => read(target, options) })
  }

  async function getMany(
    type: string,
    ids: readonly string[],
    options: CallOptions = {},
  ): Promise<LooseResult> {
    const tree = treeOf(model, { type }, options)
    const { document, status } = await fetchMany(connection, type, ids, options)
    return Object.assign(resultOf(tree, options, document, status), {
      reload: () => getMany(type, ids, options),
    })
  }

  async function write(
    route: WriteRoute | undefined,
    input: unknown,
    options: CallOptions = {},
  ): Promise<LooseResult> {
    const { document, included, status, written } = await sendWrite(
      connection,
      planWrite(connection, route, input, options),
      options,
    )
    return {
      ...readResult(model, leaf, { ...document, data: null, included }, status),
      data: route ? written[0] : written,
    }
  }

  return {
    [CONNECTION]: connection,
    get: async (type: string, id: unknown, options?: CallOptions) =>
      read({ type, id: encodeId(id, `get ${type}`) }, options),
    getMany,
    list: (type: string, options?: CallOptions) => read({ type }, options),
    related: async (type: string, id: unknown, relationship: string, options?: CallOptions) =>
      read({ type, id: encodeId(id, `related ${type}`), relationship }, options),
    ...Object.fromEntries(
      WRITE_ACTIONS.map((action) => [
        action,
        (type: string, input: unknown, options?: CallOptions) => write({ type, action }, input, options),
      ]),
    ),
    atomic: (build: unknown, options?: CallOptions) => write(undefined, build, options),

    async request(
      method: string,
      path: string,
      options: CallOptions & { body?: JsonApiDocument } = {},
    ): Promise<LooseResult> {
      const { body } = options
      const tree = treeOf(model, undefined, options)
      const url = withQuery(pathUrl(connection, path), queryString(model, [], options))
      const nameField = (key: string): string => fieldName(model, toList(body?.data)[0]?.type, key)
      const read = (document: JsonApiDocument, status: number): LooseResult =>
        resultOf(tree, options, document, status)
      if (matchesNothing(options)) return read({ data: [] }, 200)
      return send(
        connection,
        { method: method.toUpperCase(), url, body, nameField, read, isCustomRoute: true },
        options,
      )
    },
  }
}
