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

// A form that opened at version 1 sends 1 with every save. After its first save the server is at 2, so the second must
// go as 2. That is safe only past saves that the form knows of: those of its own tab, and those of another tab that it
// showed. Past any other, the version stays as it is and the server reports the conflict.

/** Which tab made a write, and when. Each load of a page is a new tab. This is a stored format. */
export interface Author {
  readonly tab: string
  readonly at: Stamp
  /** For other tabs, the `at` of their last write that showed in the form. */
  readonly seen?: Readonly<Record<string, Stamp>>
}

/** The versions of one lock that followed each other by writes that this cache sent, and by nothing else. */
interface Run {
  /** By the version that each replaced. */
  readonly replaced: Map<unknown, Replacement>
  readonly last: Replacement
}

/** One version of a lock in place of another. This is a stored format. */
export interface Replacement {
  readonly lock: string
  /** These two can be compared. */
  readonly from: unknown
  readonly to: unknown
  /** `to`, as on the wire. */
  readonly wire: unknown
  /** Without one, it is this tab's. */
  readonly by?: Author | undefined
}

/** Brings forward a lock version that the app's own write has replaced, so that quick saves do not conflict with each other. */
export class Versions {
  readonly #model: Model
  readonly #runs = new Map<string, Run>()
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

  /** Without an `author`, the write is this tab's. */
  bringForward(operation: Operation, variant: string | undefined, author?: Author): Operation {
    const { resource } = operation
    const newer = this.#locksOf(resource).flatMap((field): [string, unknown][] => {
      const run = this.#runs.get(nameOf(resource, field, variant))
      const last = run && this.#lastKnown(run, valueOf(resource, field), author)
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

  /** To be told of a confirmed write, with the resource as it was cached before. Returns what it has replaced. */
  onConfirmed(
    { operation: { resource }, echo }: Outcome,
    before: ResourceObject | undefined,
    variant: string | undefined,
    by?: Author,
  ): Replacement[] {
    return (echo ? this.#locksOf(resource) : []).flatMap((field) => {
      const answered = valueOf(echo, field)
      const cached = valueOf(before, field)
      // A write that sent none may have gone over someone else's. Only a counter tells that it did not, and only if
      // the write is known to have raised it.
      const isNext =
        field.codec.kind === 'number' &&
        typeof cached === 'number' &&
        answered === cached + 1 &&
        changesValue(resource, before!)
      const replaced = valueOf(resource, field) ?? (isNext ? cached : undefined)
      if (replaced === undefined || answered === undefined) return []

      const wire = getMember(echo!.attributes, field.key)
      const replacement = { lock: nameOf(resource, field, variant), from: replaced, to: answered, wire, by }
      this.replace(replacement)
      return replacement
    })
  }

  replace(replacement: Replacement): void {
    const { lock, from, to } = replacement
    const run = this.#runs.get(lock)
    const goesOn = run && run.last.to === from
    // One that is told late, or again, leads into the run.
    const leadsIn = run && !goesOn && (run.last.to === to || run.replaced.has(to))
    const replaced = run && (goesOn || leadsIn) ? run.replaced : new Map<unknown, Replacement>()
    // A save that left the version as it was must not hide the one that raised it.
    if (from !== to || !replaced.has(from)) replaced.set(from, replacement)
    if (!leadsIn) this.#runs.set(lock, { replaced, last: replacement })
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
    this.#runs.clear()
  }

  /** Follows a run from a version, up to the first save that the author did not know of. */
  #lastKnown({ replaced, last }: Run, version: unknown, author: Author | undefined): Replacement | undefined {
    const passed = new Set<Replacement>()
    let known: Replacement | undefined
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

/** A server and the client write one date in different ways. */
function comparable(wire: unknown, { codec }: AttributeField): unknown {
  return wire !== undefined && codec.kind === 'date'
    ? (codec.decode(wire) as Date | undefined)?.getTime()
    : wire
}
