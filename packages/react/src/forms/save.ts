// One call of `mutate`. It succeeds only if the server has all of its values.
//
// That takes more than its own writes. Say the user saves a title, and then a note before the first response. The second
// save sends only the note. If the title's write then fails, the form would say "Saved" over a title that the server
// lacks. So a save also waits for the writes that were open before it, and if one of them fails, it sends what is left.

import type { Identifier } from '@sideload/core'
import { isEqual, type Members } from '@sideload/core/internal'
import type { Started } from '../hooks/use-write'
import { isConflict } from '../queries/retry'
import { notSent } from '../writes/errors'
import type { Caller } from '../writes/plan'
import type { Form, SaveContext } from './form'
import type { FormWrite } from './form-write'
import { saveError } from './save-error'
import { mergeValues } from './values'

export interface SaveParts {
  readonly form: Form
  readonly context: SaveContext
  /** The form's newest save. */
  readonly latest: () => Save | undefined
  /** Whether the QueryClient has been cleared since this save began. Nothing more may be sent then. */
  readonly isLoggedOut: () => boolean
  readonly fetch: (resource: Identifier) => Promise<Identifier & Members>
}

/** A resource whose lock version was refused, and the versions that were cached at that time. */
interface Conflict {
  readonly resource: Identifier
  readonly cached: Members
}

export class Save implements Started {
  readonly values: Members
  /** Set when it fails on a lock version. */
  conflicts: readonly Conflict[] = []
  readonly #parts: SaveParts
  readonly #result: Promise<unknown>
  #settle!: (result: Promise<unknown>) => void
  #writes: readonly FormWrite[] = []
  #earlier: readonly FormWrite[] = []
  /** The conflicts that it overrules, and whose newest version it has to fetch before it can write. */
  readonly #toFetch: Identifier[] = []
  #hasResult = false

  /** Shows its writes. It overrules `conflicts`, and sends its changes on the newest versions of those resources. */
  constructor(parts: SaveParts, values: Members, conflicts: readonly Conflict[]) {
    const { form, context, latest } = parts
    this.#parts = parts
    // Coalesced saves share their writes and their outcome, so this one has to cover the ones before it.
    const previous = context.coalesce && form.openWrites.length > 0 ? latest() : undefined
    this.values = previous ? mergeValues(previous.values, values, context.owned) : values
    this.#result = new Promise((settle) => {
      this.#settle = settle
    })
    this.#result.catch(() => {}) // `run` may never be called.

    for (const { resource, cached } of conflicts) {
      const versions = form.cachedVersions(resource)
      if (isEqual(versions, cached)) this.#toFetch.push(resource)
      else form.takeVersions(resource, versions)
    }
    if (this.#toFetch.length === 0) this.#write(conflicts.length > 0 ? { delay: 0 } : {})
  }

  readonly isCleared = (): boolean => this.#writes.some(({ isCleared }) => isCleared)

  readonly run = (): Promise<unknown> => {
    this.#hasResult = true
    this.#settle(this.#toFetch.length > 0 ? this.#fetchAndSend() : this.#send())
    return this.#result
  }

  readonly fail = (error: unknown): void => {
    if (this.#hasResult) return
    this.#hasResult = true
    for (const write of this.#writes) write.fail(error)
    this.#settle(Promise.reject(error as Error))
  }

  #write(caller: Partial<Caller>): void {
    const { form, context } = this.#parts
    const open = form.openWrites
    this.#writes = form.write(this.values, context, { delayKey: context.coalesce ? form : this, ...caller })
    this.#earlier = open.filter(({ isReplaced }) => !isReplaced)
  }

  async #fetchAndSend(): Promise<unknown> {
    const { form, fetch, latest, isLoggedOut } = this.#parts
    this.conflicts = this.#toFetch.map((resource) => this.#conflictOf(resource))
    await Promise.all(
      this.#toFetch.map(async (one) =>
        form.takeVersions(one, form.versionsIn(await fetch(form.identify(one)))),
      ),
    )
    this.conflicts = []
    if (isLoggedOut()) throw notSent()
    if (latest() !== this) return latest()!.#result
    this.#write({ delay: 0 })
    return this.#send()
  }

  async #send(): Promise<unknown> {
    const { form, context, latest, isLoggedOut } = this.#parts
    const [own, earlier] = [this.#writes, this.#earlier]
    const all = [...earlier, ...own]
    for (const write of own) void write.run(all.slice(0, all.indexOf(write)))
    await Promise.all(all.map(({ done }) => done))

    const cancelled = own.find(({ isCancelled, isReplaced }) => isCancelled && !isReplaced)
    if (cancelled) throw cancelled.failure!.error
    const isUnsaved = ({ failure, isCancelled, isReplaced }: FormWrite): boolean =>
      isReplaced || (failure !== undefined && !isCancelled)
    const isLatest = latest() === this
    const isShared = context.coalesce || all.some(({ isReplaced }) => isReplaced)
    if (!isLatest && isShared && all.some(isUnsaved)) return latest()!.#result

    const missed = isLatest ? earlier.filter(isUnsaved) : []
    // A create that got no response may have been made. Whether to risk a second one is the user's choice.
    const mayDouble = all.some(
      ({ isUnknown, steps }) => isUnknown && steps.some(({ action }) => action === 'create'),
    )
    const isStopped = isLoggedOut() || all.some(({ isCleared, failure }) => isCleared && failure)
    if (missed.length > 0 && form.isOpen && !mayDouble && !isStopped) {
      this.#write({ delay: 0 })
      return this.#send()
    }

    const failed = [...missed, ...own.filter(isUnsaved)]
    if (failed.length === 0) return this.#saved()
    this.conflicts = failed
      .filter(({ failure }) => isConflict(failure?.error))
      .flatMap(({ steps }) => steps)
      .filter(
        ({ row, input }) => Object.keys(form.versionsIn({ ...input, ...form.identify(row) })).length > 0,
      )
      .map(({ row }) => this.#conflictOf(row))
    throw saveError(form.parts.connection.model, failed)
  }

  #conflictOf(resource: Identifier): Conflict {
    return { resource, cached: this.#parts.form.cachedVersions(resource) }
  }

  /** The form's resource. If no hook shows it, the cache may have freed it. */
  #saved(): unknown {
    const { form, context } = this.#parts
    const written = this.#writes.flatMap((write) => write.written).find((one) => one && form.edits(one))
    return form.peek(form.root!, context.options) ?? written ?? form.opened ?? form.identify(form.root!)
  }
}
