import type { AnySchema, CreateInput, Empty, Identifier, TypeName, Written } from '@sideload/core'
import type {
  Family,
  Fieldsets,
  Flatten,
  IncludePath,
  IsLoose,
  IsMany,
  ResourceOptions,
  SerializeInput,
  TargetOf,
} from '@sideload/core/internal'
import type { MutationOptions } from '../hooks/option-types'
import type { WriteResult } from '../hooks/result-types'

type FirstStep<Path> = Path extends `${infer Step}.${string}` ? Step : Path

type Below<Path, Step> = Path extends `${Step & string}.${infer Rest}` ? Rest : never

type Cardinal<Many, Row> = Many extends true ? readonly Row[] : Row | null

/** A type's own values from `Input`, with rows in place of links in its owned relationships. */
type WithRows<S extends AnySchema, T, Input, Owned extends string> = Omit<
  Input,
  'type' | 'id' | '$raw' | FirstStep<Owned>
> & {
  readonly [Name in FirstStep<Owned>]?: Cardinal<
    IsMany<S, T, Name>,
    OwnedRow<S, TargetOf<S, T, Name>, Below<Owned, Name>>
  >
}

/** A row that exists, by its `id`, or a new one with a `lid`. A new one of several target types says which. */
type OwnedRow<S extends AnySchema, T, Owned extends string, All = T> =
  T extends TypeName<S>
    ? | Flatten<
          { readonly id: string; readonly lid?: string; readonly type?: T } & WithRows<
            S,
            T,
            SerializeInput<S, T>,
            Owned
          >
        >
      | Flatten<
          { readonly lid: string; readonly id?: undefined } & ([All] extends [T]
            ? { readonly type?: T }
            : { readonly type: T }) &
            WithRows<S, T, CreateInput<S, T>, Owned>
        >
    : never

type RootValues<S extends AnySchema, T, Input, Owned extends string> =
  IsLoose<S> extends true
    ? { readonly [field: string]: unknown }
    : Flatten<{ readonly id?: string; readonly type?: string } & WithRows<S, T, Input, Owned>>

/**
 * What `useSave` takes: any of a type's writable fields, with rows in the relationships on an `Owned` path.
 * @example SaveValues<typeof schema, 'orders', 'items'>
 */
export type SaveValues<S extends AnySchema, T extends TypeName<S>, Owned extends string = never> = RootValues<
  S,
  T,
  SerializeInput<S, T>,
  Owned
>

/** A form that can only create needs every required attribute. */
type ValuesFor<S extends AnySchema, T extends TypeName<S>, Given, Owned extends string> = [Given] extends [
  null,
]
  ? RootValues<S, T, CreateInput<S, T>, Owned>
  : SaveValues<S, T, Owned>

/** A resource has to show the rows that it owns, or none of them could be removed. */
type Showing<Type extends string, Owned extends string> = Identifier<Type> & {
  readonly [Name in FirstStep<Owned>]: object | null
}

interface SaveOptions<
  S extends AnySchema,
  T,
  Owned extends string,
  Data,
  Values,
  Context,
> extends MutationOptions<S, Data, Values, Context> {
  /** The relationships whose targets are edited with their parent, with dots for depth. */
  readonly owned?: readonly IncludePath<S, T, Owned>[]
  /** Sends each save as one request of the Atomic Operations extension. */
  readonly atomic?: boolean
  /** A save takes the place of the unsent ones before it, and starts their `delay` again. */
  readonly coalesce?: boolean
  /** The route of the resource itself, or with `atomic` that of the request. */
  readonly path?: string | ((values: Values) => string)
}

/** What `useSave` returns. */
export type SaveResult<Data, Values, Context = unknown> = WriteResult<Data, Values, Context> & {
  /** After a lock version's conflict, sends the refused changes on the newest version. */
  readonly saveAnyway: () => void
}

/** The type of `useSave`. `O` is `owned`, and `I`, `E` and `F` are `include`, `expand` and `fields`. */
export type UseSave<S extends AnySchema> = <
  T extends TypeName<S>,
  Given extends Showing<NoInfer<Family<S, T>> & string, O> | null | undefined,
  const O extends string = never,
  const I extends string = never,
  const E extends string = never,
  const F extends Fieldsets<S> = Empty,
  Context = unknown,
>(
  type: T,
  resource: Given,
  options?: Omit<ResourceOptions<S, NoInfer<T>, I, E, F>, 'path'> &
    SaveOptions<
      S,
      NoInfer<T>,
      O,
      NoInfer<Written<S, T, I | E, F>>,
      NoInfer<ValuesFor<S, T, Given, O>>,
      Context
    >,
) => SaveResult<Written<S, T, I | E, F>, ValuesFor<S, T, Given, O>, Context>

/** The form hooks for one client, typed by its schema. */
export interface Forms<S extends AnySchema> {
  /** Saves what a form has changed in a resource and in the rows that it owns. With `null`, its first save creates one. */
  readonly useSave: UseSave<S>
}
