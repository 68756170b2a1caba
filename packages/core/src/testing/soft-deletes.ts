import { getMember } from '../document/members'
import { shapeOf } from '../server/options'
import type { Backend } from './backend'
import type { Test } from './filters/scope'

/**
 * Passes the resources that are not soft-deleted. A request asks for the others by
 * a filter on that attribute, or by one with "trashed" in its name, as Laravel's `withTrashed` and `onlyTrashed` have.
 */
export function withoutSoftDeleted({ model, options }: Backend, search: URLSearchParams): Test {
  const { softDeleteFields: keys = [] } = options
  const filters = [...search.keys()].flatMap((name) => /^filter\[([^\]]+)\]/.exec(name)?.[1] ?? [])
  if (filters.some((name) => /trashed/i.test(name) || keys.includes(name))) return () => true
  return (row) =>
    keys.every((key) => {
      const field = shapeOf(model, row.type).byKey.get(key)
      return !field || !getMember(row, field.name)
    })
}
