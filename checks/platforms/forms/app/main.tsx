import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { StrictMode, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { useResource } from './api'
import { CustomerForm } from './customer-form'
import { DeleteButton } from './delete-button'
import { ItemsForm } from './items-form'
import { Memo } from './memo'

const FORMS = { '#customer': CustomerForm, '#items': ItemsForm, '#memo': Memo }

/** Order 1, and the form that the address names. */
function Page() {
  const { data: order } = useResource('orders', '1', { include: ['items'] })
  const [toast, setToast] = useState<{ undo: () => void }>()
  const Form = FORMS[location.hash as keyof typeof FORMS]
  if (!order) return null
  return (
    <>
      <h1>{order.customer}</h1>
      <ul aria-label="Items">
        {order.items.map(({ $key, id, name, quantity }) => (
          <li key={$key}>
            {quantity} {name} {!Form && <DeleteButton id={id} toast={(_, actions) => setToast(actions)} />}
          </li>
        ))}
      </ul>
      {Form && <Form key={order.$key} order={order} />}
      {toast && <button onClick={toast.undo}>Undo</button>}
    </>
  )
}

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <QueryClientProvider client={new QueryClient()}>
      <Page />
    </QueryClientProvider>
  </StrictMode>,
)
