import { useCollection, useMutation } from './api'

/** What a screen of issues would show, and what its buttons would call. */
export function useIssues() {
  const list = useCollection('issues', { include: ['owner'], sort: ['title'], page: { size: 2 } })
  const create = useMutation('issues', 'create')
  const update = useMutation('issues', 'update')
  return {
    rows: list.data?.map(({ title, owner, $pending }) => `${title} (${owner?.name})${$pending ? ' …' : ''}`),
    more: list.appendNext,
    create: (title: string) => create.mutateAsync({ title, openedAt: new Date(), owner: '1' }),
    retitle: (id: string, title: string) => update.mutateAsync({ id, title }),
  }
}
