import { BYE, type Grid } from '../grid.ts';
import { anotherRound, chainLimit, type Move } from './board.ts';

function swapCells(grid: Grid, team: number, one: number, other: number): void {
  const code = grid.at(team, one);
  grid.set(team, one, grid.at(team, other));
  grid.set(team, other, code);
}

/**
 * The games of two rounds form paths and cycles. Lists in `chain` the teams of the one that holds `team`, and returns
 * how many there are, or 0 if more than `longest`. Swapping the two rounds for just those teams leaves a season.
 */
export function findChain(
  grid: Grid,
  team: number,
  one: number,
  other: number,
  chain: Int32Array,
  longest = Infinity,
): number {
  let size = 0;
  chain[size++] = team;
  for (let way = 0; way < 2; way++) {
    let round = way === 0 ? one : other;
    for (let next = grid.at(team, round) >> 1; next !== BYE; next = grid.at(next, round) >> 1) {
      if (next === team) return size;
      if (size >= longest) return 0;
      chain[size++] = next;
      round = one + other - round;
    }
  }
  return size;
}

export function swapChain(grid: Grid, chain: Int32Array, size: number, one: number, other: number): void {
  for (let i = 0; i < size; i++) swapCells(grid, chain[i], one, other);
}

/** Swaps two rounds for the teams of one Kempe chain. It tries a few rounds for a short one. */
export const swapRoundChain: Move = (board, team, round) => {
  const { grid, scratch, block } = board;
  const longest = chainLimit(board, 4);
  const first = round - (round % block);
  for (let other = anotherRound(board, round), tries = 4; tries > 0; tries--) {
    const size = other === round ? 0 : findChain(grid, team, round, other, scratch, longest);
    if (size > 1) {
      swapChain(grid, scratch, size, round, other);
      return true;
    }
    other = other + 1 === first + block ? first : other + 1;
  }
  return false;
};

export const swapRounds: Move = (board, _team, round) => {
  const other = anotherRound(board, round);
  for (let team = 0; team < board.grid.teams; team++) swapCells(board.grid, team, round, other);
  return true;
};
