import { SideloadError, type AnySchema, type Client } from '@sideload/core'
import { connectionOf } from '@sideload/core/internal'
import type { QueryClient } from '@tanstack/react-query'
import { cacheKeyOf } from '../queries/keys'
import { runAfter } from '../queries/retry'
import type { Outbox, OutboxOptions } from './outbox-type'
import { startOutbox, type StartedOutbox } from './start-outbox'

/** A new outbox waits this long for the one before it to finish the requests that it has in flight. */
const LONGEST_HANDOVER = 10_000

interface KnownOutbox extends StartedOutbox {
  readonly client: object
  readonly options: OutboxOptions
}

/** The last outbox of each QueryClient, by `cacheKey`. */
const lastOutboxes = new WeakMap<QueryClient, Map<string, KnownOutbox>>()

/** Stores each write of a client's hooks until it is settled, and sends those that an earlier page left. */
export function createOutbox<S extends AnySchema>(client: Client<S>, options: OutboxOptions): Outbox {
  checkOptions(options)
  const all = lastOutboxes.get(options.queryClient) ?? new Map<string, KnownOutbox>()
  const cacheKey = cacheKeyOf(connectionOf(client))
  const last = all.get(cacheKey)
  const isSame = (name: keyof OutboxOptions): boolean => last?.options[name] === options[name]
  const hasSameOptions = isSame('owner') && isSame('storage') && isSame('idempotencyHeader')
  // Calling it again is how an app ends the pause after a 401.
  if (last?.client === client && hasSameOptions && last.unpause()) return last.outbox

  last?.outbox.stop()
  // The outboxes of one owner use the same keys in the storage.
  const handedOver = new Promise((resolve) => {
    if (!last || String(last.options.owner) !== String(options.owner)) return resolve(undefined)
    void last.closed.then(resolve)
    runAfter(LONGEST_HANDOVER, () => resolve(undefined))
  })
  const started = { client, options, ...startOutbox(client, options, handedOver) }
  lastOutboxes.set(options.queryClient, all.set(cacheKey, started))
  return started.outbox
}

function checkOptions({ queryClient, owner, storage, idempotencyHeader }: OutboxOptions): void {
  const methods = ['getItem', 'setItem', 'removeItem'] as const
  const problem = [
    typeof queryClient?.getQueryCache !== 'function' && 'queryClient: expected a QueryClient',
    !((typeof owner === 'string' && owner) || Number.isFinite(owner)) &&
      'owner: expected the id of the user who is signed in',
    methods.some((name) => typeof storage?.[name] !== 'function') &&
      `storage: expected an object with ${methods.join(', ')}`,
    !/^[\w-]+$/.test(idempotencyHeader ?? 'none') && 'idempotencyHeader: expected the name of a header',
  ].find(Boolean)
  if (problem) throw new SideloadError(`createOutbox: ${problem}`)
}
