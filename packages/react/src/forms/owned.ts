// An owned row is tied to its parent in one of two ways, and the schema says which:
//
//   The row has the link      `items: toMany('items', { inverse: 'order' })`. A new item is created with its `order`.
//   The parent has the link   There is no such inverse. A new row is created by itself, and the parent is then updated.

import { SideloadError } from '@sideload/core'
import {
  badInput,
  fieldByName,
  isWritable,
  walkPath,
  type Model,
  type RelationshipField,
} from '@sideload/core/internal'

/** The `owned` option as a tree: `['items.options']` is items, and under them options. */
export type OwnedTree = ReadonlyMap<string, OwnedTree>

/** One owned relationship of one type. */
export interface Owned {
  readonly field: RelationshipField
  /** What its rows own in turn. */
  readonly below: OwnedTree
}

/** @throws SideloadError unless each step of each path is a relationship in the schema. */
export function ownedTree(model: Model, type: string, paths: unknown = []): OwnedTree {
  type Tree = Map<string, Tree>
  if (!Array.isArray(paths) || paths.some((path) => typeof path !== 'string'))
    throw badInput(`useSave ${type}: owned`, 'an array of relationship paths', paths)
  const tree: Tree = new Map()
  for (const path of paths as string[]) {
    const steps = path.split('.')
    const unknown = walkPath(model, [type], steps).findIndex((fields) => !fields[0]?.targets)
    if (unknown >= 0)
      throw new SideloadError(
        `useSave ${type}: owned has "${path}", but "${steps[unknown]}" is no relationship in the schema`,
      )
    let level = tree
    for (const step of steps) {
      if (!level.has(step)) level.set(step, new Map())
      level = level.get(step)!
    }
  }
  return tree
}

/** The relationships in a tree that this type has. Behind a polymorphic relationship, a type may have only some. */
export function ownedBy(model: Model, type: string, tree: OwnedTree): Owned[] {
  return [...tree].flatMap(([name, below]) => {
    const field = fieldByName(model, type, name)
    return field?.targets ? { field, below } : []
  })
}

/** The name of the to-one by which a row of this type links to its parent, if the row has the link. */
export function linkToParent({ inverses }: RelationshipField, rowType: string): string | undefined {
  const inverse = inverses.get(rowType)
  return inverse && !inverse.many && isWritable(inverse) ? inverse.name : undefined
}

/** Whether the parent has the link to any of a relationship's rows. */
export function isLinkedByParent(field: RelationshipField): boolean {
  return field.targets.some((type) => linkToParent(field, type) === undefined)
}
