import { parseUrl } from '../document/url'
import { formatUrl, isAbsolute, parseBase } from './base-url'
import { isDay, parseInstant, validDate } from './dates'
import type { Exact } from './exact'
import { validate, type Validator } from './standard-schema'
import { catchIfThenable } from './thenable'

/** The last argument of every `attr` function. */
export interface AttributeOptions<Value = unknown> {
  /** The name on the wire, where `keys` does not give it. */
  readonly key?: string
  /** The value may be `null`. Only the compiler refuses `null` in the input of any other attribute. */
  readonly nullable?: boolean
  /** The value may be absent, and may be left out of a create. */
  readonly optional?: boolean
  /** The server sets it, and it is never sent. Its type includes `undefined`, as a pending create lacks it. */
  readonly readOnly?: boolean
  /**
   * It is sent, but never stored or read: a password. It is dropped even if the server repeats it. TanStack still holds
   * the input in memory, as the mutation's `variables`.
   */
  readonly writeOnly?: boolean
  /**
   * It is a lock version: `changes` always sends the one that it started from. For a string, number or date. It is
   * optional in a create, and is sent even if `readOnly`. A date that was copied, as by `toPlain`, keeps only its
   * milliseconds.
   */
  readonly version?: boolean
  /**
   * Stands in for the server's value while a create is pending. It takes `undefined` out of the type of a `readOnly`
   * one.
   */
  readonly placeholder?: () => Value
}

export type AttributeKind =
  'string' | 'number' | 'boolean' | 'date' | 'unix' | 'day' | 'url' | 'json' | 'custom'

/** Turns wire values into the app's and back. Either way, `undefined` or a throw means that a value does not fit. */
export interface Codec {
  readonly kind: AttributeKind
  /** What fits, in the words of an error message. */
  readonly expects: string
  readonly decode: (wire: unknown, baseUrl?: string) => unknown
  readonly encode: (value: unknown) => unknown
  /** `decode` throws for all that does not fit, so `undefined` from it is a value. */
  readonly onlyThrows?: boolean
}

/** A declared attribute. Make one with `attr`. */
export interface Attribute<Value = unknown, Options = AttributeOptions> {
  /** Not part of the public API. */
  readonly codec: Codec
  readonly options: Options
  /** Carries the type. It does not exist at run time. */
  readonly '~value'?: { readonly value: Value }
  /** Narrows the type, with no check at run time. */
  as<Narrowed extends Value>(): Attribute<Narrowed, Options>
}

/** A placeholder may be `null` only beside `nullable`. */
type OptionsFor<Value> =
  AttributeOptions<Value> | (AttributeOptions<Value | null> & { readonly nullable: true })

type Declare<Value> = <const Options extends OptionsFor<Value> = Record<never, never>>(
  options?: Exact<Options, OptionsFor<Value>>,
) => Attribute<Value, NoInfer<Options>>

type NoVersion<Options> = NoInfer<
  Options extends { readonly version: true }
    ? { readonly 'Only a string, number or date can be a version': never }
    : unknown
>

type DeclareUnversioned<Value> = <const Options extends OptionsFor<Value> = Record<never, never>>(
  options?: Exact<Options, OptionsFor<Value>> & NoVersion<Options>,
) => Attribute<Value, NoInfer<Options>>

type DateOptions = OptionsFor<Date> & { readonly format?: 'iso' | 'unix' }

type EncodeOption<Input, Output> = { readonly encode?: (value: Output) => Input }

/** A validator that transforms can be written back only with `encode`. */
type FromArguments<Input, Output, Options> = [Output] extends [Input]
  ? [options?: Options]
  : [options: Options & (Required<EncodeOption<Input, Output>> | { readonly readOnly: true })]

