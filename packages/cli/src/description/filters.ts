import type { Filter } from '../findings/findings'
import { groupBy } from '../findings/lists'
import { optionsOf, STRING, unionOf, withoutNull, type Member, type Value } from '../findings/value'
import type { Parameter } from './operations'
import { valueOf } from './values'

/** A parameter, with the keys in brackets that are still to be nested. */
interface Branch {
  readonly keys: readonly string[]
  readonly parameter: Parameter
}

/** The `filter` option that some query parameters allow, if they say what it holds. */
export function filterOf(query: readonly Parameter[]): Filter | undefined {
  const bracketed = query.filter(({ name }) => /^filter(\[[^[\]]*\])+$/.test(name))
  // A name such as `filter[{field}]` stands for any.
  if (bracketed.some(({ name }) => /[{<*]/.test(name))) return undefined
  const branches = bracketed
    .map((parameter) => ({ parameter, keys: parameter.name.match(/(?<=\[)[^[\]]+/g) ?? [] }))
    .filter(({ keys }) => keys.length > 0)
  const whole = query.find(({ name }) => name === 'filter')
  const wholeValue = whole && withoutNull(valueOf(whole.schema))

  if (branches.length > 0) return { value: unionOf([nest(branches), ...(wholeValue ? [wholeValue] : [])]) }
  if (!wholeValue) return undefined
  const isTelling = optionsOf(wholeValue).some(
    (option) => option.kind === 'object' && option.members.size > 0,
  )
  if (isTelling) return { value: wholeValue }
  // A plain string is often a generator's word for any filter, unless it comes with an expression to show.
  const example = whole.schema.text('example') ?? ''
  const isExpression = wholeValue.kind === 'string' && /^[\w-]+\(.*\)$/.test(example)
  return isExpression ? { value: STRING, description: whole.description } : undefined
}

function nest(branches: readonly Branch[]): Value {
  const members = new Map<string, Member>()
  for (const [key, group] of groupBy(branches, ({ keys }) => keys[0]!)) {
    const leaves = group.filter(({ keys }) => keys.length === 1).map(({ parameter }) => parameter)
    const deeper = group.filter(({ keys }) => keys.length > 1)
    const values = leaves.map(({ schema }) => withoutNull(valueOf(schema)))
    if (deeper.length > 0) values.push(nest(deeper.map((each) => ({ ...each, keys: each.keys.slice(1) }))))
    members.set(key, { value: unionOf(values), isOptional: true, description: leaves[0]?.description })
  }
  return { kind: 'object', members }
}
