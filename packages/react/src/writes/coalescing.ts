// An editor saves at each keystroke, faster than the server responds. With `coalesce`, an update whose turn has come
// merges the updates that wait right behind it into its own request, and they succeed or fail with it.
//
// While { title: 'A' } is being sent, { title: 'AB' } and { body: 'C' } wait. Then one request sends
// { title: 'AB', body: 'C' }, and both callers get its result. If the server refuses only the title, the request is
// split (`blame.ts`): the title's update fails, and the body's is sent again.

import { findTemporaryIds, isSameSender, mergeUpdates, type Operation } from '@sideload/core/internal'
import { blame, haveSameFields } from './blame'
import { latestOperations, type Plan, type WriteRequest, type WrittenResources } from './plan'
import type { Versions } from './versions'
import type { WriteParts } from './write-parts'
import type { Queued } from './write-queue'

interface Coalescible<Write extends Coalescible<Write>> extends Queued, WriteRequest {
  readonly coalescing: Coalescing<Write>
}

/** Which writes one write shares a request with. Every write has one, and most share with none. */
export class Coalescing<Write extends Coalescible<Write>> {
  /** The later updates that are merged into this write's request. */
  readonly coalesced: Write[] = []
  /** Set if this write is merged into an earlier one's request: the result of that. */
  sharedResult: Promise<WrittenResources> | undefined
  readonly #write: Write
  readonly #parts: WriteParts<Write>
  #merged: WriteRequest | undefined
  /** After a refusal that named no field, it merges only with updates of the same fields, to find the bad one. */
  #isIsolated = false

  constructor(write: Write, parts: WriteParts<Write>) {
    this.#write = write
    this.#parts = parts
  }

  /** This write, and those that are merged into its request. */
  get writes(): Write[] {
    return [this.#write, ...this.coalesced]
  }

  /** What to send for all of them. */
  get request(): WriteRequest {
    return this.#merged ?? this.#write
  }

  /** The same, with the ids and lock versions that are known by now. */
  latestRequest(): WriteRequest {
    const { plan, caller } = this.request
    const operations = latestOperations(this.#parts, plan, caller.hooks?.author)
    return { plan: { ...plan, operations }, caller }
  }

  /** Merges the updates that wait right behind this one, up to the first that cannot be merged. */
  mergeWaiting(result: Promise<WrittenResources>): void {
    const { queue, versions, model } = this.#parts
    for (const next of queue.behind(this.#write)) {
      const first = this.latestRequest()
      const second = next.coalescing.latestRequest()
      // A temporary id that is left by now will never get a real one. The write that has it must fail alone.
      if (findTemporaryIds(JSON.stringify([first.plan.operations, second.plan.operations])).length > 0) return
      const merged = mergeRequests(first, second, versions)
      if (!merged || next.caller.hooks?.mayCoalesce(this.#write.caller.hooks) === false) return
      if (this.#isIsolated && !haveSameFields(model, this.#write, next)) return
      this.#merged = merged
      this.coalesced.push(next)
      next.coalescing.sharedResult = result
    }
  }

  /** Splits a refused request, and returns the writes that are to fail. If all are, it stays whole and returns nothing. */
  splitAfter(error: unknown): readonly Write[] | undefined {
    const { writes } = this
    const blamed = blame(this.#parts.model, writes, error)
    if (blamed.length === writes.length) return undefined
    this.split()
    if (blamed.length === 0) for (const { coalescing } of writes) coalescing.#isIsolated = true
    return writes.filter((write) => blamed.includes(write))
  }

  /** Undoes the merge, so that each write waits for its own turn again. */
  split(): void {
    this.#merged = undefined
    for (const { coalescing } of this.coalesced.splice(0)) coalescing.sharedResult = undefined
  }
}

/** One request for two updates of a resource, if both have `coalesce` and they differ in nothing but their fields. */
export function mergeRequests(
  first: WriteRequest,
  second: WriteRequest,
  versions: Pick<Versions, 'differ'>,
): WriteRequest | undefined {
  const earlier = coalescibleUpdate(first.plan)
  const later = coalescibleUpdate(second.plan)
  if (!earlier || !later) return undefined

  const [a, b] = [first.caller, second.caller]
  const hasSameCredentials =
    a.connection === b.connection && (a.callerId === b.callerId || isSameSender(a, b))
  // If two tabs' updates were merged, one tab's text would replace the other's, and the server would see no conflict.
  const isSameTab = a.hooks?.author?.tab === b.hooks?.author?.tab
  const hasSameOptions = optionsOf(first.plan) === optionsOf(second.plan)
  if (!hasSameCredentials || !isSameTab || !hasSameOptions) return undefined
  if (versions.differ(earlier.resource, later.resource)) return undefined

  const merged = mergeUpdates(earlier, later)
  return merged && { plan: { ...second.plan, operations: [merged] }, caller: b }
}

/** The operation of a plain update with `coalesce`. Actions and atomic requests are never merged. */
function coalescibleUpdate({ coalesce, action, type, operations: [first] }: Plan): Operation | undefined {
  return coalesce && !action && type !== undefined && first?.action === 'update' ? first : undefined
}

function optionsOf(plan: Plan): string {
  return JSON.stringify({ ...plan, operations: undefined, optimistic: undefined })
}
