import { describe } from './members'
import type { ErrorObject, Meta } from './types'

/** The base of every error that Sideload throws. Thrown as it is, it means that a call was given bad input. */
export class SideloadError extends Error {
  override name = 'SideloadError'
  /** Only a `JsonApiError` has these. They are named here so that a form needs no `instanceof`. */
  declare readonly fieldErrors?: FieldErrors
  declare readonly status?: number
  declare readonly operations?: readonly OperationErrors[]

  /** Names the class in every copy of the package. A minifier renames classes, and an app may change `name`. */
  protected static get sideloadClass(): string {
    return 'SideloadError'
  }

  /** Has `instanceof` know an error from another copy, as when an app loads both the ESM and the CommonJS build. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (Object.prototype.isPrototypeOf.call(this.prototype, value as object)) return true
    const foreign = value instanceof Error && (value.constructor as typeof SideloadError).sideloadClass
    if (this === SideloadError) return Boolean(foreign)
    // An app's own subclass only inherits the name, and must not match every error of its base class.
    return Object.hasOwn(this, 'sideloadClass') && foreign === this.sideloadClass
  }

  /** The name, the message and the members of the subclass, for logs. */
  toJSON(): { name: string; message: string; [member: string]: unknown } {
    return { ...(this as object), name: this.name, message: this.message }
  }
}

/** No response came, or none in time. `cause` is what `fetch` threw. */
export class NetworkError extends SideloadError {
  override name = 'NetworkError'

  protected static override get sideloadClass(): string {
    return 'NetworkError'
  }
}

/** A body cannot be read as JSON:API. */
export class DocumentError extends SideloadError {
  override name = 'DocumentError'
  /** The place in the body, as a JSON pointer. `''` is the whole body. */
  declare readonly pointer: string

  protected static override get sideloadClass(): string {
    return 'DocumentError'
  }

  constructor(pointer: string, problem: string) {
    super(pointer ? `${pointer}: ${problem}` : problem)
    this.pointer = pointer
  }
}

/** Messages by field name. */
export type FieldErrors = Readonly<Partial<Record<string, readonly string[]>>>

/** The errors that point into one operation of an atomic request. */
export interface OperationErrors {
  readonly index: number
  readonly errors: readonly ErrorObject[]
  readonly fieldErrors: FieldErrors
}

/** Gives the app's name for a wire name, in the operation with that index. */
export type FieldNamer = (key: string, operation: number) => string

interface Refusal {
  readonly status?: number
  readonly errors: readonly ErrorObject[]
  readonly meta?: Meta
  readonly retryAfter?: number
  readonly nameField?: FieldNamer
}

/** The server refused: a status outside 2xx, or a document with `errors`. */
export class JsonApiError extends SideloadError {
  override name = 'JsonApiError'
  /** The HTTP status. Without a response, that of the first error, or 0. */
  declare readonly status: number
  /**
   * What the server said, in the shape that the specification gives. It is made from whatever came: one object,
   * messages by field, an array at the root, `{ message }`, or the first 300 characters of any other body.
   */
  declare readonly errors: readonly ErrorObject[]
  declare readonly meta: Meta | undefined
  /**
   * The messages that point at a field, under the app's name for it. A pointer into a nested attribute counts for that
   * attribute.
   */
  declare readonly fieldErrors: FieldErrors
  /** For an atomic request, the operations that the errors point at. */
  declare readonly operations: readonly OperationErrors[]
  /** How long `Retry-After` asks to wait, in milliseconds. */
  declare readonly retryAfter: number | undefined

  protected static override get sideloadClass(): string {
    return 'JsonApiError'
  }

  constructor({
    errors,
    status = Number(errors[0]?.status) || 0,
    meta,
    retryAfter,
    nameField = (key) => key,
  }: Refusal) {
    const reason = errors.map(messageOf).join('; ') || 'no reason given'
    super(status ? `${status} ${reason}` : reason)
    const byOperation = new Map<number, ErrorObject[]>()
    for (const error of errors) {
      const index = operationOf(error)
      if (index !== undefined) addTo(byOperation, index, error)
    }
    const operations = [...byOperation].map(([index, own]) => ({
      index,
      errors: own,
      fieldErrors: byField(own, nameField),
    }))
    Object.assign(this, {
      status,
      errors,
      meta,
      fieldErrors: byField(errors, nameField),
      operations,
      retryAfter,
    })
  }
}

function messageOf({ detail, title, code, status }: ErrorObject): string {
  return detail || title || code || status || 'no reason given'
}

function operationOf({ source }: ErrorObject): number | undefined {
  const index = /^\/atomic:operations[/[](\d+)/.exec(source?.pointer ?? '')?.[1]
  return index ? Number(index) : undefined
}

/** A field of the primary data, and not of an included resource or in `meta`. */
const FIELD_POINTER = /^(?:(?!\/(?:included|meta)\b).)*?\/(?:attributes|relationships)\/([^/]+)/

function byField(errors: readonly ErrorObject[], nameField: FieldNamer): FieldErrors {
  const fields = new Map<string, string[]>()
  for (const error of errors) {
    const step = FIELD_POINTER.exec(error.source?.pointer ?? '')?.[1]
    if (!step) continue
    const name = nameField(step.replace(/~1/g, '/').replace(/~0/g, '~'), operationOf(error) ?? 0)
    addTo(fields, name, messageOf(error))
  }
  return Object.fromEntries(fields)
}

function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!groups.has(key)) groups.set(key, [])
  groups.get(key)!.push(item)
}

/** The error for a call that was given something else than it takes. */
export function badInput(place: string, expects: string, value: unknown): SideloadError {
  return new SideloadError(`${place}: expected ${expects}, got ${describe(value)}`)
}

/** Whether a request failed. Any other error is an abort, or comes from the app's own code or input. */
export function isFailure(error: unknown): error is JsonApiError | NetworkError | DocumentError {
  return error instanceof JsonApiError || error instanceof NetworkError || error instanceof DocumentError
}

/** Whether the server refused with one of these. */
export function hasStatus(error: unknown, ...statuses: readonly number[]): boolean {
  return error instanceof JsonApiError && statuses.includes(error.status)
}

/** The words of whatever was thrown. */
export function reasonOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown)
}
