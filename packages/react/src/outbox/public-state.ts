import { SideloadError } from '@sideload/core'
import { flatten, toStorable, type Connection } from '@sideload/core/internal'
import { correct } from './correction'
import type { Entry } from './entries'
import { errorOf } from './errors'
import type { OutboxEntry, OutboxState } from './outbox-type'
import type { StoredWrite, Unreadable } from './records'
import type { Command } from './shared-storage'

export interface PublicStateParts {
  readonly connection: Connection
  readonly entries: () => readonly Entry[]
  readonly unreadable: ReadonlyMap<string, Unreadable>
  readonly command: (command: Command) => void
}

/** What `getState` and `useOutbox` give. An entry stays the same object until it changes. */
export class PublicState {
  readonly #parts: PublicStateParts
  readonly #listeners = new Set<() => void>()
  readonly #shown = new WeakMap<StoredWrite | Unreadable, OutboxEntry>()
  #state: OutboxState | undefined
  #isNotifying = false

  constructor(parts: PublicStateParts) {
    this.#parts = parts
  }

  readonly getState = (): OutboxState => {
    if (this.#state) return this.#state
    // This runs after each write of a backlog, so it does as little as it can for an entry that has not changed.
    const waiting: OutboxEntry[] = []
    const failed = [...this.#parts.unreadable.values()].map(
      (one) => this.#shown.get(one) ?? this.#show(one, one),
    )
    for (const entry of this.#parts.entries()) {
      const list = entry.record.failure ? failed : waiting
      list.push(this.#shown.get(entry.record) ?? this.#show(entry, entry.record))
    }
    this.#state = { waiting, failed }
    return this.#state
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  /** The listeners are notified once for a burst of changes. */
  onChange(entry?: Entry): void {
    this.#state = undefined
    if (entry) this.#shown.delete(entry.record)
    if (this.#isNotifying) return
    this.#isNotifying = true
    queueMicrotask(() => {
      this.#isNotifying = false
      for (const listener of [...this.#listeners]) listener()
    })
  }

  #show(one: Entry | Unreadable, record: StoredWrite | Unreadable): OutboxEntry {
    const shown = this.#describe(one)
    this.#shown.set(record, shown)
    return shown
  }

  #describe(one: Entry | Unreadable): OutboxEntry {
    const { connection, command } = this.#parts
    const { model } = connection
    const { id } = 'record' in one ? one.record : one
    const common = {
      id,
      retry: () => command({ does: 'retry', id }),
      discard: () => command({ does: 'discard', id }),
    }
    if ('problem' in one) {
      const error = new SideloadError(`A stored write ${one.problem}`)
      return {
        ...common,
        type: '',
        action: 'unreadable',
        resource: undefined,
        error,
        mayBeSaved: false,
        isStored: true,
      }
    }
    const { plan, failure, sent } = one.record
    const [operation] = plan.operations
    const resource = operation && flatten(model, toStorable(model, operation).resource)
    const error = one.error ?? (failure && errorOf(model, plan, failure))
    return {
      ...common,
      type: plan.type ?? operation?.resource.type ?? '',
      action: plan.action ? 'action' : plan.type === undefined ? 'atomic' : operation!.action,
      resource,
      retry: (fields) =>
        command({ does: 'retry', id, corrected: correct(connection, one.record, resource, fields) }),
      ...(error && { error }),
      mayBeSaved: sent === 1,
      isStored: !one.isBeingStored && !one.isInMemory,
    }
  }
}
