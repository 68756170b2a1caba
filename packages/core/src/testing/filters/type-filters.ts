import { familyOf } from '../../schema/model'
import type { Backend } from '../backend'
import { makeTest } from './filter-rows'
import type { Test } from './scope'

/**
 * Takes out each `filter[type]`, where the dialect has those. Its test passes the resources of any other type.
 */
export function takeTypeFilters(
  backend: Backend,
  search: URLSearchParams,
): { tests: Test[]; rest: URLSearchParams } {
  const { model, dialect } = backend
  const { readTypeFilter } = dialect
  if (!readTypeFilter) return { tests: [], rest: search }

  const rest = new URLSearchParams()
  const tests: Test[] = []
  for (const [parameter, text] of search) {
    const type = /^filter\[([^\]]+)\]$/.exec(parameter)?.[1]
    if (type && model.shapes.has(type)) {
      const passes = makeTest(backend, [type], (scope) => readTypeFilter(text, parameter, scope))
      tests.push((row) => !familyOf(model, type).includes(row.type) || passes(row))
    } else rest.append(parameter, text)
  }
  return { tests, rest }
}
