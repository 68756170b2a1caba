import { SideloadError, type Identifier } from '@sideload/core'
import {
  badInput,
  connectionOf,
  isIdentifier,
  isObject,
  treeOf,
  type CallOptions,
  type Members,
} from '@sideload/core/internal'
import { useQueryClient } from '@tanstack/react-query'
import { useEffect, useMemo, useRef, useState } from 'react'
import { getBinding } from '../cache/get-binding'
import { useLatest } from '../hooks/use-latest'
import { useWrite, type LooseWriteOptions, type WriteKind } from '../hooks/use-write'
import { Form, type FormParts } from './form'
import { ownedTree } from './owned'
import { Save } from './save'
import { mergeValues, snapshot } from './values'

/** A client, without the schema's types. */
export interface LooseClient {
  get(type: string, id: string, options: CallOptions): Promise<{ readonly data: Identifier & Members }>
}

interface LooseSaveOptions extends LooseWriteOptions {
  readonly owned?: readonly string[]
  readonly atomic?: boolean
}

/** The newest save of each form. */
const latestSaves = new WeakMap<Form, Save>()

export function useSave(
  client: LooseClient,
  type: string,
  resource: Identifier | null | undefined,
  { owned, atomic = false, ...options }: LooseSaveOptions = {},
): unknown {
  const connection = connectionOf(client)
  const { store, queries } = getBinding(useQueryClient(), connection)
  const tree = ownedTree(connection.model, type, owned)
  if (resource && !isIdentifier(resource)) throw badInput(`useSave ${type}`, 'a resource, or null', resource)
  const form = useForm({ connection, store, type, variant: options.variant }, resource)
  /** Set while `saveAnyway` calls `mutate`. */
  const isOverruling = useRef(false)

  const start: WriteKind['start'] = (values, hook) => {
    if (!form || resource === undefined)
      throw new SideloadError(`useSave ${type}: the resource has not loaded. To create one, pass null`)
    if (!isObject(values)) throw badInput(`useSave ${type}`, 'an object of values', values)
    treeOf(connection.model, { type }, hook.options) // Refuses a bad `include` before anything shows.
    const { params, variant, headers, context, coalesce = false, scope } = options
    const { clearCount } = queries
    const save = new Save(
      {
        form,
        context: { ...hook, owned: tree, atomic, coalesce, hasScope: scope !== undefined },
        latest: () => latestSaves.get(form),
        isLoggedOut: () => queries.clearCount !== clearCount,
        fetch: async (route, id, path) =>
          (await client.get(route, id, { path, params, variant, headers, context })).data,
      },
      snapshot(values),
      (isOverruling.current && latestSaves.get(form)?.conflicts) || [],
    )
    latestSaves.set(form, save)
    return save
  }
  const result = useWrite(connection, { names: [type, 'save'], start }, options)

  // The errors of one resource's form are not those of the next.
  const { reset } = result
  const lastForm = useRef(form)
  useEffect(() => {
    if (lastForm.current !== form) reset()
    lastForm.current = form
  }, [form, reset])

  const latest = useLatest({ form, result, tree })
  const actions = useMemo(
    () => ({
      saveAnyway(): void {
        const { form, result, tree } = latest()
        const save = form && latestSaves.get(form)
        if (!save) return
        isOverruling.current = true
        result.mutate(mergeValues(form.refusedValues, save.values, tree))
        isOverruling.current = false
      },
      cancel(named?: { readonly id?: string }): boolean {
        const { form, result } = latest()
        const isOwn = named?.id !== undefined && form?.edits({ type: form.parts.type, id: named.id })
        if (!form || !isOwn) return result.cancel(named)
        const unsent = form.openWrites.filter(({ isUnsent }) => isUnsent)
        for (const write of unsent) write.cancel()
        return unsent.length > 0
      },
    }),
    [latest],
  )
  return { ...result, ...actions }
}

/** The same form for as long as the resource is the same, or is loading, or is the one that the form has created. */
function useForm(parts: FormParts, resource: Identifier | null | undefined): Form | undefined {
  const create = (): Form | undefined => (resource === undefined ? undefined : new Form(parts, resource))
  const [state, setState] = useState(() => ({ form: create(), isNull: resource === null }))
  let { form } = state
  if (resource !== undefined) {
    const isNull = resource === null
    const hasSameParts = Object.entries(parts).every(
      ([name, part]) => form?.parts[name as keyof FormParts] === part,
    )
    const isSame = hasSameParts && (isNull ? state.isNull : form!.edits(resource))
    if (!isSame) form = create()
    if (!isSame || isNull !== state.isNull) setState({ form, isNull })
  }

  useEffect(() => form?.open(), [form])
  return form
}
