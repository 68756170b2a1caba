import { badInput } from '../document/errors'
import { linkageOf, toList } from '../document/linkage'
import { isArray } from '../document/members'
import { primaryKeys, topLevel, type PrimaryKeys } from '../document/normalize'
import { parseSuccess } from '../document/parse'
import type { Identifier, JsonApiDocument, TopLevel } from '../document/types'
import { admit } from '../resource/fit'
import { partialKinds } from '../resource/origin'
import { findPartialLinkage, sharedResources, type FoundPartials } from '../resource/find-partials'
import { treeOf } from '../resource/request'
import { createModel, type ModelOptions } from '../schema/model'
import type { IncludePath } from '../schema/path-types'
import type { DocumentMeta, ResourceOf } from '../schema/resource-type'
import type { AnySchema, Schema, TypeName } from '../schema/types'
import { nextStamp } from './records/clock'
import { Graph } from './records/graph'
import { Listeners } from './results/listeners'
import { Selection } from './results/selection'
import { OperationIndex } from './writes/operation-index'

/** A live result, in the shape that `useSyncExternalStore` takes. */
export interface StoreSelection<Data> {
  /** The same value until something in its include tree changes. */
  readonly get: () => Data
  /** Calls the listener after each change to the value. Returns the function that stops it. */
  readonly subscribe: (listener: () => void) => () => void
}

type Selected<Keys, Item> = Keys extends readonly string[]
  ? readonly Item[]
  : Keys extends string
    ? Item | null
    : Keys

/** A normalized cache with no network and no framework. It keeps all that it is given. */
export interface ResourceStore<S extends AnySchema = Schema> {
  /** Merges a body (text, bytes or parsed JSON). A refused body changes nothing. */
  ingest(body: unknown): TopLevel<DocumentMeta<S>> & { readonly data: PrimaryKeys }
  /** Follows the resources with these `type:id` keys. `type` narrows the result's type. */
  select<Keys extends PrimaryKeys, T extends TypeName<S> = TypeName<S>, const Include extends string = never>(
    keys: Keys,
    options?: { readonly type?: T; readonly include?: readonly IncludePath<S, NoInfer<T>, Include>[] },
  ): StoreSelection<Selected<Keys, ResourceOf<S, T, Include>>>
}

/** Makes a normalized cache for use outside React. */
export function createStore<S extends AnySchema = Schema>(options?: ModelOptions<S>): ResourceStore<S>
export function createStore(options: ModelOptions = {}): unknown {
  const model = createModel(options)
  const graph = new Graph(model, undefined, {
    confirmed: { index: new OperationIndex(), newest: 0 },
    pending: new OperationIndex(),
  })
  const listeners = new Listeners()
  return {
    ingest(body: unknown) {
      const document = admit(model, parseSuccess(body))
      graph.learn({
        stamp: nextStamp(),
        resources: sharedResources(document, partialsToLeaveOut(graph, document)),
      })
      listeners.flush()
      return { data: primaryKeys(document), ...topLevel(document) }
    },
    select(keys: PrimaryKeys, { type, include }: { type?: string; include?: readonly string[] } = {}) {
      const selection = new Selection(
        graph,
        listeners,
        treeOf(model, type === undefined ? undefined : { type }, { include }),
      )
      const segments = [toList(keys).flatMap(identifiersFor)]
      const get = (): unknown => {
        const rows = selection.read(segments)
        return isArray(keys) ? rows : keys && (rows[0] ?? null)
      }
      const subscribe = (listener: () => void): (() => void) => {
        let last = get()
        return selection.subscribe(() => {
          if (last === get()) return
          last = get()
          listener()
        })
      }
      return { get, subscribe }
    },
  }
}

/**
 * This store has no queries to keep partial linkage in. It goes into the record, unless that has the whole linkage
 * already.
 */
function partialsToLeaveOut({ model, records }: Graph, document: JsonApiDocument): FoundPartials {
  return new Map(
    [...findPartialLinkage(model, document, {})].map(([resource, keys]) => {
      const hasWholeLinkage = ([key]: [string, unknown]): boolean => {
        const known = linkageOf(records.find(resource)?.confirmed, key)
        return isArray(known) && !partialKinds.has(known)
      }
      return [resource, new Map([...keys].filter(hasWholeLinkage))]
    }),
  )
}

/**
 * An id may hold colons, and so may a type: `schema:Book:1` is `Book:1` of `schema`, or `1` of `schema:Book`. A selection
 * follows both, and shows the one that is ingested, now or later.
 */
function identifiersFor(key: string): Identifier[] {
  const first = typeof key === 'string' ? key.indexOf(':') : -1
  if (first < 1) throw badInput('select', `a key such as 'articles:1'`, key)
  const identifiers: Identifier[] = []
  for (let colon = first; colon !== -1; colon = key.indexOf(':', colon + 1))
    identifiers.push({ type: key.slice(0, colon), id: key.slice(colon + 1) })
  return identifiers
}
