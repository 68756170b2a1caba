// The outbox stores each write before it is sent, so that it survives a reload. This file puts its parts together:
//
//   dispatcher.ts      An entry's life: waiting, failed, gone. `entries.ts` holds them, and `public-state.ts` lists them.
//   backlog.ts         Which write goes next, one at a time, and the pauses that hold all of them.
//   delivery.ts        Holds one waiting write until it may be sent. `attempt.ts` is one try, and `resend.ts` a repeat.
//   idempotency.ts     Gives each request its key.
//   entry-storage.ts   Stores entries, in `shared-storage.ts` (all tabs), which is made of `tab-storage.ts` (one tab).
//   tabs.ts            Locks and messages between tabs. `page-lifecycle.ts` says when a page has to let go of its locks.
//   receiver.ts        Takes in what an earlier page stored, and what other tabs do.
//   confirmations.ts   Keeps real ids and lock versions for the writes that still wait.
//   authors.ts         Tells one tab's saves from another's, for lock versions.
//   correction.ts      Changes the fields of a failed write.
//   folding.ts         Merges and cancels writes that have not been sent.

import { SideloadError, type Schema } from '@sideload/core'
import { connectionOf } from '@sideload/core/internal'
import { onlineManager } from '@tanstack/react-query'
import { getBinding } from '../cache/get-binding'
import { createCache, type Cache } from '../cache/get-cache'
import { cacheKeyOf } from '../queries/keys'
import { notSent } from '../writes/errors'
import type { Plan } from '../writes/plan'
import { Backlog } from './backlog'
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
  /** Ends the pause after a 401. Returns false if the outbox has stopped. */
  readonly unpause: () => boolean
  /** Resolves once it has stopped, and is done with the storage. */
  readonly closed: Promise<unknown>
}

/** It does not touch the storage until `after` resolves. */
export function startOutbox(client: object, options: OutboxOptions, after: Promise<unknown>): StartedOutbox {
  const { queryClient, owner, storage, idempotencyHeader } = options
  const connection = connectionOf(client)
  const { model } = connection
  const binding = getBinding(queryClient, connection)
  const { start, store, versions, queue } = binding
  const cacheKey = cacheKeyOf(connection)
  let isStopped = false

  const warn = (message: string): void => model.log({ level: 'warn', domain: 'cache', message })
  const onChange = (entry?: Entry): void => publicState.onChange(entry)
  const markStale = ({ type, operations }: Plan): void => {
    const types = new Set(type === undefined ? operations.map(({ resource }) => resource.type) : [type])
    for (const one of types) void (createCache(binding) as Cache<Schema>).invalidate(one)
  }
  const entries = new Entries(model)
  const backlog = new Backlog()
  const confirmations = new Confirmations(store, versions)
  const unreadable = new Map<string, Unreadable>()
  const shared = { entries, backlog, confirmations, idempotencyHeader, warn, onChange, markStale }

  const sharedStorage = new SharedStorage(
    ['sideload-outbox', cacheKey, String(owner)].map(encodeURIComponent).join(':'),
    (key) => new TabStorage(storage, key, (...cell) => readRecord(model, ...cell)),
    {
      onChanges: (changes) => isStopped || receive({ ...shared, model, unreadable, dispatcher }, changes),
      onLetGo(ids) {
        for (const entry of [...ids].flatMap((id) => entries.get(id) ?? [])) entry.isOurs = false
      },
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
    reopening: () => sharedStorage.reopening,
    defaults: queryClient.getDefaultOptions().mutations ?? {},
    pause(delay) {
      if (delay !== undefined) return command({ does: 'wait', id: '', delay })
      if (backlog.isSignedOut) return
      warn('The outbox got a 401, and is paused until a write is retried')
      command({ does: 'pause' })
    },
    onCancel: () => stop(),
    onIdle: () => isStopped && sharedStorage.close(),
  })
  const publicState = new PublicState({
    connection,
    entries: () => (isStopped ? [] : entries.all()),
    unreadable,
    command: (one) => isStopped || command(one),
  })

  /** Every tab gets it. A write is retried or discarded by the one that is in charge of it. */
  function command(one: Command): void {
    sharedStorage.broadcast(one)
    obey(one)
  }

  /** Carries out a command from this tab's user, or from another tab. */
  function obey(command: Command): void {
    if (command.does === 'clear') return empty('own')
    if (!('id' in command)) return backlog.signOut()
    if (command.does === 'wait') return backlog.pauseFor(command.delay)
    const entry = entries.get(command.id)
    if (isStopped) return
    if (command.does === 'retry') {
      if (!entry) return
      entry.delivery?.backoff.end()
      backlog.unpause()
      if (entry.isOurs && entry.record.failure) dispatcher.retry(entry, command.corrected)
    } else if (entry?.isOurs) {
      dispatcher.discard(entry)
    } else if (entry) {
      entry.isDiscarded = true
    } else if (unreadable.delete(command.id)) {
      entryStorage.remove({ id: command.id })
      onChange()
    }
  }

  function empty(which: 'all' | 'own'): void {
    for (const entry of entries.all()) dispatcher.drop(entry, notSent(), { isForced: true })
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
    if (backlog.isEmpty) sharedStorage.close()
  }

  function logOut(): void {
    sharedStorage.broadcast({ does: 'clear' })
    empty('all')
    // What the next user writes must not be stored as this one's.
    stop()
  }

  const unwatchNetwork = whenOnline(() => {
    backlog.onOnline()
    for (const { delivery } of entries.all()) delivery?.backoff.onOnline()
  })
  binding.outbox = { start: dispatcher.start, logOut }
  if (globalThis.isSecureContext === false)
    warn('This page has no Web Locks, as it is not served over HTTPS. Two tabs may send the same write')

  const ready = sharedStorage.open().then(() => dispatcher.open())
  return {
    outbox: { ready, getState: publicState.getState, subscribe: publicState.subscribe, stop },
    closed: sharedStorage.closed,
    unpause() {
      if (backlog.isSignedOut) backlog.unpause()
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
