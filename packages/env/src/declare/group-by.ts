export type Groups<Key, Item> = Map<Key, [Item, ...Item[]]>

/** Node 20 has no `Map.groupBy`. */
export function groupBy<Key, Item>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): Groups<Key, Item> {
  const groups: Groups<Key, Item> = new Map()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}
