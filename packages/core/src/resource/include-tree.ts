import { SideloadError } from '../document/errors'
import { walkPath, type Model } from '../schema/model'

/** Include paths as a tree of field names. Equal trees are one object, so views can be memoized by them. */
export type IncludeTree = ReadonlyMap<string, IncludeTree>

/** The empty tree, which is also each leaf of the others. */
export const NO_INCLUDES: IncludeTree = new Map()

export const MAX_INCLUDE_STEPS = 16

const interned = new WeakMap<Model, Map<string, IncludeTree>>()

/** Checks paths against the schema, as far as it knows the `types` that they start from. */
export function includeTree(
  model: Model,
  types: readonly string[],
  paths: readonly string[] = [],
  option = 'include',
): IncludeTree {
  if (!Array.isArray(paths))
    throw new SideloadError(`${option}: expected an array of paths, such as ['author']`)
  const trees = interned.get(model) ?? new Map<string, IncludeTree>()
  interned.set(model, trees)
  // A hook asks again on every render.
  const call = JSON.stringify([types, paths])
  if (!trees.has(call)) trees.set(call, intern(splitPaths(model, types, paths, option), trees))
  return trees.get(call)!
}

function splitPaths(
  model: Model,
  types: readonly string[],
  paths: readonly string[],
  option: string,
): string[][] {
  const isDeclared = types.length > 0 && types.every((type) => model.shapes.has(type))
  return paths.map((path) => {
    const steps = path.split('.')
    if (steps.length > MAX_INCLUDE_STEPS) {
      throw new SideloadError(`${option}: "${path}" has more than ${MAX_INCLUDE_STEPS} steps`)
    }
    const walked = isDeclared ? walkPath(model, types, steps) : []
    // Any step may follow a relationship that names no target.
    const loose = walked.findIndex((step) => step.some((field) => field.targets && field.isLoose))
    const known = loose < 0 ? walked : walked.slice(0, loose)
    const bad = known.findIndex((step) => !step.some((field) => field.targets))
    if (bad >= 0)
      throw new SideloadError(
        `${option}: "${steps[bad]}" in "${path}" is no relationship, from ${types.join(' or ')}`,
      )
    return steps
  })
}

function intern(paths: readonly string[][], trees: Map<string, IncludeTree>): IncludeTree {
  const names = [...new Set(paths.flatMap(([name]) => name || []))].sort()
  if (names.length === 0) return NO_INCLUDES
  const tree = new Map(
    names.map((name) => {
      const below = paths.filter(([first]) => first === name).map((steps) => steps.slice(1))
      return [name, intern(below, trees)]
    }),
  )
  const text = print(tree)
  if (!trees.has(text)) trees.set(text, tree)
  return trees.get(text)!
}

function print(tree: IncludeTree): string {
  return [...tree].map(([name, below]) => `${name}(${print(below)})`).join()
}
