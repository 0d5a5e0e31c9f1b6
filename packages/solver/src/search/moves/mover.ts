import { range } from '@jornada/core/internal';
import type { Problem } from '../../problem.ts';
import type { Grid } from '../grid.ts';
import { T } from '../tune.ts';
import type { Board, Move } from './board.ts';
import { swapHosts, swapHostsAlong, tidyHosts } from './hosts.ts';
import { swapRoundChain, swapRounds } from './rounds.ts';
import { swapTeams, tradeGamesAndSides, tradeOpponents } from './teams.ts';

/** Each move, and its share of the tries. */
const MOVES: [Move, number][] = [
  [swapHosts, T.mHosts],
  [swapHostsAlong, T.mAlong],
  [swapRoundChain, T.mRoundChain],
  [swapRounds, T.mRounds],
  [tradeOpponents, T.mOpp],
  [tradeGamesAndSides, T.mSides],
  [swapTeams, T.mTeams],
];

/** Two teams are of one kind if they have the same meetings with every third team. */
function kindsOf({ teams, fewest, most, games, withdrawn }: Problem): Int32Array {
  const alike = (a: number, b: number): boolean =>
    games[a] === games[b] &&
    withdrawn[a] === withdrawn[b] &&
    games.every(
      (_, c) =>
        c === a ||
        c === b ||
        (fewest[a * teams + c] === fewest[b * teams + c] && most[a * teams + c] === most[b * teams + c]),
    );
  const firsts: number[] = [];
  return Int32Array.from(
    range(teams),
    (team) => firsts.find((first) => alike(first, team)) ?? firsts[firsts.push(team) - 1],
  );
}

/** Proposes random moves. */
export class Mover {
  /** Cells at fault, where some moves are aimed. */
  blamed: number[] = [];
  /** The share of moves that end by fitting hosts to the patterns. */
  tidiness = 0;
  readonly board: Board;
  private readonly wheel: Move[];
  private readonly hasPins: boolean;

  constructor(problem: Problem, grid: Grid, random: () => number) {
    const scratch = new Int32Array(Math.max(problem.teams, 3 * problem.rounds));
    this.board = { problem, grid, random, block: grid.span, kinds: kindsOf(problem), scratch };
    this.wheel = MOVES.flatMap(([move, share]) => new Array<Move>(share).fill(move));
    this.hasPins = problem.pinned.length > 0;
  }

  /** Leaves a move in the grid's journal, or returns false and leaves the grid as it was. */
  propose(): boolean {
    const { board, blamed, wheel } = this;
    const { grid, random } = board;
    const aimed = blamed.length > 0 && random() < T.aim;
    const cell = aimed ? blamed[Math.floor(random() * blamed.length)] : Math.floor(random() * grid.cells.length);
    if (grid.pinned[cell] === 1) return false;
    const team = grid.teamAt[cell];
    let round = cell - team * grid.rounds;
    if (round >= grid.span) round = Math.max(0, round - grid.mirror);
    const move = wheel[Math.floor(random() * wheel.length)];
    if (move(board, team, round)) {
      if (move !== swapHosts && move !== swapHostsAlong && random() < this.tidiness) tidyHosts(board);
      if (!this.hasPins || !grid.movesPinned()) return true;
    }
    grid.undo();
    return false;
  }
}
