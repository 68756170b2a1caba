import { useState } from 'react'
import { useSave, type Order } from './api'

export function CustomerForm({ order }: { order: Order }) {
  const [customer, setCustomer] = useState(order.customer)
  const save = useSave('orders', order)
  return (
    <p>
      <input aria-label="Customer" value={customer} onChange={({ target }) => setCustomer(target.value)} />
      <button onClick={() => save.mutate({ customer })}>Save</button>
      <span role="alert">{save.error?.fieldErrors?.customer?.join(' ') ?? save.error?.message}</span>
      {save.error?.status === 409 && <button onClick={save.saveAnyway}>Save anyway</button>}
    </p>
  )
}
