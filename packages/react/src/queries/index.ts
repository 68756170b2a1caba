export { createQueries } from './create-queries'
export type { CollectionQuery, Queries, ResourceQuery } from './queries-type'
