import { useSave, type Order } from './api'

export function Memo({ order }: { order: Order }) {
  const save = useSave('orders', order, { delay: 500, coalesce: true })
  return (
    <label>
      Memo{' '}
      <textarea defaultValue={order.memo} onChange={({ target }) => save.mutate({ memo: target.value })} />
      <span role="status">{save.isPending ? 'Saving…' : save.error?.message}</span>
    </label>
  )
}
