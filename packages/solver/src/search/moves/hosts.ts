// Moves of hosts, and the repairs of hosts that other moves end with.

import { BYE, type Grid } from '../grid.ts';
import type { Board, Move } from './board.ts';

/** The breaks that one team would lose by changing sides in that round. */
function sideGain({ cells, rounds }: Grid, team: number, round: number): number {
  const first = team * rounds;
  const cell = first + round;
  let gain = 0;
  let last = cell - 1;
  while (last >= first && cells[last] === BYE) last--;
  if (last >= first) gain += 1 - 2 * ((cells[last] ^ cells[cell]) & 1);
  let next = cell + 1;
  while (next < first + rounds && cells[next] === BYE) next++;
  if (next < first + rounds) gain += 1 - 2 * ((cells[next] ^ cells[cell]) & 1);
  return gain;
}

function flipGain(grid: Grid, team: number, round: number): number {
  return sideGain(grid, team, round) + sideGain(grid, grid.at(team, round) >> 1, round);
}

/** The team's home games against the other, less its away games. */
export function lead({ cells, rounds }: Grid, team: number, other: number): number {
  let count = 0;
  for (let cell = team * rounds, end = cell + rounds; cell < end; cell++) {
    if (cells[cell] >> 1 === other) count += 2 * (cells[cell] & 1) - 1;
  }
  return count;
}

/** Of the rounds where the team's cell holds `code`, the one whose flip saves most breaks, give or take the noise. */
function bestToFlip(board: Board, team: number, code: number, noise: number, except: number): number {
  const { grid } = board;
  let best = -1;
  let most = -Infinity;
  for (let round = 0, cell = team * grid.rounds; round < grid.rounds; round++, cell++) {
    if (grid.cells[cell] !== code || round === except || grid.pinned[cell] === 1) continue;
    const gain = flipGain(grid, team, round) + noise * board.random();
    if (gain <= most) continue;
    most = gain;
    best = round;
  }
  return best;
}

/** Flips games of the pair, other than that of round `except`, until its hosting is even. False if it cannot. */
export function evenHosting(board: Board, team: number, other: number, except = -1): boolean {
  const { grid, problem } = board;
  if (grid.mirror > 0 || problem.withdrawn[team] || problem.withdrawn[other]) return true;
  for (let ahead = lead(grid, team, other); Math.abs(ahead) > 1; ahead -= 2 * Math.sign(ahead)) {
    const round = bestToFlip(board, team, 2 * other + Number(ahead > 0), 4, except);
    if (round < 0) return false;
    grid.flip(team, round);
  }
  return true;
}

export const swapHosts: Move = (board, team, round) => {
  const code = board.grid.at(team, round);
  if (code === BYE) return false;
  board.grid.flip(team, round);
  return evenHosting(board, team, code >> 1, round);
};

/** Flips a game and then, as long as it adds a break, a game next to it: a stretch of a pattern turns over at once. */
export const swapHostsAlong: Move = (board, first, start) => {
  const { grid } = board;
  let team = first;
  let round = start;
  for (let flips = 2 + Math.floor(board.random() * 4); flips > 0; flips--) {
    if (!swapHosts(board, team, round)) return grid.size > 0 && grid.at(team, round) === BYE;
    if (board.random() < 0.7) team = grid.at(team, round) >> 1;
    round += board.random() < 0.5 ? 1 : -1;
    if (round < 0 || round >= grid.span) break;
  }
  return true;
};

/** Gives the games that a move has placed the hosts that fit the teams' patterns, where that saves breaks. */
export function tidyHosts(board: Board): void {
  const { grid } = board;
  for (let i = 0, size = grid.size; i < size; i++) {
    const cell = grid.written[i];
    const team = grid.teamAt[cell];
    const round = cell - team * grid.rounds;
    const code = grid.cells[cell];
    if (code >> 1 < team || round >= grid.span || grid.pinned[cell] === 1) continue;
    const gain = flipGain(grid, team, round);
    if (gain <= 0) continue;
    if (grid.mirror > 0 || lead(grid, team, code >> 1) === 2 * (code & 1) - 1) {
      grid.flip(team, round);
      continue;
    }
    const partner = bestToFlip(board, team, code ^ 1, 0, round);
    if (partner < 0 || gain + flipGain(grid, team, partner) <= 0) continue;
    grid.flip(team, round);
    grid.flip(team, partner);
  }
}
