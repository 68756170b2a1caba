// JsonApiDotNetCore's expressions, as in `and(equals(title,'It''s soup'),not(has(tags)))`. The text is parsed whole, and
// then each call becomes a test. One that the mock cannot judge, such as `count(…)`, needs a custom filter of its name.

import { Scanner } from './scanner'
import { allOf, anyOf, noneOf, type FilterScope, type Test } from './scope'

interface Call {
  readonly kind: 'call'
  readonly name: string
  readonly args: readonly Term[]
  /** As it was written. */
  readonly source: string
}

/** A word is a path, or `null`. */
type Term = Call | { readonly kind: 'word' | 'text'; readonly text: string }

const WORD = /[^(),' ]*/y
const QUOTED = /'(?:[^']|'')*'/y

const GROUPS = new Map([
  ['and', allOf],
  ['or', anyOf],
  ['not', noneOf],
])

export function readFunctions(text: string, parameter: string, scope: FilterScope): Test {
  const scanner = new Scanner(text, parameter)
  const term = readTerm(scanner)
  scanner.expectEnd()
  return toTest(term, parameter, scope)
}

function readTerm(scanner: Scanner): Term {
  const quoted = scanner.take(QUOTED)
  if (quoted) return { kind: 'text', text: quoted.slice(1, -1).replaceAll("''", "'") }
  const start = scanner.position
  const word = scanner.expect(WORD)
  if (!scanner.take('(')) return { kind: 'word', text: word }
  const args = scanner.untilClosed(() => scanner.separatedBy(',', () => readTerm(scanner)))
  return { kind: 'call', name: word, args, source: scanner.text.slice(start, scanner.position) }
}

function toTest(term: Term, parameter: string, scope: FilterScope): Test {
  if (term.kind !== 'call')
    return scope.refuse(`Expected a function such as equals(title,'x'), got "${term.text}"`, parameter)
  const { name, args, source } = term
  const group = GROUPS.get(name)
  if (group) return group(args.map((arg) => toTest(arg, parameter, scope)))

  const [subject, ...operands] = args
  const [first] = operands
  if (subject?.kind === 'word') {
    const path = subject.text
    if (name === 'has')
      return scope.linksTo(path, parameter, (targets) =>
        first ? toTest(first, parameter, targets) : () => true,
      )
    if (name === 'equals' && first?.kind === 'word' && first.text === 'null')
      return scope.compare({ path, operator: 'isNull', texts: [], isEquality: false, parameter })
    const texts = operands.flatMap((operand) => (operand.kind === 'text' ? operand.text : []))
    const isEquality = name === 'equals' || name === 'any'
    if (first && texts.length === operands.length)
      return scope.compare({ path, operator: name, texts, isEquality, parameter })
  }
  // In `lessThan(count(tags),'2')`, it is `count` that the mock lacks.
  const inner = name === 'isType' ? undefined : args.find((arg) => arg.kind === 'call')
  return scope.customOrRefuse(inner?.name ?? name, source, parameter)
}
