/** A set of small numbers that is quick to add to, to draw from and to go through. */
export class Watchlist {
  readonly items: Int32Array;
  size = 0;
  /** For each number: one more than its place in `items`, or 0. */
  private readonly places: Int32Array;

  constructor(limit: number) {
    this.items = new Int32Array(limit);
    this.places = new Int32Array(limit);
  }

  add(item: number): void {
    if (this.places[item] > 0) return;
    this.items[this.size++] = item;
    this.places[item] = this.size;
  }

  /** The last item takes its place, so a loop that removes items should run backwards. */
  remove(item: number): void {
    const { items, places } = this;
    if (places[item] === 0) return;
    const last = items[--this.size];
    items[places[item] - 1] = last;
    places[last] = places[item];
    places[item] = 0;
  }
}
