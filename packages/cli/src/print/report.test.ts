import { expect, it } from 'vitest'
import { folderWith, generateWith } from '../../test/command'
import { listing, many, object, openApi, resource, STRING } from '../../test/descriptions'

/** A chain of 120 types, each with two guessed relationships and a possible inverse. */
const api = openApi(
  Object.fromEntries(
    Array.from({ length: 120 }, (_, index) => {
      const relationships = {
        [`type${(index + 119) % 120}`]: object({ links: {} }),
        followers: many(`type${(index + 1) % 120}`),
        keeper: object({ links: {} }),
      }
      return [`/type${index}`, listing(resource(`type${index}`, { paidAt: STRING }, relationships))]
    }),
  ),
)

it('leads with what to check, and fits 120 types on one screen', async () => {
  const { stderr } = await generateWith(['api'], folderWith({ api }))
  const lines = stderr.split('\n')
  expect(lines[0]).toMatch(/^To check/)
  expect(lines.length).toBeLessThanOrEqual(24)
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(100)
  expect(stderr).toMatch(/names one:\n {4}type0\.keeper, .*, and 11\d more\n/)
  expect(stderr).toContain('--verbose lists all of the above, 0 corrections and 120 possible inverses')
})

it('lists every guess and inverse with --verbose, and writes the same file', async () => {
  const folder = folderWith({ api })
  const { report, file } = await generateWith(['api', '--verbose'], folder)
  expect(report.match(/type\d+\.keeper/g)).toHaveLength(240)
  expect(report).toContain('type118.followers and type119.type118')
  expect(file.match(/no target was found/g)).toHaveLength(120)
  expect(file).toBe((await generateWith(['api'], folder)).file)
})
