import { getMember, isArray, isObject } from '../../document/members'
import type { ErrorObject } from '../../document/types'
import { parseInstant } from '../../schema/dates'
import { familiesOf, walkPath, type Model } from '../../schema/model'
import type { Field } from '../../schema/shapes'
import { inherited } from '../../server/options'
import { problem, refusal } from '../../server/refusal'
import type { Backend, CustomFilter } from '../backend'
import type { ListFilter } from '../list-query'
import type { Row } from '../tables'
import { compareValues, valuesAt, type Comparable } from '../values'

type Test = (row: Row) => boolean

type Report = (detail: string) => void

const ORDERINGS: Readonly<Record<string, (order: number) => boolean>> = {
  lt: (order) => order < 0,
  lte: (order) => order <= 0,
  gt: (order) => order > 0,
  gte: (order) => order >= 0,
}

export function isOperator(name: string): boolean {
  return Object.hasOwn(ORDERINGS, name) || ['eq', 'ne', 'contains'].includes(name)
}

/** The filter of this name that the options give a type, or else its nearest base. */
export function customFilter(
  { model, options }: Backend,
  type: string,
  name: string,
): CustomFilter | undefined {
  return inherited(model, type, (owner) => getMember(getMember(options.filters, owner), name))
}

/** The rows that pass every filter. A filter that the mock does not know is a 400, so that a typo cannot pass for "all". */
export function filterRows(
  backend: Backend,
  types: readonly string[],
  rows: Row[],
  filter: ListFilter,
): Row[] {
  const errors: ErrorObject[] = []
  const tests = Object.entries(filter).flatMap(([name, given = '']): Test[] => {
    const fields = fieldsAlong(backend.model, types, name)
    const key = name
      .split('.')
      .map((step, index) => fields?.[index]?.key ?? step)
      .join('.')
    const reportAt =
      (suffix: string): Report =>
      (detail) =>
        errors.push(problem(400, detail, { parameter: `filter[${key}]${suffix}` }))

    const custom = (type: string) => customFilter(backend, type, name)
    if (familiesOf(backend.model, types).some(custom)) {
      if (!isObject(given)) return [(row) => custom(row.type)?.(row, String(given), backend.db) ?? false]
      reportAt('')(`filter[${key}] takes a value, and no further brackets`)
      return []
    }
    if (!fields) {
      reportAt('')(`${types.join(' or ')} has no field or custom filter "${name}"`)
      return []
    }
    const steps = name.split('.')
    return Object.entries(isObject(given) ? given : { eq: given }).map(([operator, texts]) => {
      const report = reportAt(isObject(given) ? `[${operator}]` : '')
      const passes = matcher(operator, texts, fields[steps.length - 1], report)
      return (row) => passes(valuesAt(backend, row, steps))
    })
  })
  if (errors.length > 0) throw refusal(errors)
  return tests.reduce((kept, test) => kept.filter(test), rows)
}

/** The field of each step, but for a last `id`. It is `undefined` for a path that leads nowhere. */
function fieldsAlong(model: Model, types: readonly string[], path: string): Field[] | undefined {
  const steps = path.split('.')
  const endsInId = steps.at(-1) === 'id'
  const fields = walkPath(model, types, endsInId ? steps.slice(0, -1) : steps).map(([field]) => field)
  return fields.every((field) => field && (!endsInId || field.targets)) ? (fields as Field[]) : undefined
}

function matcher(
  operator: string,
  texts: unknown,
  field: Field | undefined,
  report: Report,
): (values: Comparable[]) => boolean {
  const ordering = getMember(ORDERINGS, operator)
  if (!isArray(texts) || !isOperator(operator)) {
    report(
      `Expected one of the operators eq, ne, lt, lte, gt, gte and contains with a value, got "${operator}"`,
    )
    return () => false
  }
  const text = texts.join()
  if (operator === 'contains')
    return (values) => values.some((value) => String(value).toLowerCase().includes(text.toLowerCase()))
  if (ordering) {
    const bound = readValue(text, field, report)
    return (values) => values.some((value) => ordering(compareValues(value, bound)))
  }
  const items = text.split(',')
  // Each whole text counts too, as a title may have a comma in it.
  const wanted = new Set([
    text,
    ...texts,
    ...items.map((item) => item && String(readValue(item, field, report))),
  ])
  return (values) =>
    (operator === 'eq') ===
    (values.length === 0 ? wanted.has('') : values.some((value) => wanted.has(String(value))))
}

function readValue(text: string, field: Field | undefined, report: Report): Comparable {
  if (!field || field.targets) return text
  const { kind, expects } = field.codec
  const number = text.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined
  let value: Comparable | undefined = text
  if (kind === 'number') value = number
  else if (kind === 'boolean') value = getMember({ true: true, false: false }, text)
  else if (kind === 'unix' && number !== undefined) value = number * 1000
  else if (kind === 'date' || kind === 'unix') value = parseInstant(text)?.getTime()
  if (value === undefined) report(`${field.key}: expected ${expects}, got "${text}"`)
  return value ?? text
}
