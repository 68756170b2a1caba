import { JsonApiError, SideloadError } from '@sideload/core'
import { fieldName, flatten, toStorable, type Connection } from '@sideload/core/internal'
import type { Entry } from './entries'
import type { OutboxEntry, OutboxState } from './outbox-type'
import type { Failure, Unreadable } from './records'
import { UnmetNeedError } from './rules'

export interface PublicStateParts {
  readonly model: Connection['model']
  readonly entries: () => readonly Entry[]
  readonly unreadable: ReadonlyMap<string, Unreadable>
  readonly command: (does: 'retry' | 'discard', id: string) => void
}

/** The outbox as the app sees it. */
export class PublicState {
  readonly #parts: PublicStateParts
  readonly #listeners = new Set<() => void>()
  readonly #shown = new WeakMap<Entry | Unreadable, OutboxEntry>()
  #state: OutboxState | undefined
  #isTelling = false

  constructor(parts: PublicStateParts) {
    this.#parts = parts
  }

  readonly getState = (): OutboxState => {
    if (this.#state) return this.#state
    const entries = this.#parts.entries()
    const show = (one: Entry | Unreadable): OutboxEntry => {
      if (!this.#shown.has(one)) this.#shown.set(one, this.#describe(one))
      return this.#shown.get(one)!
    }
    return (this.#state = {
      waiting: entries.filter(({ record }) => !record.failure).map(show),
      failed: [...this.#parts.unreadable.values(), ...entries.filter(({ record }) => record.failure)].map(
        show,
      ),
    })
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  /** A burst of changes is told of once. */
  change(entry?: Entry): void {
    this.#state = undefined
    if (entry) this.#shown.delete(entry)
    if (this.#isTelling) return
    this.#isTelling = true
    queueMicrotask(() => {
      this.#isTelling = false
      for (const listener of [...this.#listeners]) listener()
    })
  }

  #describe(one: Entry | Unreadable): OutboxEntry {
    const { model, command } = this.#parts
    const { id } = 'record' in one ? one.record : one
    const common = { id, retry: () => command('retry', id), discard: () => command('discard', id) }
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
    const error =
      one.error ?? (failure && errorOf(failure, (key) => fieldName(model, operation?.resource.type, key)))
    return {
      ...common,
      type: plan.type ?? operation?.resource.type ?? '',
      action: plan.action ? 'action' : plan.type === undefined ? 'atomic' : operation!.action,
      resource: operation && flatten(model, toStorable(model, operation).resource),
      ...(error && { error }),
      mayBeSaved: sent === 1,
      isStored: !one.isBeingStored && !one.isInMemory,
    }
  }
}

export function failureOf(error: SideloadError): Failure {
  const refusal = error instanceof JsonApiError && { status: error.status, errors: error.errors }
  return {
    message: error.message,
    ...refusal,
    ...(error instanceof UnmetNeedError && { needs: error.needs }),
  }
}

function errorOf({ message, status, errors }: Failure, nameField: (key: string) => string): SideloadError {
  return errors
    ? Object.assign(new JsonApiError({ status, errors, nameField }), { message })
    : new SideloadError(message)
}
