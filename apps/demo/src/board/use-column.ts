import { ARTICLE_PARTS, MY_ID, useCollection, type Status } from '../api'

/** With `live`, a write moves an article from one column to another and changes both totals, offline too. */
export const useColumn = (status: Status) =>
  useCollection('articles', {
    include: ARTICLE_PARTS,
    filter: { author: MY_ID, status },
    sort: ['position'],
    page: { size: 8 },
    live: true,
  })

export type ColumnQuery = ReturnType<typeof useColumn>
