import { useMutation } from './api'

type Toast = (text: string, actions: { undo: () => void }) => void

export function DeleteButton({ id, toast }: { id: string; toast: Toast }) {
  const remove = useMutation('items', 'delete', { delay: 5000 })
  const onClick = () => {
    remove.mutate({ id })
    toast('Deleted', { undo: () => remove.cancel({ id }) })
  }
  return <button onClick={onClick}>Delete</button>
}
