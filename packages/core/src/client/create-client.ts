import { toList } from '../document/linkage'
import { isArray } from '../document/members'
import type { JsonApiDocument } from '../document/types'
import { encodeId } from '../resource/encode'
import { NO_INCLUDES, type IncludeTree } from '../resource/include-tree'
import { findPartialLinkage } from '../resource/find-partials'
import { readDocument } from '../resource/read'
import { primaryOf, singleTarget, treeOf, type Target } from '../resource/request'
import { fieldName } from '../schema/model'
import type { AnySchema, Schema } from '../schema/types'
import { WRITE_ACTIONS } from './atomic'
import type { Client } from './client-type'
import { CONNECTION, createConnection } from './connection'
import { countOf } from './count'
import { matchesNothing } from './empty-filters'
import { encodeIds, fetchByIds, gather } from './get-many'
import type { CallOptions, ClientOptions } from './options'
import { createPage, type PageSource } from './page'
import { queryString } from './query-string'
import { fetchPage } from './reads'
import { withHidden, type HiddenMembers, type LooseResult } from './results'
import { send, type SendOptions } from './transport'
import { pathUrl, withQuery } from './urls'
import { planWrite, sendWrite, type WriteRoute } from './write-plan'

/** Makes a client for one JSON:API server. */
export function createClient<S extends AnySchema = Schema>(options: ClientOptions<S>): Client<S>
export function createClient(clientOptions: ClientOptions): unknown {
  const connection = createConnection(clientOptions)
  const { model } = connection

  function resultOf(
    tree: IncludeTree,
    options: CallOptions,
    document: JsonApiDocument,
    status: number,
  ): LooseResult {
    findPartialLinkage(model, document, options)
    return { ...readDocument(model, document, tree), status }
  }

  /** Runs requests, and gives their result with the headers of the last response. */
  async function withHeaders<Result>(
    options: CallOptions,
    run: (options: CallOptions & SendOptions) => Promise<Result>,
  ): Promise<Result & Pick<HiddenMembers, 'headers'>> {
    let headers: Headers | undefined
    const answer = await run({ ...options, onAnswer: (info) => (headers = info.headers) })
    return { ...answer, headers }
  }

  async function read(target: Target, options: CallOptions = {}): Promise<LooseResult> {
    const { many } = primaryOf(model, target)
    const tree = treeOf(model, target, options)
    const source: PageSource = {
      fetch: (url) => withHeaders(options, (sending) => fetchPage(connection, target, sending, url)),
      read: ({ document, status }) => resultOf(tree, options, document, status),
      totalOf: (fetched) => countOf(connection, options, fetched).total,
      hiddenOf: (pages) => ({
        headers: pages.at(-1)!.headers,
        source: { request: options, documents: pages.map(({ document }) => document) },
      }),
    }
    const fetched = await source.fetch()
    if (many ?? isArray(fetched.document.data)) return createPage(source, fetched)
    const result = source.read(fetched)
    const members = { ...result, data: result.data ?? null, reload: () => read(target, options) }
    return withHidden(members, source.hiddenOf([fetched]))
  }

  async function getMany(type: string, given: unknown, options: CallOptions = {}): Promise<LooseResult> {
    const tree = treeOf(model, { type }, options)
    const ids = encodeIds(given, `getMany ${type}`)
    const { answers, headers } = await withHeaders(options, async (sending) => ({
      answers: await fetchByIds(connection, type, ids, sending),
    }))
    const result = resultOf(tree, options, gather(answers, ids), answers.at(-1)?.status ?? 200)
    const source = { request: options, documents: answers.map(({ document }) => document) }
    return withHidden({ ...result, reload: () => getMany(type, ids, options) }, { headers, source })
  }

  async function write(
    route: WriteRoute | undefined,
    input: unknown,
    options: CallOptions = {},
  ): Promise<LooseResult> {
    const plan = planWrite(connection, route, input, options)
    const answer = await withHeaders(options, (sending) => sendWrite(connection, plan, sending))
    const { document, included, status, written, headers } = answer
    const result = readDocument(model, { ...document, data: null, included }, NO_INCLUDES)
    const source = { request: options, documents: [], response: answer }
    return withHidden({ ...result, status, data: route ? written[0] : written }, { headers, source })
  }

  return {
    [CONNECTION]: connection,
    get: async (type: string, id: unknown, options?: CallOptions) =>
      read(...singleTarget('get', type, id, options)),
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
      const request = { ...options, path }
      const tree = treeOf(model, undefined, options)
      const url = withQuery(pathUrl(connection, path), queryString(model, [], options))
      const nameField = (key: string): string => fieldName(model, toList(body?.data)[0]?.type, key)
      const read = (document: JsonApiDocument, status: number) => ({
        document,
        result: resultOf(tree, request, document, status),
      })
      const exchange = { method: method.toUpperCase(), url, body, nameField, read, isCustomRoute: true }
      const { document, result, headers } = await withHeaders(options, async (sending) =>
        matchesNothing(options) ? read({ data: [] }, 200) : send(connection, exchange, sending),
      )
      return withHidden(result, { headers, source: { request, documents: [document] } })
    },
  }
}
