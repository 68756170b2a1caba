import { isArray, isObject } from '../../document/members'
import { allOf, type Filters, type FilterScope, type ListFilter, type Test } from './scope'

/** Reads `filter[title]=a` and `filter[age][lt]=40`. A row must pass them all. */
export function readBrackets({ filter, params }: Filters, scope: FilterScope): Test {
  refuseRawFilter(params, scope)
  return allOf(Object.entries(filter).map(([name, given]) => readBracket(name, given, scope)))
}

/** Ignoring `filter=…` would respond with the wrong rows. */
export function refuseRawFilter(params: URLSearchParams, scope: FilterScope): void {
  if (params.has('filter')) scope.refuse('The mock takes filters as filter[name]', 'filter')
}

/** Reads one member of `filter`, with each operator that it has. */
export function readBracket(path: string, given: ListFilter[string], scope: FilterScope): Test {
  const parameter = `filter[${scope.wirePath(path)}]`
  if (!isObject(given))
    return scope.compare({ path, operator: '', texts: textsOf(given), isEquality: true, parameter })

  const tests = Object.entries(given).map(([operator, texts]) => {
    const place = `${parameter}[${operator}]`
    if (!isArray(texts)) return scope.refuse(`${place} takes a value, and no further brackets`, place)
    const isEquality = operator === 'in'
    const isForCustom = scope.custom(path, '') && !scope.custom(`${path}.${operator}`, '')
    if (isForCustom && !isEquality)
      return scope.refuse(`${parameter} takes a value, and no further brackets`, parameter)
    return scope.compare({ path, operator, texts: textsOf(texts), isEquality, parameter: place })
  })
  return allOf(tests)
}

/** The values of a parameter. A list may also come with indexes: `value[0]=a&value[1]=b`. */
export function textsOf(given: unknown): string[] {
  if (isObject(given)) return Object.values(given).flatMap(textsOf)
  return isArray(given) ? given.map(String) : []
}
