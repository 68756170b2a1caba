// RSQL, as in `title==Soup*;(price=lt=5,tags.name=in=(red,'dark blue'))`. A `;` means "and", which binds tighter than
// the `,` of "or".

import { Scanner } from './scanner'
import { allOf, anyOf, type FilterScope, type Test } from './scope'

const AND = /;|and(?= )/y
const OR = /,|or(?= )/y
const OPERATOR = /=[a-z]*=|!=|[<>]=?/y
const BARE = /[^"'();,=!~<> ]+/y
const QUOTED = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/sy

export function readRsql(text: string, parameter: string, scope: FilterScope): Test {
  const scanner = new Scanner(text, parameter)

  const readAny = (): Test => anyOf(scanner.separatedBy(OR, readAll))
  const readAll = (): Test => allOf(scanner.separatedBy(AND, readTerm))
  const readTerm = (): Test => (scanner.take('(') ? scanner.untilClosed(readAny) : readComparison())

  function readComparison(): Test {
    const path = scanner.expect(BARE, 'a field')
    // `=lt=` is named `lt`, and `==` stays as it is.
    const operator = scanner.expect(OPERATOR, 'an operator such as ==').replace(/^=([a-z]+)=$/, '$1')
    const texts = scanner.take('(')
      ? scanner.untilClosed(() => scanner.separatedBy(',', readValue))
      : [readValue()]
    const isEquality = operator === '==' || operator === 'in'
    return scope.compare({ path, operator, texts, isEquality, parameter })
  }

  function readValue(): string {
    return scanner.take(QUOTED)?.slice(1, -1).replace(/\\(.)/gs, '$1') ?? scanner.expect(BARE, 'a value')
  }

  const test = readAny()
  scanner.expectEnd()
  return test
}
