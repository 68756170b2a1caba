// Drupal's filters. Each has a label, and is a condition or a group. Either may be a member of a group:
//
//   filter[either][group][conjunction]=OR
//   filter[a][condition][path]=title & filter[a][condition][value]=Soup & filter[a][condition][memberOf]=either
//
// A condition may leave out `[condition]`, and then its path, which is the label: `filter[title][value]=Soup`, or just
// `filter[title]=Soup`.

import { isObject } from '../../document/members'
import { refuseRawFilter, textsOf } from './brackets'
import { allOf, anyOf, type Filters, type FilterScope, type ListFilter, type Test } from './scope'

interface Entry {
  readonly label: string
  readonly isGroup: boolean
  readonly members: ListFilter
  readonly parameter: string
}

const ROOT = '@root'
const GROUP_MEMBERS = ['conjunction', 'memberOf']
const CONDITION_MEMBERS = ['path', 'operator', 'value', 'memberOf']

export function readConditions({ filter, params }: Filters, scope: FilterScope): Test {
  refuseRawFilter(params, scope)
  const unread = new Set(Object.entries(filter).map(([label, given]) => toEntry(label, given, scope)))

  function readMembers(group: string): Test[] {
    const entries = [...unread].filter(({ members }) => (textOf(members.memberOf) ?? ROOT) === group)
    for (const entry of entries) unread.delete(entry)
    return entries.map((entry) => (entry.isGroup ? readGroup(entry) : readCondition(entry, scope)))
  }

  function readGroup({ label, members, parameter }: Entry): Test {
    const conjunction = textOf(members.conjunction)
    const tests = readMembers(label)
    if (conjunction !== 'AND' && conjunction !== 'OR')
      return scope.refuse(`Expected the conjunction AND or OR, got "${conjunction ?? ''}"`, parameter)
    return conjunction === 'OR' && tests.length > 0 ? anyOf(tests) : allOf(tests)
  }

  const test = allOf(readMembers(ROOT))
  for (const { members, parameter } of unread)
    scope.refuse(`memberOf: "${textOf(members.memberOf)}" is no group of this filter`, parameter)
  return test
}

function toEntry(label: string, given: ListFilter[string], scope: FilterScope): Entry {
  const parameter = `filter[${scope.wirePath(label)}]`
  const short: ListFilter = isObject(given) ? given : { value: given }
  const long = short.group ?? short.condition
  const members = isObject(long) ? long : short
  const isGroup = isObject(short.group)
  const known = isGroup ? GROUP_MEMBERS : CONDITION_MEMBERS
  for (const name of Object.keys(members).filter((name) => !known.includes(name)))
    scope.refuse(`Expected one of ${known.join(', ')} in ${parameter}, got "${name}"`, parameter)
  return { label, isGroup, members, parameter }
}

function readCondition({ label, members, parameter }: Entry, scope: FilterScope): Test {
  const operator = textOf(members.operator) ?? '='
  const texts = textsOf(members.value)
  const isEquality = operator === '=' || operator === 'IN'
  if (texts.length === 0 && !operator.endsWith('NULL'))
    return scope.refuse(`${parameter} needs a value`, parameter)
  return scope.compare({ path: textOf(members.path) ?? label, operator, texts, isEquality, parameter })
}

function textOf(given: ListFilter[string]): string | undefined {
  return textsOf(given).at(-1)
}
