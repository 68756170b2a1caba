// @vitest-environment node
import { beforeAll, describe, expect, test } from 'vitest'
import { errorsIn, hoverIn, suggestionsIn } from './editor'

// The first question has the compiler read every file.
beforeAll(() => expect(errorsIn('')).toEqual([]), 120_000)

function firstLines(code: string): string {
  const errors = errorsIn(code)
  expect(errors).toHaveLength(1)
  return errors[0]!.slice(0, 3).join('\n')
}

describe('the first lines of an error', () => {
  test.each([
    ["{ include: ['author'] }", "useCollection('issues', options)"],
    ["{ include: ['author'] }", "useResource('issues', '1', options)"],
    ["{ expand: ['author'] }", "client.get('issues', '1', options)"],
    ["{ sort: ['title'] }", "client.list('issues', options)"],
  ])('ask for as const on %s in %s', (options, call) => {
    expect(firstLines(`const options = ${options}; ${call}`)).toContain('Add `as const` to the options')
    expect(errorsIn(`const options = ${options} as const; ${call}`)).toEqual([])
  })

  test("name SortKey for a table's sort state", () => {
    const code = `
      declare const sorting: { id: string; desc: boolean }[]
      useCollection('issues', { sort: sorting.map(({ id, desc }) => (desc ? '-' + id : id)) })`
    expect(firstLines(code)).toContain('Type each entry as a SortKey<S, T>')
  })

  test('ask for as const on fields', () => {
    const code = "const options = { fields: { issues: ['title'] } }; useCollection('issues', options)"
    expect(firstLines(code)).toContain('FieldsInlineOrAsConst')
  })

  test.each(['author', 'comments'])('say that a component wants %s, which is not included', (name) => {
    const lines = firstLines(`
      declare function Row(props: { issue: Resource<Tracker, 'issues', '${name}'> }): null
      const row = <Row issue={useResource('issues', '1').data!} />`)
    expect(lines).toMatch(new RegExp(`property '${name}' are incompatible.\\s+Type 'NotIncluded<`))
  })

  test('name a misspelt include, and no overload', () => {
    expect(firstLines("useResource('issues', '1', { include: ['autor'] })")).toMatch(
      /^Type '"autor"' is not assignable .* Did you mean '"author"'\?$/,
    )
  })

  test("say that an action's path needs an id", () => {
    const code = "useAction('issues', { path: 'issues/{id}/files', body: (file: Blob) => file })"
    expect(firstLines(code)).toContain('A path with {id} needs an input with id')
  })
})

test.each([
  "useResource('issues', '1')",
  "useCollection('issues', { include: ['author'] })",
  "await client.get('issues', '1')",
])('hovering over the data of %s shows its own fields first, and is short', (call) => {
  const hover = hoverIn(`const { d^ata } = ${call}`)
  const names = [...hover.matchAll(/^ {4}readonly (\S+):/gm)].map(([, name]) => name)
  expect(names.slice(0, 4).sort()).toEqual(['author', 'comments', 'state', 'title'])
  expect(hover).not.toMatch(/Schema|Attribute|\.\.\./)
  expect(hover.split('\n').length).toBeLessThan(20)
})

test.each([
  ["useCollection('people', { filter: { ^ } })", ['id', 'name']],
  ["useCollection('issues', { filter: { ^ } })", ['state']],
  ["useCollection('issues', { include: ['^'] })", ['author', 'comments']],
  ["useResource('^')", ['comments', 'issues', 'people']],
])('the editor suggests names in %s', (code, names) => {
  expect(suggestionsIn(code).sort()).toEqual(names)
})
