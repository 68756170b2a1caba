import { isEqual } from '../document/equal'
import { getMember } from '../document/members'
import type { Identifier, ResourceObject } from '../document/types'
import type { Operation, Outcome } from '../resource/operation'
import type { Model } from '../schema/model'
import { isVersion, type AttributeField } from '../schema/shapes'

/** The versions of one lock that followed each other by this cache's own writes, and by nothing else. */
interface Run {
  readonly replaced: Set<unknown>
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
}

/** Brings forward a lock version that the app's own write has replaced, so that quick saves do not conflict with each other. */
export class Versions {
  readonly #model: Model
  readonly #runs = new Map<string, Run>()

  constructor(model: Model) {
    this.#model = model
  }

  bringForward(operation: Operation, variant: string | undefined): Operation {
    const { resource } = operation
    const newer = this.#locksOf(resource).flatMap((field): [string, unknown][] => {
      const run = this.#runs.get(nameOf(resource, field, variant))
      return run?.replaced.has(valueOf(resource, field)) ? [[field.key, run.last.wire]] : []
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
  note(
    { operation: { resource }, echo }: Outcome,
    before: ResourceObject | undefined,
    variant: string | undefined,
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
      const replacement = { lock: nameOf(resource, field, variant), from: replaced, to: answered, wire }
      this.replace(replacement)
      return replacement
    })
  }

  replace(replacement: Replacement): void {
    const { lock, from, to } = replacement
    const run = this.#runs.get(lock)
    const goesOn = run && run.last.to === from
    // One that is told late, or again, leads into the run.
    if (run && !goesOn && (run.last.to === to || run.replaced.has(to))) run.replaced.add(from)
    else this.#runs.set(lock, { replaced: (goesOn ? run.replaced : new Set()).add(from), last: replacement })
  }

  isLocked({ resource }: Operation): boolean {
    return this.#locksOf(resource).length > 0
  }

  clear(): void {
    this.#runs.clear()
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
