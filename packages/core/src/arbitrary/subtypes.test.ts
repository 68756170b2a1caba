import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { fleet } from '../../test/fleet'
import { checkDocument } from '../testing'
import { documentArbitrary, resourceArbitrary } from './index'

const RUNS = { seed: 1, numRuns: 100 }
const FAMILY = new Set(['vehicles', 'vans', 'cars', 'campers'])
const typesOf = (resources) => new Set(resources.map(({ type }) => type))

test("a base generates its whole family, with the base's generators for what is inherited", () => {
  const attributes = { vehicles: { name: fc.constant('Bus'), seats: fc.constant(undefined) } }
  const resources = fc.sample(resourceArbitrary(fleet, 'vehicles', { attributes }), RUNS)
  expect(typesOf(resources)).toEqual(FAMILY)
  for (const { type, name, seats } of resources)
    expect([name, seats !== undefined]).toEqual(['Bus', type === 'cars'])
})

test("a base's documents are valid, hold any of its family, and give an id to one of them", () => {
  const id = fc.nat(9).map(String)
  const documents = fc.sample(documentArbitrary(fleet, 'vehicles', { many: true, id }), RUNS)
  expect(typesOf(documents.flatMap(({ data }) => data))).toEqual(FAMILY)
  expect(typesOf(documents.flatMap(({ included }) => included ?? []))).toContain('depots')
  for (const document of documents) {
    expect(checkDocument(document, { schema: fleet })).toEqual([])
    expect(new Set(document.data.map(({ id }) => id)).size).toBe(document.data.length)
  }
})
