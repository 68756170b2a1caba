import * as is from '../filters/operators'
import { BY_OFFSET } from '../pagers'
import { withoutNulls, type Dialect } from './dialect'

/** Fortune.js with its JSON:API serializer. */
export const fortune: Dialect = {
  defaults: () => ({ pageSize: 1000 }),
  takesIdsInPath: true,
  operators: {
    ...is.STANDARD_OPERATORS,
    min: is.gte,
    max: is.lte,
    exists: is.not(is.isEmptyIf),
    'fuzzy-match': is.ignoringCase(is.contains),
  },
  pagers: [BY_OFFSET],
  describeList({ rows, total, links }, { action }) {
    if (action === 'related') return {}
    return { meta: { count: total }, links: rows.length < total ? withoutNulls(links) : undefined }
  },
}
