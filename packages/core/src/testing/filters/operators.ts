// The comparisons that servers have in common. A dialect lists them under its own names, as in
// `{ not_prefix: differs(ignoringCase(startsWith)) }`.

import { compareValues, type Comparable } from '../values'

/** What a filter compares a field with. */
export interface Operands {
  readonly texts: readonly string[]
  /** Whether the field holds text or ids, and not numbers, dates or booleans. */
  readonly isText: boolean
  /** A text as the field would hold it. One that does not fit refuses the request. */
  readonly read: (text: string) => Comparable
  readonly refuse: (detail: string) => void
}

/** Makes the test of a field's values. A `null` has none, and a path through a to-many may have several. */
export type Operator = (operands: Operands) => (values: readonly Comparable[]) => boolean

/** A dialect's operators by name. The one under `''` serves a filter that names none. */
export type Operators = Readonly<Record<string, Operator>>

/** Passes where any value matches any operand. */
function comparing(matches: (value: Comparable, operand: Comparable) => boolean): Operator {
  return ({ texts, read }) => {
    const operands = texts.map(read)
    return (values) => values.some((value) => operands.some((operand) => matches(value, operand)))
  }
}

/** The same for a part of a text, which need not be a value that the field could hold. */
export function searching(matches: (value: string, part: string) => boolean): Operator {
  return ({ texts }) =>
    (values) =>
      values.some((value) => texts.some((part) => matches(String(value), part)))
}

export const equals: Operator = ({ texts, read }) => {
  const wanted = new Set(texts.map((text) => String(read(text))))
  return (values) => values.some((value) => wanted.has(String(value)))
}

export const lt = comparing((value, bound) => compareValues(value, bound) < 0)
export const lte = comparing((value, bound) => compareValues(value, bound) <= 0)
export const gt = comparing((value, bound) => compareValues(value, bound) > 0)
export const gte = comparing((value, bound) => compareValues(value, bound) >= 0)

export const contains = searching((value, part) => value.includes(part))
export const startsWith = searching((value, part) => value.startsWith(part))
export const endsWith = searching((value, part) => value.endsWith(part))

/** Both bounds are within. */
export const between: Operator = (operands) => {
  const { texts, refuse } = operands
  if (texts.length !== 2) refuse(`Expected the two ends of a range, got ${texts.length} values`)
  const isAbove = gte({ ...operands, texts: texts.slice(0, 1) })
  const isBelow = lte({ ...operands, texts: texts.slice(1) })
  return (values) => values.some((value) => isAbove([value]) && isBelow([value]))
}

/** `null`, or an empty to-many. It takes no operand. */
export const isEmpty: Operator = () => (values) => values.length === 0

/** Whether a field is empty, where the operand says which is wanted: `isnull=false`. */
export const isEmptyIf: Operator = ({ texts, refuse }) => {
  const flag = texts.join()
  if (!/^(true|false|1|0)$/i.test(flag)) refuse(`Expected true or false, got "${flag}"`)
  const wantsEmpty = /^(true|1)$/i.test(flag)
  return (values) => (values.length === 0) === wantsEmpty
}

/** The opposite, which an empty field passes too. */
export function not(operator: Operator): Operator {
  return (operands) => {
    const passes = operator(operands)
    return (values) => !passes(values)
  }
}

/** The opposite as SQL has it: some value fails, so a `null` neither equals nor differs. */
export function differs(operator: Operator): Operator {
  return (operands) => {
    const passes = operator(operands)
    return (values) => values.some((value) => !passes([value]))
  }
}

export function ignoringCase(operator: Operator): Operator {
  const lower = (value: Comparable): Comparable => (typeof value === 'string' ? value.toLowerCase() : value)
  return (operands) => {
    const passes = operator({ ...operands, texts: operands.texts.map((text) => text.toLowerCase()) })
    return (values) => passes(values.map(lower))
  }
}

/** Reads `a,b` as two operands. The whole counts too, as a title may have a comma in it. */
export function commaSeparated(operator: Operator, split = (text: string) => text.split(',')): Operator {
  return (operands) => {
    const { texts, isText } = operands
    return operator({ ...operands, texts: [...texts.flatMap(split), ...(isText ? texts : [])] })
  }
}

/** Takes the operand `word` to mean an empty field. A text field may also hold that very word. */
export function emptyAs(word: string, operator: Operator): Operator {
  return (operands) => {
    const { texts, isText } = operands
    const passes = operator({ ...operands, texts: texts.filter((text) => isText || text !== word) })
    return (values) => (values.length === 0 ? texts.includes(word) : passes(values))
  }
}

/** SQL's `LIKE`, in which `%` stands for any text and `_` for any character. */
export const like = searching((value, pattern) => {
  const source = pattern.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll('_', '.')
  return new RegExp(`^${source.replace(/%+/g, '.*')}$`, 's').test(value)
})

const isAnyOf = commaSeparated(emptyAs('', equals))

/** What the mock takes with no dialect, and where a server leaves its filters to the app. */
export const STANDARD_OPERATORS: Operators = {
  '': isAnyOf,
  eq: isAnyOf,
  ne: not(isAnyOf),
  lt,
  lte,
  gt,
  gte,
  contains: ignoringCase(contains),
}
