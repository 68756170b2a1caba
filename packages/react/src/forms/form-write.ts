import { DocumentError, JsonApiError, NetworkError, SideloadError, type LooseResource } from '@sideload/core'
import type { Members } from '@sideload/core/internal'
import { isConflict, isMissing } from '../queries/retry'
import { CancelledError, DeletedError } from '../writes/errors'
import type { Write } from '../writes/write'
import { UNKNOWN, type Layer } from './baseline'
import type { Step } from './plan-save'

/** A gateway gave up, and the server behind it may have gone on. */
const GATEWAY_STATUSES = [502, 504]

/** One write of a save: a single step, or with `atomic` all of them. */
export class FormWrite implements Layer {
  /** Resolves when it has ended, in whatever way. */
  readonly done: Promise<void>
  readonly steps: readonly Step[]
  /** Set if it has failed, or was cancelled. */
  failure: { readonly error: unknown } | undefined
  /** A later save has cancelled it, and has its changes. */
  isReplaced = false
  written: readonly (LooseResource | undefined)[] = []
  readonly #write: Write
  readonly #versionsIn: (resource: LooseResource) => Members
  #hasEnded = false
  #end!: () => void

  constructor(write: Write, steps: readonly Step[], versionsIn: (resource: LooseResource) => Members) {
    this.#write = write
    this.steps = steps
    this.#versionsIn = versionsIn
    this.done = new Promise((resolve) => {
      this.#end = () => {
        this.#hasEnded = true
        resolve()
      }
    })
  }

  get isUnsent(): boolean {
    return this.#write.isUnsent
  }

  get isCleared(): boolean {
    return this.#write.isCleared
  }

  /** By the app, by a later save, or by the delete of a row that was never sent. */
  get isCancelled(): boolean {
    return this.#write.isUndone
  }

  get isCancelledByApp(): boolean {
    return this.isCancelled && !this.isReplaced && !(this.failure?.error instanceof DeletedError)
  }

  /** Whether it has ended with an error that is to be reported. */
  get hasFailed(): boolean {
    return this.failure !== undefined && !this.isCancelled
  }

  get isSettled(): boolean {
    return this.#hasEnded || this.isCancelled
  }

  get isUnknown(): boolean {
    const error = this.failure?.error
    if (error instanceof JsonApiError) return GATEWAY_STATUSES.includes(error.status)
    return error instanceof NetworkError || error instanceof DocumentError
  }

  /** A repeated create is refused with a 409 if the first one arrived. Its row then exists, with whichever values. */
  get foundRows(): Step[] {
    const repeats = isConflict(this.failure?.error) ? this.steps.filter(({ isRepeat }) => isRepeat) : []
    return repeats.map((step) => {
      const unknown = Object.keys(step.row.fields).map((name) => [name, UNKNOWN] as const)
      return { ...step, fields: Object.fromEntries(unknown) }
    })
  }

  get changes(): readonly Step[] {
    if (this.isCancelled) return []
    if (this.failure && !this.isUnknown)
      return [...this.#deletesOfMissing(this.failure.error), ...this.foundRows]
    // A new row has no lock version until a response brings one.
    return this.steps.map((step, index) => {
      const written = this.written[index]
      const unknown = Object.entries(written ? this.#versionsIn(written) : {}).filter(
        ([name]) => step.input[name] === undefined,
      )
      return unknown.length > 0
        ? { ...step, fields: { ...step.fields, ...Object.fromEntries(unknown) } }
        : step
    })
  }

  /**
   * A delete is sent only if the `earlier` writes have unlinked and moved the rows that they were to. If a new address is
   * refused, the order keeps its old one.
   */
  async run(earlier: readonly FormWrite[]): Promise<void> {
    const isDelete = this.steps.every(({ action }) => action === 'delete')
    const needed = isDelete ? earlier.filter(({ steps }) => steps.some(({ relinks }) => relinks)) : []
    for (const write of needed) {
      await write.done
      if (!write.failure || !this.isUnsent) continue
      if (!write.isCancelled)
        return this.fail(new SideloadError('The row was not deleted, as an earlier write failed'))
      this.cancel()
    }

    try {
      this.written = await this.#write.run()
    } catch (error) {
      if (this.#deletesOfMissing(error).length < this.steps.length) this.failure = { error }
    }
    this.#end()
  }

  /** Ends a write that will never run. */
  fail(error: unknown): void {
    if (this.#hasEnded) return
    this.#write.fail(error)
    this.failure = { error }
    this.#end()
  }

  cancel(): void {
    this.#write.cancel(new CancelledError())
  }

  /** A row that someone else has deleted is as the form wants it. Otherwise every later save would fail on it. */
  #deletesOfMissing(error: unknown): Step[] {
    if (!isMissing(error)) return []
    const refused =
      this.steps.length === 1 ? [0] : (error as JsonApiError).operations.map(({ index }) => index)
    return this.steps.filter(({ action }, index) => action === 'delete' && refused.includes(index))
  }
}
