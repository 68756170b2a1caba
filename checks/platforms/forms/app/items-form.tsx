import type { SaveValues } from '@sideload/react/forms'
import { useFieldArray, useForm, type Path } from 'react-hook-form'
import { useSave, type Order, type schema } from './api'

type Values = SaveValues<typeof schema, 'orders', 'items'>

export function ItemsForm({ order }: { order: Order }) {
  const form = useForm<Values>({ defaultValues: { items: order.items } })
  const { fields, append, remove } = useFieldArray({ control: form.control, name: 'items' })
  const save = useSave('orders', order, {
    owned: ['items'],
    onError({ fieldErrors = {} }) {
      for (const [path, messages] of Object.entries(fieldErrors))
        form.setError(path as Path<Values>, { message: messages?.join(' ') })
    },
  })
  return (
    <form onSubmit={form.handleSubmit((values) => save.mutate(values))}>
      {fields.map((field, index) => (
        <p key={field.id}>
          <input aria-label="Name" {...form.register(`items.${index}.name`)} />
          <input
            aria-label="Quantity"
            {...form.register(`items.${index}.quantity`, { valueAsNumber: true })}
          />
          <button type="button" onClick={() => remove(index)}>
            Remove
          </button>
          {form.formState.errors.items?.[index]?.quantity?.message}
        </p>
      ))}
      <button type="button" onClick={() => append({ lid: crypto.randomUUID(), name: '', quantity: 1 })}>
        Add
      </button>
      <button>Save</button> <span role="status">{save.error?.message ?? (save.isSuccess && 'Saved')}</span>
    </form>
  )
}
