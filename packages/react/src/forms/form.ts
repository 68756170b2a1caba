// One form's baseline, and the writes that it has made. It lasts from the first render with a resource until another
// resource is given.

import type { Identifier, LooseResource } from '@sideload/core'
import {
  flatten,
  keyOf,
  planWrite,
  treeOf,
  type Connection,
  type Members,
  type Store,
  type WritePlan,
} from '@sideload/core/internal'
import type { WriteContext } from '../hooks/use-write'
import type { Caller } from '../writes/plan'
import { Baseline, ROOT } from './baseline'
import { FormWrite } from './form-write'
import type { OwnedTree } from './owned'
import { planSave, type PlannerParts, type Step } from './plan-save'
import { snapshot, versionsIn } from './values'

export interface FormParts {
  readonly connection: Connection
  readonly store: Pick<Store, 'identify' | 'peek' | 'confirmed'>
  readonly type: string
  readonly variant: string | undefined
}

/** What one save gets of its hook. */
export interface SaveContext extends WriteContext {
  readonly owned: OwnedTree
  readonly atomic: boolean
  readonly coalesce: boolean
  readonly hasScope: boolean
}

export class Form {
  /** Whether it is on screen. If so it has what the user typed, and an outbox need not keep a refused write. */
  isOpen = true
  /** The values of the saves that have met a conflict since the last success. */
  refusedValues: Members = {}
  readonly parts: FormParts
  /** As it was first given. It is `null` for a form that creates one. */
  readonly opened: Identifier | null
  readonly #baseline = new Baseline<FormWrite>()
  /** The resource that it edits, and each one that it has tried to create. */
  readonly #roots: Identifier[] = []
  #hasBaseline = false

  constructor(parts: FormParts, opened: Identifier | null) {
    this.parts = parts
    this.opened = snapshot(opened)
    if (opened) this.#roots.push(opened)
  }

  /** For an effect. Returns the function that closes it. */
  open(): () => void {
    this.isOpen = true
    return () => {
      this.isOpen = false
    }
  }

  get openWrites(): FormWrite[] {
    return this.#baseline.openWrites
  }

  get root(): Identifier | undefined {
    return this.#roots.at(-1)
  }

  /** Whether this is its resource, by the temporary id or the real one. */
  edits(resource: Identifier): boolean {
    const { identify } = this
    return this.#roots.some((root) => keyOf(identify(root)) === keyOf(identify(resource)))
  }

  readonly identify: PlannerParts['identify'] = ({ type, id }) => this.parts.store.identify({ type, id })

  /**
   * Starts the writes that make the server equal to these values. They take the place of the unsent ones among
   * `covered`. A create stays, as other writes and hooks may have its temporary id.
   */
  write(
    values: Members,
    context: SaveContext,
    caller: Partial<Caller>,
    covered: readonly FormWrite[],
  ): FormWrite[] {
    const isReplaceable = ({ isUnsent, steps }: FormWrite): boolean =>
      isUnsent && steps.every(({ action }) => action !== 'create')
    const replaced = covered.filter(isReplaceable)
    const steps = this.#plan(values, context, replaced)
    const groups = context.atomic && steps.length > 0 ? [steps] : steps.map((step) => [step])
    const plans = groups.map((group) => this.#planOf(group, context))

    const created = steps.find(({ action, row }) => action === 'create' && row.name === ROOT)
    if (created) this.#roots.push(created.row)
    // One at a time, so that rows are made in the form's order, and none is written while its parent is.
    const needsScope = context.owned.size > 0 && !context.hasScope
    const scope = needsScope ? { scope: `useSave ${keyOf(this.#roots[0]!)}` } : {}
    const writes = groups.map((group, index) => {
      const [first] = group
      const coalesce = context.coalesce && !context.atomic && first!.action === 'update'
      const write = context.start(
        { ...plans[index]!, coalesce, ...scope },
        { ...caller, changes: first!.input, isGone: () => !this.isOpen },
      )
      return new FormWrite(write, group, (resource) => this.versionsIn(resource))
    })
    for (const write of writes) this.#baseline.add(write)
    // Only now, so that an outbox is never without the user's text.
    for (const write of replaced) {
      write.isReplaced = true
      write.cancel()
    }
    return writes
  }

  /** A resource's lock versions, by name. */
  versionsIn(resource: Identifier & Members): Members {
    return versionsIn(this.parts.connection.model, resource.type, resource)
  }

  /** The lock versions that the cache has from the server. */
  cachedVersions(resource: Identifier): Members {
    const { connection, store, variant } = this.parts
    const confirmed = store.confirmed({ ...this.identify(resource), variant })
    return confirmed ? this.versionsIn(flatten(connection.model, confirmed)) : {}
  }

  /** Has later saves send these lock versions. */
  takeVersions(resource: Identifier, versions: Members): void {
    this.#baseline.learn(resource, versions)
  }

  /** A resource as it shows now. */
  peek(resource: Identifier, paths: Pick<WritePlan, 'include' | 'expand'> = {}): LooseResource | undefined {
    const { connection, store, variant } = this.parts
    return store.peek({ ...this.identify(resource), variant }, treeOf(connection.model, undefined, paths))
  }

  #plan(values: Members, { owned }: SaveContext, without: readonly FormWrite[]): Step[] {
    const { connection, type } = this.parts
    const { model } = connection
    if (this.opened && !this.#hasBaseline) this.#baseline.show(model, this.opened, owned, { name: ROOT })
    this.#hasBaseline = true
    const parts: PlannerParts = {
      model,
      rows: this.#baseline.rows(without),
      identify: this.identify,
      peek: (resource) => this.peek(resource),
      adopt: (resource, place) => this.#baseline.show(model, resource, new Map(), place),
      encode: (action, { type }, input) => planWrite(connection, { type, action }, input, {}).operations[0]!,
    }
    return planSave(parts, type, owned, values)
  }

  /** `path`, `include` and `fields` are for the form's own resource, and not for its rows. */
  #planOf(steps: readonly Step[], { options, atomic }: SaveContext): WritePlan {
    const { connection } = this.parts
    const { params, variant, path, include, expand, fields } = options
    const operations = steps.map(({ operation }) => operation)
    // An empty transaction gives the options of an atomic request, and refuses if the client sends none.
    if (atomic)
      return { ...planWrite(connection, undefined, () => {}, { params, variant, path }), operations }
    const { route, row } = steps[0]!
    return {
      type: route,
      operations,
      params,
      variant,
      ...(row.name === ROOT && { path, include, expand, fields }),
    }
  }
}
