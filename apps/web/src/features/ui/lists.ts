/** The list with the item in it or not, once at most. */
export function toggled<Item>(items: readonly Item[] | undefined, item: Item, present: boolean): Item[] {
  const others = (items ?? []).filter((other) => other !== item);
  return present ? [...others, item] : others;
}

/** 1 to `count`. */
export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i + 1);
}

/** Each item with its index, for rows whose only identity is their place in a list. */
export function placed<Item>(items: readonly Item[] | undefined): [Item, number][] {
  return (items ?? []).map((item, index) => [item, index]);
}
