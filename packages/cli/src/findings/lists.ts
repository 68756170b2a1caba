export function unique<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)]
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

/** Lowest rank first. Ranks are compared place by place, and equal items keep their order. */
export function ranked<Item>(items: Iterable<Item>, rankOf: (item: Item) => (number | boolean)[]): Item[] {
  const compare = (one: number[], other: number[]): number =>
    one.map((place, index) => place - other[index]!).find((difference) => difference !== 0) ?? 0
  return [...items]
    .map((item) => ({ item, rank: rankOf(item).map(Number) }))
    .sort((one, other) => compare(one.rank, other.rank))
    .map(({ item }) => item)
}
