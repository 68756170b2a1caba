// Each dialect reads its own filter syntax into comparisons of a path, an operator and some texts. This file turns a
// comparison into a test of rows. A custom filter comes first: `'title.regex'` serves that operator, and `title` serves
// equality. What is neither custom nor known is a 400, so that a typo cannot pass for "all".

import { getMember } from '../../document/members'
import type { ErrorObject } from '../../document/types'
import { parseInstant } from '../../schema/dates'
import { familiesOf, walkPath, type Model } from '../../schema/model'
import type { Field } from '../../schema/shapes'
import { isWriteOnly } from '../../server/fields'
import { inherited } from '../../server/options'
import { followKeys } from '../../server/parse-query'
import { problem, refusal } from '../../server/refusal'
import type { Backend, CustomFilter } from '../backend'
import type { Row } from '../tables'
import { isStructured, rowsAt, valuesAt, type Comparable } from '../values'
import { readBrackets } from './brackets'
import type { Operands } from './operators'
import type { Comparison, Filters, FilterScope, Test } from './scope'

/** The filter of this name that the options give a type, or else its nearest base. */
export function customFilter(
  { model, options }: Backend,
  type: string,
  name: string,
): CustomFilter | undefined {
  return inherited(model, type, (owner) => getMember(getMember(options.filters, owner), name))
}

/** The rows that pass a request's filters. */
export function filterRows(backend: Backend, types: readonly string[], rows: Row[], filters: Filters): Row[] {
  const { readFilters = readBrackets } = backend.dialect
  return rows.filter(makeTest(backend, types, (scope) => readFilters(filters, scope)))
}

/** Gives the test that `read` makes, or throws all that it refused. */
export function makeTest(
  backend: Backend,
  types: readonly string[],
  read: (scope: FilterScope) => Test,
): Test {
  const errors: ErrorObject[] = []
  const test = read(createScope(backend, types, errors))
  if (errors.length > 0) throw refusal(errors)
  return test
}

function createScope(backend: Backend, types: readonly string[], errors: ErrorObject[]): FilterScope {
  const { model, tables, db, dialect } = backend

  function refuse(detail: string, parameter: string): Test {
    errors.push(problem(400, detail, { parameter }))
    return () => false
  }

  function refuseUnknown(detail: string, name: string, parameter: string): Test {
    const option = `filters: { '${types[0]}': { '${name}': (resource, value) => … } }`
    return refuse(`${detail}. If your server has it, give the mock ${option}`, parameter)
  }

  function custom(name: string, value: string): Test | undefined {
    const filterOf = (type: string) => customFilter(backend, type, name)
    if (!familiesOf(model, types).some(filterOf)) return undefined
    return (row) => filterOf(row.type)?.(row, value, db) ?? false
  }

  function compare({ path, operator, texts, isEquality, parameter }: Comparison): Test {
    const steps = toNames(model, types, path)
    const name = steps.join('.')
    const customNames = [name, path].flatMap((one) => [
      ...(operator ? [`${one}.${operator}`] : []),
      ...(isEquality ? [one] : []),
    ])
    const own = customNames.map((one) => custom(one, texts.join())).find(Boolean)
    if (own) return own

    const fields = fieldsAlong(model, types, steps)
    if (!fields) {
      const detail = `${types.join(' or ')} has no field or custom filter "${name}"`
      return refuseUnknown(detail, isEquality ? name : `${name}.${operator}`, parameter)
    }
    if (fields.some(isWriteOnly))
      return refuse(`${types.join(' or ')} cannot be filtered by "${path}"`, parameter)
    const makeCheck = getMember(dialect.operators, operator)
    if (!makeCheck) {
      const known = Object.keys(dialect.operators).filter(Boolean).join(', ')
      const detail = `Expected one of the operators ${known}, got "${operator}"`
      return refuseUnknown(detail, `${name}.${operator}`, parameter)
    }
    const passes = makeCheck(operandsFor(fields[steps.length - 1], texts, parameter))
    return (row) => passes(valuesAt(backend, row, steps))
  }

  function operandsFor(field: Field | undefined, texts: readonly string[], parameter: string): Operands {
    const attribute = field?.targets ? undefined : field
    const kind = attribute?.codec.kind
    return {
      texts,
      isText: kind !== 'number' && kind !== 'boolean' && kind !== 'date' && kind !== 'unix',
      refuse: (detail) => refuse(detail, parameter),
      read(text) {
        if (!attribute) return text
        const value = readValue(dialect.rewriteOperand?.(text, attribute) ?? text, attribute.codec.kind)
        if (value === undefined)
          refuse(`${attribute.key}: expected ${attribute.codec.expects}, got "${text}"`, parameter)
        return value ?? text
      },
    }
  }

  return {
    model,
    types,
    compare,
    custom,
    refuse,
    rowsOf: (type) => tables.list(type),
    customOrRefuse: (name, value, parameter) =>
      custom(name, value) ?? refuseUnknown(`The mock does not have "${name}"`, name, parameter),
    linksTo(path, parameter, read) {
      const steps = toNames(model, types, path)
      const targets = fieldsAlong(model, types, steps)?.[steps.length - 1]?.targets
      if (!targets)
        return refuse(`"${path}" is no path of relationships from ${types.join(' or ')}`, parameter)
      const test = read(createScope(backend, targets, errors))
      return (row) => rowsAt(backend, row, steps).some(test)
    },
    wirePath(path) {
      const steps = path.split('.')
      const fields = fieldsAlong(model, types, steps)
      return steps.map((step, index) => fields?.[index]?.key ?? step).join('.')
    },
  }
}

/** A path's steps under the app's names, which it may have already. A step that names no field stays as it is. */
function toNames(model: Model, types: readonly string[], path: string): string[] {
  const steps = path.split('.')
  if (fieldsAlong(model, types, steps)) return steps
  const fields = followKeys(model, types, steps)
  return steps.map((step, index) => fields[index]?.name ?? step)
}

/**
 * The field of each step, but for a last `id` and for the members of a JSON attribute.
 * It is `undefined` for a path that leads nowhere.
 */
function fieldsAlong(model: Model, types: readonly string[], steps: readonly string[]): Field[] | undefined {
  const endsInId = steps.at(-1) === 'id'
  const fields: Field[] = []
  for (const [field] of walkPath(model, types, endsInId ? steps.slice(0, -1) : steps)) {
    if (!field || (endsInId && !field.targets)) return undefined
    fields.push(field)
    if (isStructured(field)) break
  }
  return fields
}

function readValue(text: string, kind: string): Comparable | undefined {
  const number = text.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined
  if (kind === 'number') return number
  if (kind === 'boolean') return getMember({ true: true, false: false }, text)
  if (kind === 'unix' && number !== undefined) return number * 1000
  return kind === 'date' || kind === 'unix' ? parseInstant(text)?.getTime() : text
}
