import type { CreateInput, UpdateInput, WriteInputs } from '../schema/input-types'
import type { Fieldsets } from '../schema/path-types'
import type { ResourceOf, Written } from '../schema/resource-type'
import type { AnySchema, Empty, IsMany, RelationshipName, Schema, TargetOf, TypeName } from '../schema/types'
import type { Transaction } from './atomic'
import type { CallOptions, RawBody, ReadOptions, RequestOptions, ResourceOptions } from './options'
import type { Page } from './page'
import type { ReadResult, Result } from './results'

type RelatedResult<S extends AnySchema, Many, Item> = Many extends true
  ? Page<S, Item>
  : ReadResult<S, Item | null>

type PlainWrite<S extends AnySchema, Action extends keyof WriteInputs<S, never>> = <T extends TypeName<S>>(
  type: T,
  input: NoInfer<WriteInputs<S, T>[Action]>,
  options?: RequestOptions,
) => Promise<Result<S, undefined>>

/** A typed JSON:API client. It holds no cache, so it serves scripts, route loaders and servers too. */
export interface Client<S extends AnySchema = Schema> {
  /** Carries the schema's type. It does not exist at run time. */
  readonly '~schema'?: S

  /** Reads one resource from a route with no id: `get('people', { path: 'me' })`. */
  get<
    T extends TypeName<S>,
    const I extends string = never,
    const E extends string = never,
    const F extends Fieldsets<S> = Empty,
  >(
    type: T,
    options: ReadOptions<S, NoInfer<T>, I, E, F> & { readonly path: string },
  ): Promise<ReadResult<S, ResourceOf<S, T, I | E, F> | null>>
  /** Reads one resource. `data` is `null` only if the server says so: a 404 is an error. */
  get<
    T extends TypeName<S>,
    const I extends string = never,
    const E extends string = never,
    const F extends Fieldsets<S> = Empty,
  >(
    type: T,
    id: string,
    options?: ReadOptions<S, NoInfer<T>, I, E, F>,
  ): Promise<ReadResult<S, ResourceOf<S, T, I | E, F> | null>>

  /**
   * Reads resources by `filter[id]` or the client's `byIds`, in the order of `ids`. One that the server does not
   * return is left out.
   *
   * It sends up to 100 ids a request, fewer where the URL would pass `maxUrlLength`, and follows pages until all are
   * found. An id with a comma gets a request of its own. So does each missing id if the server ignores the filter,
   * unless the call has a `filter` or `path`.
   */
  getMany<
    T extends TypeName<S>,
    const I extends string = never,
    const E extends string = never,
    const F extends Fieldsets<S> = Empty,
  >(
    type: T,
    ids: readonly string[],
    options?: ReadOptions<S, NoInfer<T>, I, E, F>,
  ): Promise<ReadResult<S, readonly ResourceOf<S, T, I | E, F>[]>>

  /** Reads the first page of a list. */
  list<
    T extends TypeName<S>,
    const I extends string = never,
    const E extends string = never,
    const F extends Fieldsets<S> = Empty,
    const O extends string = never,
  >(
    type: T,
    options?: ReadOptions<S, NoInfer<T>, I, E, F, O>,
  ): Promise<Page<S, ResourceOf<S, T, I | E, F>>>

  /** Reads a relationship's `related` route. A to-many pages like a list. */
  related<
    T extends TypeName<S>,
    Name extends RelationshipName<S, T>,
    const I extends string = never,
    const E extends string = never,
    const F extends Fieldsets<S> = Empty,
    const O extends string = never,
  >(
    type: T,
    id: string,
    name: Name,
    options?: ReadOptions<S, NoInfer<TargetOf<S, T, Name>>, I, E, F, O>,
  ): Promise<RelatedResult<S, IsMany<S, T, Name>, ResourceOf<S, TargetOf<S, T, Name>, I | E, F>>>

  /** Creates a resource. `data` is what was sent, with the server's response over it. */
  create<
    T extends TypeName<S>,
    const I extends string = never,
    const E extends string = never,
    const F extends Fieldsets<S> = Empty,
  >(
    type: T,
    input: NoInfer<CreateInput<S, T>>,
    options?: ResourceOptions<S, NoInfer<T>, I, E, F>,
  ): Promise<Result<S, Written<S, T, I | E, F>>>

  /** Sends exactly the fields given. `data` is what was sent, with the server's response over it. */
  update<
    T extends TypeName<S>,
    const I extends string = never,
    const E extends string = never,
    const F extends Fieldsets<S> = Empty,
  >(
    type: T,
    input: NoInfer<UpdateInput<S, T>>,
    options?: ResourceOptions<S, NoInfer<T>, I, E, F>,
  ): Promise<Result<S, Written<S, T, I | E, F>>>

  /** Deletes a resource. */
  readonly delete: PlainWrite<S, 'delete'>
  /** Adds to a to-many relationship: `addRelated('articles', { id, tags })`. */
  readonly addRelated: PlainWrite<S, 'addRelated'>
  /** Removes from a to-many relationship. */
  readonly removeRelated: PlainWrite<S, 'removeRelated'>
  /** Replaces a to-one or to-many relationship. */
  readonly replaceRelated: PlainWrite<S, 'replaceRelated'>

  /** Sends several writes that succeed or fail together. `data` has one entry for each operation. */
  atomic(build: (tx: Transaction<S>) => void, options?: RequestOptions): Promise<Result<S, AtomicResults<S>>>

  /** Calls any other route below `baseUrl`. `options.body` is a document or a `RawBody`, and is sent as it is. */
  request(
    method: string,
    path: string,
    options?: Omit<CallOptions, 'path' | 'pagination'> & { readonly body?: object | RawBody },
  ): Promise<Result<S, ResourceOf<S, TypeName<S>> | readonly ResourceOf<S, TypeName<S>>[] | null | undefined>>
}

/** In the order of the operations: a resource for each create or update, and `undefined` for the others. */
export type AtomicResults<S extends AnySchema> = readonly (
  { [T in TypeName<S>]: Written<S, T> }[TypeName<S>] | undefined
)[]
