// One call of `mutate`. It succeeds only if the server has all of its values.
//
// That takes more than its own writes. Say the user saves a title, and then a note before the first response. The second
// save sends only the note. If the title's write then fails, the form would say "Saved" over a title that the server
// lacks. So a save also waits for the writes that were open before it, and if one of them fails, it sends what is left.

import type { Identifier } from '@sideload/core'
import { isEqual, type CallOptions, type Members } from '@sideload/core/internal'
import type { Started } from '../hooks/use-write'
import { isConflict } from '../queries/retry'
import { notSent } from '../writes/errors'
import type { Caller } from '../writes/plan'
import { ROOT } from './baseline'
import type { Form, SaveContext } from './form'
import type { FormWrite } from './form-write'
import type { Step } from './plan-save'
import { saveError } from './save-error'
import { mergeValues } from './values'

export interface SaveParts {
  readonly form: Form
  readonly context: SaveContext
  /** The form's newest save. */
  readonly latest: () => Save | undefined
  /** Whether the QueryClient has been cleared since this save began. Nothing more may be sent then. */
  readonly isLoggedOut: () => boolean
  readonly fetch: (route: string, id: string, path: CallOptions['path']) => Promise<Identifier & Members>
}

/** A step whose lock version was refused, and the versions that were cached at that time. */
interface Conflict {
  readonly step: Step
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
  readonly #toFetch: Step[] = []
  /** The later save that has this one's values too, by `coalesce`. */
  #coalescedInto: Save | undefined
  #hasResult = false

  /** Shows its writes. It overrules `conflicts`, and sends its changes on the newest versions of those resources. */
  constructor(parts: SaveParts, values: Members, conflicts: readonly Conflict[]) {
    const { form, context, latest } = parts
    this.#parts = parts
    // Coalesced saves share their writes and their outcome, so this one has to cover the one before it.
    const underWay = context.coalesce && form.openWrites.length > 0 ? latest() : undefined
    const previous = underWay && !underWay.#cancelledWrite ? underWay : undefined
    this.values = previous ? mergeValues(previous.values, values, context.owned) : values
    this.#result = new Promise((settle) => {
      this.#settle = settle
    })
    this.#result.catch(() => {}) // `run` may never be called.

    for (const { step, cached } of conflicts) {
      const versions = form.cachedVersions(step.row)
      if (isEqual(versions, cached)) this.#toFetch.push(step)
      else form.takeVersions(step.row, versions)
    }
    if (this.#toFetch.length === 0)
      this.#write(conflicts.length > 0 ? { delay: 0 } : {}, previous ? previous.#writes : [])
    if (previous) previous.#coalescedInto = this
  }

  /** A write that it depends on, and that the app has cancelled. */
  get #cancelledWrite(): FormWrite | undefined {
    return [...this.#earlier, ...this.#writes].find(({ isCancelledByApp }) => isCancelledByApp)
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

  #write(caller: Partial<Caller>, covered: readonly FormWrite[] = []): void {
    const { form, context } = this.#parts
    const open = form.openWrites
    this.#writes = form.write(
      this.values,
      context,
      { delayKey: context.coalesce ? form : this, ...caller },
      covered,
    )
    this.#earlier = open.filter(({ isReplaced }) => !isReplaced)
  }

  async #fetchAndSend(): Promise<unknown> {
    const { form, context, fetch, latest, isLoggedOut } = this.#parts
    const fetchVersions = async ({ row, route }: Step): Promise<void> => {
      const path = row.name === ROOT && !context.atomic ? context.options.path : undefined
      form.takeVersions(row, form.versionsIn(await fetch(route, form.identify(row).id, path)))
    }
    this.conflicts = this.#toFetch.map((step) => this.#conflictOf(step))
    await Promise.all(this.#toFetch.map(fetchVersions))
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

    if (this.#coalescedInto && all.some(({ failure }) => failure)) return this.#coalescedInto.#result

    const cancelled = this.#cancelledWrite
    // An earlier save reports its own failure, unless it shares this one's outcome.
    const isLeftToThis = cancelled ? context.coalesce : latest() === this
    const missed = isLeftToThis ? earlier.filter(({ hasFailed }) => hasFailed) : []
    // A create that got no response may have been made. Whether to try it again is the user's choice.
    const mayDouble = all.some(
      ({ isUnknown, steps }) => isUnknown && steps.some(({ action }) => action === 'create'),
    )
    const isStopped = cancelled || isLoggedOut() || all.some(({ isCleared, failure }) => isCleared && failure)
    const hasMore = missed.length > 0 || (isLeftToThis && own.some(({ foundRows }) => foundRows.length > 0))
    if (hasMore && form.isOpen && !mayDouble && !isStopped) {
      this.#write({ delay: 0 })
      return this.#send()
    }

    const failed = [...missed, ...own.filter(({ hasFailed }) => hasFailed)]
    if (failed.length > 0) {
      this.#noteConflicts(failed)
      throw saveError(form.parts.connection.model, failed)
    }
    if (cancelled) throw cancelled.failure!.error
    form.refusedValues = {}
    return this.#saved()
  }

  /** Keeps what `saveAnyway` needs. */
  #noteConflicts(failed: readonly FormWrite[]): void {
    const { form, context } = this.#parts
    const sentVersion = ({ row, input }: Step): boolean =>
      Object.keys(form.versionsIn({ ...input, ...form.identify(row) })).length > 0
    const refused = failed.flatMap(({ failure, steps }) => (isConflict(failure?.error) ? steps : []))
    this.conflicts = refused.filter(sentVersion).map((step) => this.#conflictOf(step))
    if (this.conflicts.length > 0)
      form.refusedValues = mergeValues(form.refusedValues, this.values, context.owned)
  }

  #conflictOf(step: Step): Conflict {
    return { step, cached: this.#parts.form.cachedVersions(step.row) }
  }

  /** The form's resource. If no hook shows it, the cache may have freed it. */
  #saved(): unknown {
    const { form, context } = this.#parts
    const written = this.#writes.flatMap((write) => write.written).find((one) => one && form.edits(one))
    return form.peek(form.root!, context.options) ?? written ?? form.opened ?? form.identify(form.root!)
  }
}
