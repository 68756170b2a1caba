import { hasStatus } from '../document/errors'
import { treeOf } from '../resource/request'
import { splitDocument } from '../resource/split-document'
import { isTemporaryId } from '../resource/temporary-id'
import type { Connection } from './connection'
import { fetchGroup, groupIds } from './get-many'
import type { CallOptions } from './options'
import type { Fetched } from './reads'
import { isSameSender } from './same-sender'
import type { SendOptions } from './transport'

type Options = CallOptions & SendOptions

/** The reads of one type and options that have started in this turn. */
interface Batch {
  readonly options: Options
  readonly signals: Map<string, AbortSignal | undefined>
  /** For each id that shares a request, the responses that came for its group. */
  readonly sent: Promise<Map<string, Promise<Map<string, Fetched>>>>
}

/** What a server says of a list or a filter that it does not have, or does not let this user read. */
const NO_SUCH_LIST = [400, 403, 404, 405, 414, 422, 501]

/** Has reads of single resources that start together share their requests. */
export class Batcher {
  readonly #connection: Connection
  readonly #open = new Map<string, Batch[]>()

  constructor(connection: Connection) {
    this.#connection = connection
  }

  /** `name` is the same for reads that differ only in their id. It gives nothing for one that needs a request of its own. */
  async fetch(name: string, type: string, id: string, options: Options): Promise<Fetched | undefined> {
    // Another route may respond otherwise, and `page` would cut the list.
    const batch =
      (options.path ?? options.page) || isTemporaryId(id) ? undefined : this.#batchFor(name, type, options)
    batch?.signals.set(id, options.signal)
    const shared = await (await batch?.sent)?.get(id)
    return shared?.get(id)
  }

  #batchFor(name: string, type: string, options: Options): Batch {
    const batches = this.#open.get(name) ?? []
    const known = batches.find((one) => isSameSender(one.options, options))
    if (known) return known

    const signals: Batch['signals'] = new Map()
    const sent = Promise.resolve().then(() => {
      this.#open.delete(name)
      const wanted = [...signals.keys()].filter((id) => !signals.get(id)?.aborted)
      const groups = groupIds(this.#connection, type, wanted, options).filter(({ length }) => length > 1)
      return new Map(
        groups.flatMap((ids) => {
          const signal = whenAllAbort(ids.map((id) => signals.get(id)))
          const answers = this.#fetchGroup(type, ids, { ...options, signal })
          return ids.map((id) => [id, answers])
        }),
      )
    })
    const batch = { options, signals, sent }
    this.#open.set(name, [...batches, batch])
    return batch
  }

  async #fetchGroup(type: string, ids: readonly string[], options: Options): Promise<Map<string, Fetched>> {
    const { model } = this.#connection
    const tree = treeOf(model, { type }, options)
    const { pages } = await fetchGroup(this.#connection, type, ids, options).catch((error: unknown) => {
      if (hasStatus(error, ...NO_SUCH_LIST)) return { pages: [] }
      throw error
    })
    return new Map(
      pages.flatMap(({ url, status, document }) =>
        [...splitDocument(model, document, options, tree)].map(([id, own]) => [
          id,
          { url, status, document: own },
        ]),
      ),
    )
  }
}

function whenAllAbort(signals: readonly (AbortSignal | undefined)[]): AbortSignal {
  const controller = new AbortController()
  let left = signals.length
  for (const signal of signals) signal?.addEventListener('abort', () => --left === 0 && controller.abort())
  return controller.signal
}
