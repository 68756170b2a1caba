// Lock versions. A form that opened at version 1 sends 1 with every save. After its first save the server is at 2, so
// the second save must go as 2, or it would conflict with the first. So each confirmed save is remembered as a
// replacement (1 → 2), and a version that is about to be sent is brought forward along those.
//
// That is safe only past saves that the form knows of: those of its own tab, and those of another tab that it showed.
// It stops before any other, and the server reports the conflict.

import type { Identifier, ResourceObject } from '@sideload/core'
import {
  getMember,
  isEqual,
  isVersion,
  nextStamp,
  type AttributeField,
  type Model,
  type Operation,
  type Outcome,
  type Stamp,
} from '@sideload/core/internal'

/** Which tab made a write, and when. Each load of a page is a new tab. This is a stored format. */
export interface Author {
  readonly tab: string
  readonly at: Stamp
  /** For other tabs, the `at` of their last write that showed in the form. */
  readonly seen?: Readonly<Record<string, Stamp>>
}

/** An unbroken series of saves that this cache sent, such as 1 → 2 → 3. A save by anyone else starts a new chain. */
interface VersionChain {
  /** By the `from` of each. */
  readonly replaced: Map<unknown, VersionReplacement>
  readonly last: VersionReplacement
}

/** What one confirmed save did to a lock version. This is a stored format. */
export interface VersionReplacement {
  /** Names the resource, the attribute and the variant. */
  readonly lock: string
  /** Both can be compared with `===`: a date is a number here. */
  readonly from: unknown
  readonly to: unknown
  /** `to`, as on the wire. */
  readonly wire: unknown
  /** Who made the save. Without it, this tab did. */
  readonly by?: Author | undefined
}

export class Versions {
  readonly #model: Model
  readonly #chains = new Map<string, VersionChain>()
  #tab: string | undefined

  constructor(model: Model) {
    this.#model = model
  }

  /** The author of a write that is made here and now. */
  newAuthor(): Author {
    // Not made sooner, as Next.js refuses to prerender a page that calls `Math.random()`.
    this.#tab ??= Math.random().toString(36).slice(2)
    return { tab: this.#tab, at: nextStamp() }
  }

  /** The operation with the newest lock versions that its author knows of. Without an `author`, that is this tab. */
  bringForward(operation: Operation, variant: string | undefined, author?: Author): Operation {
    const { resource } = operation
    const newer = this.#locksOf(resource).flatMap((field): [string, unknown][] => {
      const chain = this.#chains.get(nameOf(resource, field, variant))
      const last = chain && this.#lastKnown(chain, valueOf(resource, field), author)
      return last ? [[field.key, last.wire]] : []
    })
    if (newer.length === 0) return operation
    return {
      ...operation,
      resource: { ...resource, attributes: { ...resource.attributes, ...Object.fromEntries(newer) } },
    }
  }

  /** Whether two updates of one resource start from different versions. */
  differ(a: ResourceObject, b: ResourceObject): boolean {
    return this.#locksOf(a).some((field) => valueOf(a, field) !== valueOf(b, field))
  }

  /** Call it with a confirmed operation, and its resource as it was cached before. Returns the versions that it replaced. */
  onConfirmed(
    { operation: { resource }, echo }: Outcome,
    before: ResourceObject | undefined,
    variant: string | undefined,
    by?: Author,
  ): VersionReplacement[] {
    if (!echo) return []
    return this.#locksOf(resource).flatMap((field) => {
      const to = valueOf(echo, field)
      const cached = valueOf(before, field)
      // A write that sent no version may have overwritten someone else's save. It did not if it changed a value, and a
      // counter went up by just one. Had it changed nothing, that one step could be someone else's.
      const isOwnStep =
        field.codec.kind === 'number' &&
        typeof cached === 'number' &&
        to === cached + 1 &&
        changesValue(resource, before!)
      const from = valueOf(resource, field) ?? (isOwnStep ? cached : undefined)
      if (from === undefined || to === undefined) return []

      const wire = getMember(echo.attributes, field.key)
      const replacement = { lock: nameOf(resource, field, variant), from, to, wire, by }
      this.add(replacement)
      return replacement
    })
  }

  add(replacement: VersionReplacement): void {
    const { lock, from, to } = replacement
    const chain = this.#chains.get(lock)
    // With the chain 2 → 3, the save 3 → 4 is next. 1 → 2 is earlier, as when it comes late from the outbox's storage.
    const isNext = chain && chain.last.to === from
    const isEarlier = chain && !isNext && (chain.last.to === to || chain.replaced.has(to))
    const replaced = isNext || isEarlier ? chain.replaced : new Map<unknown, VersionReplacement>()
    // A save that left the version as it was (2 → 2) must not hide the one that raised it (2 → 3).
    if (from !== to || !replaced.has(from)) replaced.set(from, replacement)
    if (!isEarlier) this.#chains.set(lock, { replaced, last: replacement })
  }

  isLocked({ resource }: Operation): boolean {
    return this.#locksOf(resource).length > 0
  }

  withoutLocks(resource: ResourceObject): ResourceObject {
    const attributes = { ...resource.attributes }
    for (const { key } of this.#locksOf(resource)) delete attributes[key]
    return { ...resource, attributes }
  }

  clear(): void {
    this.#chains.clear()
  }

  /** Follows a chain from a version, and gives the last save before one that the author did not know of. */
  #lastKnown(
    { replaced, last }: VersionChain,
    version: unknown,
    author: Author | undefined,
  ): VersionReplacement | undefined {
    const passed = new Set<VersionReplacement>()
    let known: VersionReplacement | undefined
    for (let next = replaced.get(version); next && !passed.has(next); next = replaced.get(next.to)) {
      const tab = next.by?.tab ?? this.#tab
      const isOwn = tab === (author?.tab ?? this.#tab)
      const isSeen = next.by !== undefined && next.by.at <= (author?.seen?.[next.by.tab] ?? -1)
      if (!isOwn && !isSeen) break
      passed.add(next)
      known = next
      if (next.to === last.to) break
    }
    return known
  }

  #locksOf({ type }: Identifier): AttributeField[] {
    return this.#model.shapes.get(type)?.attributes.filter(isVersion) ?? []
  }
}

function changesValue({ attributes = {} }: ResourceObject, before: ResourceObject): boolean {
  return Object.entries(attributes).some(([key, value]) => !isEqual(value, getMember(before.attributes, key)))
}

function nameOf({ type, id }: Identifier, { key }: AttributeField, variant: string | undefined): string {
  return JSON.stringify([type, id, key, variant])
}

function valueOf(resource: ResourceObject | undefined, field: AttributeField): unknown {
  return comparable(getMember(resource?.attributes, field.key) ?? undefined, field)
}

/** A date is compared by its time, as a server may write `…+00:00` where the client writes `….000Z`. */
function comparable(wire: unknown, { codec }: AttributeField): unknown {
  return wire !== undefined && codec.kind === 'date'
    ? (codec.decode(wire) as Date | undefined)?.getTime()
    : wire
}
