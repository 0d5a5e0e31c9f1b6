// Locations and distances, as they are typed or pasted.

import type { League } from '@jornada/core';
import { listOf, namesOf, parseLocation, plural, quote, teamsOf, unknownName } from '@jornada/core/display';
import type { Work } from '../draft/draft.ts';
import { cellsOf, known, type Pasted } from '../sheet/columns.ts';
import { describeFailure } from '../ui/failure.ts';
import { withTeam, withVenue } from './league-edits.ts';
import { readDistance, type Way, withWays } from './ways.ts';

export interface Place {
  name: string;
  location?: [number, number];
}

/** The venues, and the teams that do not simply set out from theirs. */
export function placesOf(league: League): Place[] {
  const venues = namesOf(league, 'venue');
  const teams = teamsOf(league).filter(({ venue = '', location }) => location || !venues.includes(venue));
  return [...(league.venues ?? []), ...teams.filter(({ name }) => !venues.includes(name))];
}

function spelt(league: League, written: string): string {
  const names = [...namesOf(league, 'venue'), ...namesOf(league, 'team')];
  const name = known(names, written);
  if (!name) throw unknownName('team or venue', written, names);
  return name;
}

export function withLocation(work: Work, written: string, text: string): Work {
  const location = parseLocation(text);
  if (text && !location)
    throw new Error(`${quote(text)} is not a location. Give its two numbers from a map, as 51.556, -0.28.`);
  const name = spelt(work.league, written);
  return (namesOf(work.league, 'venue').includes(name) ? withVenue : withTeam)(work, name, { location });
}

/** A sheet's decimal comma, in a cell that holds one number. */
function withPoint(cell: string): string {
  return cell.replace(/^([-+\u2212]?\d+),(\d+)$/, '$1.$2');
}

/** The columns that headings give to a location, latitude first. */
function locationColumns(headings: string[]): number[] | undefined {
  const find = (words: RegExp): number => headings.findIndex((heading) => words.test(heading));
  const [north, east] = [find(/^lat(itude?)?\b/i), find(/^(lon|lng|long(itude?)?)\b/i)];
  if (north > 0 && east > 0) return [north, east];
  const both = find(/^(location|coord\w*|gps|lat\w*\W+l(on|ng)\w*)\b/i);
  return both > 0 ? [both] : undefined;
}

/**
 * Takes a name and its location on each line, or two names and their distance, or a square table with names along its
 * top and side. Throws at the first line that cannot be read, having changed nothing.
 */
export function pastePlaces(before: Work, text: string): Pasted {
  const { league } = before;
  const lines = cellsOf(text).map((cells) => (cells.length > 1 ? cells : cells[0].split(/ *[,;] */)));
  const isName = (cell: string): boolean =>
    Boolean(known([...namesOf(league, 'team'), ...namesOf(league, 'venue')], cell));
  const isFigure = (cell: string): boolean => /^[-+\u2212(]?\d/.test(cell) && !isName(cell);
  const [top] = lines;
  const square = !top.some(isFigure) && lines.slice(1).some(([name]) => name && known(top.slice(1), name));
  const headed = square || (lines.length > 1 && !top.some(isFigure) && !isName(top[0]));
  const columns = headed && !square ? locationColumns(top) : undefined;
  const ways: Way[] = [];
  const blank: string[] = [];
  let [work, located] = [before, 0];

  function addWay(from: string, to: string, cell: string, heading?: string): void {
    const way = { from: spelt(league, from), to: spelt(league, to), ...readDistance(cell, heading) };
    if (way.from !== way.to) ways.push(way);
  }

  function read(line: string[]): void {
    const [name, ...cells] = line;
    const given = (columns?.map((column) => line[column] ?? '') ?? cells).filter(Boolean);
    if (square) {
      for (const [i, cell] of cells.entries())
        if (!/^[-–x]?$/i.test(cell)) addWay(name, top[i + 1] ?? '', cell, top[0]);
    } else if (given.length === 0) blank.push(spelt(league, name));
    else if (!columns && cells.length === 2 && cells[0] && !isFigure(cells[0]))
      addWay(name, cells[0], cells[1], headed ? top[2] : '');
    else
      [work, located] = [withLocation(work, name, (given[1] ? given.map(withPoint) : given).join(', ')), located + 1];
  }

  for (const [index, line] of lines.entries()) {
    try {
      if (square && index === 0) for (const name of top.slice(1).filter(Boolean)) spelt(league, name);
      else if (line.some(Boolean) && !(headed && index === 0)) read(line);
    } catch (error) {
      throw new Error(`Nothing was pasted. Line ${index + 1}: ${describeFailure(error)}`);
    }
  }
  const after = withWays(work, ways);
  const taken = [located > 0 && plural(located, 'location'), ways.length > 0 && plural(ways.length, 'distance')];
  const unused = columns ? top.filter((heading, i) => heading && i > 0 && !columns.includes(i)) : [];
  const remarks = [
    `Took ${taken.filter(Boolean).join(' and ') || 'nothing'}.`,
    after.remark,
    blank.length > 0 && `Nothing was given for ${listOf(blank)}.`,
    unused.length > 0 && `Left out: ${unused.map(quote).join(', ')}.`,
  ];
  return { work: after.work, remark: remarks.filter(Boolean).join(' ') };
}
