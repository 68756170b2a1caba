import { nextStamp, type ConfirmedWrite, type Stamp } from '@sideload/core/internal'
import { QueryObserver, skipToken, type Query, type QueryClient } from '@tanstack/react-query'
import { runAfter } from '../queries/retry'
import { pack, unpack, type StoredLog, type StoredWrite } from './stored-writes'

/** Each change copies a query's list of receipts, and a persister visits every query. This many keeps both cheap. */
const RECEIPTS_PER_QUERY = 500

/** How long another tab's query stays once this one has no more use for it. Its maker may have been closed. */
const FOREIGN_GRACE = 5 * 60 * 1000

/** One query's share of the log. */
interface Sheet {
  readonly query: Query
  readonly receipts: Map<ConfirmedWrite, StoredWrite>
  readonly unobserve: () => void
  /** It was made elsewhere while this cache was alive, as by a tab that shares its queries. */
  readonly isForeign: boolean
  /** The data that `receipts` is known to match. */
  data: unknown
}

export interface LogParts {
  readonly queryClient: QueryClient
  readonly keyOf: (stamp: Stamp) => readonly unknown[]
  /** Hands the store receipts that were hydrated or restored. */
  readonly restore: (receipts: readonly ConfirmedWrite[]) => void
  /** Whether any cached document is older than a stamp. */
  readonly hasOlder: (stamp: Stamp) => boolean
}

/**
 * Keeps the store's receipts in the query cache, so that they are dehydrated and persisted with the documents
 * that they are newer than. Without them, a reload would revive old values.
 */
export class WriteLog {
  readonly #parts: LogParts
  readonly #sheets = new Map<Query, Sheet>()
  /** Every receipt in the store, and where it is kept if it is. */
  readonly #homes = new Map<ConfirmedWrite, Sheet | undefined>()
  /** The receipts that the store has, by their stamps, as another copy of one may be hydrated. */
  readonly #known = new Map<string, ConfirmedWrite>()
  /** Only a query that was made here is added to. */
  #open: Sheet | undefined
  #isWriting = false
  readonly #startedAt = nextStamp()

  constructor(parts: LogParts) {
    this.#parts = parts
  }

  update(added: readonly ConfirmedWrite[], removed: readonly ConfirmedWrite[]): void {
    const changed = new Set<Sheet>()
    for (const receipt of added) {
      if (!this.#open || this.#open.receipts.size >= RECEIPTS_PER_QUERY) this.#open = this.#createSheet()
      this.#place(receipt, this.#open)
      changed.add(this.#open)
    }
    for (const receipt of removed) {
      const sheet = this.#homes.get(receipt)
      if (sheet?.receipts.delete(receipt)) changed.add(sheet)
      this.#homes.delete(receipt)
      this.#known.delete(nameOf(receipt))
    }
    for (const sheet of changed) this.#save(sheet)
  }

  /** Takes in a `write` query that was added or changed by anything else. Returns false if it cannot be read. */
  adopt(query: Query): boolean {
    const { data } = query.state
    const known = this.#sheets.get(query)
    if (this.#isWriting || (known && known.data === data)) return true
    let receipts: ConfirmedWrite[]
    try {
      // A reset leaves no data in one that was restored.
      receipts = known && data === undefined ? [] : unpack(data)
    } catch {
      return false
    }
    const sheet = known ?? this.#observe(query, Number(query.queryKey[5]) > this.#startedAt)
    this.#vacate(sheet)
    sheet.data = data
    const added = receipts.filter((receipt) => !this.#known.has(nameOf(receipt)))
    for (const receipt of receipts) {
      const own = this.#known.get(nameOf(receipt)) ?? receipt
      if (!this.#homes.get(own)) this.#place(own, sheet)
    }
    this.#parts.restore(added)
    return true
  }

  /** To be told of any query that left the cache. Returns whether it was one that had run out of receipts. */
  release(query: Query): boolean {
    const sheet = this.#sheets.get(query)
    if (!sheet) return false
    this.#sheets.delete(query)
    if (this.#open === sheet) this.#open = undefined
    sheet.unobserve()
    query.destroy() // Losing its observer may have started a timer.
    const wasEmpty = sheet.receipts.size === 0
    this.#vacate(sheet)
    return wasEmpty
  }

  /** `removeQueries` takes the log for an inactive query. Unlike after a `clear()`, older documents may be left. */
  #vacate(sheet: Sheet): void {
    const receipts = [...sheet.receipts.keys()]
    if (receipts.length === 0) return
    sheet.receipts.clear()
    for (const receipt of receipts) this.#homes.set(receipt, undefined)
    queueMicrotask(() => {
      const homeless = receipts.filter((receipt) => this.#homes.has(receipt) && !this.#homes.get(receipt))
      this.update(
        homeless.filter(({ stamp }) => this.#parts.hasOlder(stamp)),
        [],
      )
    })
  }

  #place(receipt: ConfirmedWrite, sheet: Sheet): void {
    sheet.receipts.set(receipt, pack(receipt))
    this.#homes.set(receipt, sheet)
    this.#known.set(nameOf(receipt), receipt)
  }

  #createSheet(): Sheet {
    const { queryClient, keyOf } = this.#parts
    const initialData: StoredLog = { format: 2, receipts: [] }
    const options = queryClient.defaultQueryOptions({
      queryKey: keyOf(nextStamp()),
      initialData,
      structuralSharing: false,
    })
    return this.#observe(
      this.#write(() => queryClient.getQueryCache().build(queryClient, options) as unknown as Query),
      false,
    )
  }

  #observe(query: Query, isForeign: boolean): Sheet {
    // A disabled observer keeps `gcTime` and `refetchQueries` away from it.
    const { queryKey, queryHash } = query
    const options = {
      queryKey,
      queryHash,
      queryFn: skipToken,
      structuralSharing: false,
      notifyOnChangeProps: [],
    } as const
    const observer = new QueryObserver(this.#parts.queryClient, options as never)
    const sheet = {
      query,
      isForeign,
      receipts: new Map(),
      unobserve: observer.subscribe(() => {}),
      data: undefined,
    }
    this.#sheets.set(query, sheet)
    return sheet
  }

  #save(sheet: Sheet): void {
    const { query, receipts } = sheet
    const removeIfEmpty = (): void => {
      if (receipts.size === 0 && this.#sheets.has(query))
        this.#parts.queryClient.getQueryCache().remove(query)
    }
    // Its maker may need what this cache does not. It would put that back, and the two would never end.
    if (sheet.isForeign) return void (receipts.size === 0 && runAfter(FOREIGN_GRACE, removeIfEmpty))
    if (receipts.size === 0) return removeIfEmpty()
    const data: StoredLog = { format: 2, receipts: [...receipts.values()] }
    sheet.data = data
    query.setData(data, { manual: true })
  }

  #write<Result>(change: () => Result): Result {
    this.#isWriting = true
    try {
      return change()
    } finally {
      this.#isWriting = false
    }
  }
}

function nameOf({ stamp, startedAt }: ConfirmedWrite): string {
  return `${stamp} ${startedAt}`
}
