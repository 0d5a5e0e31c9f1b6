// A problem's musts and wishes as the compact search reads them. Without byes, nearly every term is a set of counters.

import { range } from '@jornada/core/display';
import { type Atoms, type Counter, counter, meeting, type Term } from '@jornada/core/internal';
import type { Demand, Problem } from '../../problem/problem.ts';
import { awayCell, cellAt, gameAt, homeCell, MOST_TEAMS, sideAt } from './atoms.ts';

/** One bound on a sum of atoms. */
export interface Limit {
  atoms: number[];
  limit: number;
  lower: boolean;
  /** Absent for a must. */
  weight?: number;
}

type Wish<Kind> = Extract<Term, { kind: Kind }> & { weight: number };

/** Rounds count from 1 in atoms, and from 0 in terms. */
export interface Model {
  teams: number;
  rounds: number;
  /** Each pair meets once in every so many rounds. Without it, each team hosts each other once. */
  passLength?: number;
  /** Some rule keeps a pair's games apart. */
  spaced: boolean;
  limits: Limit[];
  /** Limits on all breaks together. Nearly every move touches them, so they are kept apart. */
  breakLimits: Limit[];
  gaps: Wish<'gap'>[];
  balances: Wish<'balance'>[];
  trips: Wish<'travel'>[];
}

function demandsOf({ demands, passLength }: Problem): Demand[] {
  return demands.filter((demand) => !(demand.byPasses && passLength));
}

function isKnown(term: Term, weight?: number): boolean {
  if (term.kind === 'travel') return weight !== undefined && term.max === 0 && term.map.tours;
  return term.kind === 'balance' ? weight !== undefined : ['counter', 'run', 'stretch', 'gap'].includes(term.kind);
}

/** The musts say in which round most games are. Only hosts are then left to choose, which the general search does better. */
function isTimetabled({ demands, teams, rounds }: Problem): boolean {
  const setsRound = (term: Term): boolean =>
    term.kind === 'counter' &&
    term.min > 0 &&
    term.atoms.every((each) => each.atom === 'game' && each.rounds.length === 1);
  return demands.flatMap(({ weight, terms }) => (weight ? [] : terms.filter(setsRound))).length > (teams * rounds) / 4;
}

/** A plain single or double round robin without byes, in which nothing is settled yet, with terms that this search knows. */
export function isCompact(problem: Problem): boolean {
  const { teams, rounds, fewest, most, withdrawn, pinned, published, past } = problem;
  const meetings = rounds / (teams - 1);
  return (
    teams <= MOST_TEAMS &&
    teams % 2 === 0 &&
    teams > 2 &&
    (meetings === 1 || meetings === 2) &&
    pinned.length + published.length + past === 0 &&
    !withdrawn.includes(true) &&
    fewest.every((count, pair) => pair % (teams + 1) === 0 || (count === meetings && most[pair] === meetings)) &&
    demandsOf(problem).every(({ terms, weight }) => terms.every((term) => isKnown(term, weight))) &&
    !isTimetabled(problem)
  );
}

function windows(rounds: number, length: number): number[][] {
  return range(Math.max(0, rounds - length + 1)).map((first) => range(length).map((k) => first + k));
}

function pairsOf(teams: number[]): [number, number][] {
  return teams.flatMap((a) => teams.flatMap((b): [number, number][] => (a === b ? [] : [[a, b]])));
}

function countersOf(term: Term, rounds: number): Counter[] {
  const inWindows = (teams: number[], length: number, of: (team: number, window: number[]) => Counter): Counter[] =>
    teams.flatMap((team) => windows(rounds, length).map((window) => of(team, window)));
  switch (term.kind) {
    case 'counter':
      return [term];
    // A run is counted by its breaks, which are far fewer than its games.
    case 'run':
      return inWindows(term.teams, term.max + 1, (team, window) =>
        term.max === 0
          ? counter([{ atom: term.side, teams: [team], rounds: window }], { max: 0 })
          : counter([{ atom: `${term.side}-break`, teams: [team], rounds: window.slice(1) }], { max: term.max - 1 }),
      );
    case 'stretch':
      return inWindows(term.teams, term.games, (team, window) =>
        counter(meeting([team], term.against, window, term.side), term),
      );
    case 'gap':
      return pairsOf(term.teams)
        .filter(([a, b]) => a < b)
        .flatMap(([a, b]) =>
          windows(rounds, Math.min(rounds, term.min + 1)).map((window) =>
            counter(meeting([a], [b], window), { max: 1 }),
          ),
        );
    default:
      return [];
  }
}

function idsOf(atoms: Atoms, rounds: number): number[] {
  if (atoms.atom === 'game')
    return atoms.games.flatMap(([home, away]) => atoms.rounds.map((k) => gameAt(home, away, k + 1)));
  const offset = Number(atoms.atom.startsWith('home')) + (atoms.atom.endsWith('break') ? 2 : 0);
  const possible = atoms.rounds.filter((k) => k > 0 || offset < 2);
  return atoms.teams.flatMap((team) => possible.map((k) => sideAt(cellAt(team, k + 1), rounds) + offset));
}

/** All of a cell's games on one side come to that side, which is one atom and changes far less often. */
function bySides(ids: number[], { teams, rounds }: Problem): number[] {
  const firstSide = sideAt(0, rounds);
  return [awayCell, homeCell].reduceRight((atoms, cellOf, side) => {
    const counts = new Map<number, number>();
    for (const atom of atoms) if (atom < firstSide) counts.set(cellOf(atom), (counts.get(cellOf(atom)) ?? 0) + 1);
    const whole = [...counts.keys()].filter((cell) => counts.get(cell) === teams - 1);
    const others = atoms.filter((atom) => atom >= firstSide || counts.get(cellOf(atom)) !== teams - 1);
    return [...others, ...whole.map((cell) => sideAt(cell, rounds) + side)];
  }, ids);
}

export function modelOf(problem: Problem): Model {
  const { teams, rounds } = problem;
  const passLength = rounds === teams - 1 ? rounds : problem.passLength;
  const spaced = problem.demands.some(({ terms }) => terms.some(({ kind }) => kind === 'gap'));
  const model: Model = {
    teams,
    rounds,
    passLength,
    spaced,
    limits: [],
    breakLimits: [],
    gaps: [],
    balances: [],
    trips: [],
  };
  const isBreak = (atom: number): boolean => atom >= sideAt(0, rounds) && (atom & 2) === 2;
  const add = ({ atoms: listed, min, max }: Counter, weight?: number): void => {
    const ids = listed.flatMap((each) => idsOf(each, rounds));
    const atoms = ids.length < teams - 1 ? ids : bySides(ids, problem);
    const limits = atoms.length === 2 * teams * (rounds - 1) && atoms.every(isBreak) ? model.breakLimits : model.limits;
    if (min > 0) limits.push({ atoms, limit: min, lower: true, weight });
    if (max < atoms.length) limits.push({ atoms, limit: max, lower: false, weight });
  };
  for (const { terms, weight } of demandsOf(problem)) {
    for (const term of terms) {
      if (weight && term.kind === 'gap') model.gaps.push({ ...term, weight });
      else if (weight && term.kind === 'balance') model.balances.push({ ...term, weight });
      else if (weight && term.kind === 'travel') model.trips.push({ ...term, weight });
      else for (const each of countersOf(term, rounds)) add(each, weight);
    }
  }
  return model;
}