interface Attr {
  /** A string. */
  readonly string: Declare<string>
  /** A number. `"1.50"` is none, and nor is a whole number past 2^53, which has lost digits. */
  readonly number: Declare<number>
  /** A boolean. */
  readonly boolean: DeclareUnversioned<boolean>
  /**
   * A `Date`, from ISO 8601 (no zone means UTC), or from epoch seconds with `{ format: 'unix' }`. It is also read with
   * a space for the `T`, and ending in `UTC` or `+0100 CET`. It is written in UTC, to the millisecond.
   */
  date<const Options extends DateOptions = Record<never, never>>(
    options?: Exact<Options, DateOptions>,
  ): Attribute<Date, NoInfer<Options>>
  /** A `YYYY-MM-DD` string, which no time zone can shift. */
  readonly day: DeclareUnversioned<string>
  /** A URL string. A relative one is resolved against `baseUrl`. Its scheme is not checked. */
  readonly url: DeclareUnversioned<string>
  /** A nested object or array, untouched. Give it a type with `.as<T>()`. */
  readonly json: DeclareUnversioned<unknown>
  /**
   * The output of a synchronous Standard Schema validator. One that transforms needs `encode` or `readOnly`. It checks
   * reads, not writes. If it throws or returns a promise, the value does not fit.
   *
   * Keep `async` functions out of a Zod schema: Zod drops the promise of its first try, and if that rejects, Node
   * exits.
   */
  from<
    Input,
    Output,
    const Options extends OptionsFor<Output> & EncodeOption<Input, Output> = Record<never, never>,
  >(
    validator: Validator<Input, Output>,
    ...options: FromArguments<
      Input,
      Output,
      Exact<Options, OptionsFor<Output> & EncodeOption<Input, Output>> & NoVersion<Options>
    >
  ): Attribute<Output, NoInfer<Options>>
  /**
   * A two-way transform of your own. Throw from `decode` for a value that does not fit. A promise that it returns is
   * the value.
   */
  custom<Value, Wire = unknown, const Options extends OptionsFor<Value> = Record<never, never>>(
    transform: {
      readonly decode: (wire: Wire) => Value
      readonly encode: (value: NoInfer<Value>) => unknown
    },
    options?: Exact<Options, OptionsFor<Value>> & NoVersion<Options>,
  ): Attribute<Value, NoInfer<Options>>
}

type Transform = (value: unknown) => unknown

const unchanged: Transform = (value) => value

function declare(codec: Codec, options: AttributeOptions = {}): Attribute {
  const attribute: Attribute = { codec, options, as: () => attribute as never }
  return attribute
}

/** A codec for values that are the same on both sides. */
function checked(kind: AttributeKind, expects: string, fits: (value: unknown) => boolean): Codec {
  const check: Transform = (value) => (fits(value) ? value : undefined)
  return { kind, expects, decode: check, encode: check }
}

function custom(decode: Transform, encode: Transform): Codec {
  const guarded =
    (transform: Transform): Transform =>
    (value) => {
      const result = transform(value)
      catchIfThenable(result)
      return result
    }
  return { kind: 'custom', expects: 'a valid value', decode: guarded(decode), encode: guarded(encode) }
}

const isString = (value: unknown): value is string => typeof value === 'string'

const isoDate: Codec = {
  kind: 'date',
  expects: 'a date',
  decode: (wire) => (isString(wire) ? parseInstant(wire) : undefined),
  encode: (value) => validDate(value)?.toISOString(),
}

const unixDate: Codec = {
  kind: 'unix',
  expects: 'a date in epoch seconds',
  decode: (wire) => (typeof wire === 'number' ? validDate(new Date(Math.round(wire * 1000))) : undefined),
  encode: (value) => validDate(value) && Math.floor((value as Date).getTime() / 1000),
}

/** From 10^21 on, JSON writers use an exponent, so such a number was never exact. */
function exactNumber(wire: unknown): unknown {
  const size = typeof wire === 'number' ? Math.abs(wire) : NaN
  if (size > Number.MAX_SAFE_INTEGER && size < 1e21)
    throw new Error('it is past 2^53, so digits may have been lost')
  return Number.isFinite(size) ? wire : undefined
}

function resolveUrl(wire: unknown, baseUrl?: string): string | undefined {
  if (!isString(wire)) return undefined
  if (!wire || baseUrl === undefined || (isAbsolute(wire) && !(wire[0] === '/' && isAbsolute(baseUrl))))
    return wire
  return formatUrl(parseUrl(wire, parseBase(baseUrl).href), baseUrl)
}

type Options = AttributeOptions & { format?: string; encode?: Transform }

/** Declares attributes: `title: attr.string()`, `publishedAt: attr.date({ nullable: true })`. */
export const attr = {
  string: (options?: Options) => declare(checked('string', 'a string', isString), options),
  number: (options?: Options) =>
    declare({ ...checked('number', 'a number', Number.isFinite), decode: exactNumber }, options),
  boolean: (options?: Options) =>
    declare(
      checked('boolean', 'a boolean', (value) => typeof value === 'boolean'),
      options,
    ),
  date: (options?: Options) => declare(options?.format === 'unix' ? unixDate : isoDate, options),
  day: (options?: Options) => declare(checked('day', 'a YYYY-MM-DD day', isDay), options),
  url: (options?: Options) => declare({ ...checked('url', 'a URL', isString), decode: resolveUrl }, options),
  json: (options?: Options) =>
    declare({ kind: 'json', expects: 'JSON', decode: unchanged, encode: unchanged }, options),
  from: (validator: Validator, options?: Options) =>
    declare(
      { ...custom((wire) => validate(validator, wire), options?.encode ?? unchanged), onlyThrows: true },
      options,
    ),
  custom: ({ decode, encode }: Record<'decode' | 'encode', Transform>, options?: Options) =>
    declare(custom(decode, encode), options),
} as unknown as Attr
