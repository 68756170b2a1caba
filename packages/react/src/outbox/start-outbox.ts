import { SideloadError, type Schema } from '@sideload/core'
import { connectionOf } from '@sideload/core/internal'
import { onlineManager } from '@tanstack/react-query'
import { getBinding } from '../cache/get-binding'
import { createCache, type Cache } from '../cache/get-cache'
import { cacheKeyOf } from '../queries/keys'
import { notSent } from '../writes/errors'
import type { Plan } from '../writes/plan'
import { Dispatcher } from './dispatcher'
import { Entries, type Entry } from './entries'
import { PublicState } from './public-state'
import { Confirmations } from './confirmations'
import type { Outbox, OutboxOptions } from './outbox-type'
import { receive } from './receiver'
import { readRecord, type Unreadable } from './records'
import { EntryStorage } from './entry-storage'
import { TabStorage } from './tab-storage'
import { SharedStorage, type Command } from './shared-storage'

export interface StartedOutbox {
  readonly outbox: Outbox
  /** Ends a pause, and tells whether it still runs. */
  readonly goOn: () => boolean
  /** Resolves once it has stopped, and is done with the storage. */
  readonly closed: Promise<unknown>
}

/** Puts the parts of an outbox together. It leaves the storage alone until `after`. */
export function startOutbox(client: object, options: OutboxOptions, after: Promise<unknown>): StartedOutbox {
  const { queryClient, owner, storage, idempotencyHeader } = options
  const connection = connectionOf(client)
  const { model } = connection
  const binding = getBinding(queryClient, connection)
  const { start, store, versions, queue } = binding
  const cacheKey = cacheKeyOf(connection)
  let isStopped = false

  const warn = (message: string): void => model.log({ level: 'warn', domain: 'cache', message })
  const onChange = (entry?: Entry): void => publicState.change(entry)
  const markStale = ({ type, operations }: Plan): void => {
    const types = new Set(type === undefined ? operations.map(({ resource }) => resource.type) : [type])
    for (const one of types) void (createCache(binding) as Cache<Schema>).invalidate(one)
  }
  const entries = new Entries()
  const confirmations = new Confirmations(store, versions)
  const unreadable = new Map<string, Unreadable>()
  const shared = { entries, confirmations, idempotencyHeader, warn, onChange, markStale }

  const sharedStorage = new SharedStorage(
    ['sideload-outbox', cacheKey, String(owner)].map(encodeURIComponent).join(':'),
    (key) => new TabStorage(storage, key, (...cell) => readRecord(model, ...cell)),
    {
      onChanges: (changes) => isStopped || receive({ ...shared, model, unreadable, dispatcher }, changes),
      onCommand: (command) => obey(command),
      warn,
    },
    after,
  )
  const entryStorage = new EntryStorage({ sharedStorage, warn, onChange })
  const dispatcher: Dispatcher = new Dispatcher({
    ...shared,
    start,
    store,
    versions,
    queue,
    connection,
    entryStorage,
    retryDelay: queryClient.getDefaultOptions().mutations?.retryDelay,
    onPause() {
      warn('The outbox got a 401, and is paused until a write is retried')
      sharedStorage.tell({ does: 'pause' })
    },
    onCancel: () => stop(),
    onIdle: () => isStopped && sharedStorage.close(),
  })
  const publicState = new PublicState({
    model,
    entries: () => (isStopped ? [] : entries.all()),
    unreadable,
    command(does, id) {
      if (isStopped) return
      // Whichever tab is in charge of it acts, and all of them end their pause.
      sharedStorage.tell({ does, id })
      obey({ does, id })
    },
  })

  function obey(command: Command): void {
    if (command.does === 'clear') return empty('own')
    if (!('id' in command)) return dispatcher.pause()
    const entry = entries.get(command.id)
    if (isStopped) return
    if (command.does === 'retry') {
      if (entry) dispatcher.hurry(entry)
      if (entry?.isOurs && entry.record.failure) dispatcher.retry(entry)
    } else if (entry?.isOurs) {
      dispatcher.discard(entry)
    } else if (entry) {
      entry.isDiscarded = true
    } else if (unreadable.delete(command.id)) {
      entryStorage.settle({ id: command.id })
      onChange()
    }
  }

  function empty(which: 'all' | 'own'): void {
    for (const entry of entries.all()) dispatcher.drop(entry, notSent(), true)
    confirmations.clear()
    unreadable.clear()
    onChange()
    sharedStorage
      .wipe(which)
      .catch((error: unknown) => warn(`The outbox could not empty its storage: ${String(error)}`))
  }

  function stop(): void {
    if (isStopped) return
    isStopped = true
    binding.outbox = undefined
    unwatchNetwork()
    const reason = new SideloadError(
      'The outbox was stopped. A write that it has stored goes out when it is opened again',
    )
    for (const { delivery } of entries.all()) delivery?.withdraw(reason)
    unreadable.clear()
    onChange()
    if (dispatcher.isIdle) sharedStorage.close()
  }

  function logOut(): void {
    sharedStorage.tell({ does: 'clear' })
    empty('all')
    // What the next user writes must not be stored as this one's.
    stop()
  }

  const unwatchNetwork = whenOnline(() => dispatcher.wake('forNetwork'))
  binding.outbox = { start: dispatcher.start, logOut }
  if (globalThis.isSecureContext === false)
    warn('This page has no Web Locks, as it is not served over HTTPS. Two tabs may send the same write')

  const ready = sharedStorage.open().then(() => dispatcher.open())
  return {
    outbox: { ready, getState: publicState.getState, subscribe: publicState.subscribe, stop },
    closed: sharedStorage.closed,
    goOn() {
      dispatcher.hurry()
      return !isStopped
    },
  }
}

/** The window's own event counts too, as TanStack does not know that a page was offline when it loaded. */
function whenOnline(listener: () => void): () => void {
  const unsubscribe = onlineManager.subscribe((isOnline) => isOnline && listener())
  globalThis.addEventListener?.('online', listener)
  return () => {
    unsubscribe()
    globalThis.removeEventListener?.('online', listener)
  }
}
