import { InvalidArgumentError, Option } from 'commander';

export interface ReadFlags {
  dateOrder?: 'day-first' | 'month-first';
  league?: string;
}

export interface LeagueFlags extends ReadFlags {
  teams?: number;
  intra?: number;
  inter?: number;
  rounds?: number;
}

export interface EffortFlags {
  engine?: 'auto' | 'glpk';
  timeLimit?: number;
  seed?: number;
}

export interface OutputFlags {
  format?: string;
  output?: string;
  team?: string;
}

const LONGEST_SEARCH_SECONDS = 7 * 24 * 3600;

function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least) {
      if (Number.isSafeInteger(Number(text))) return Number(text);
      throw new InvalidArgumentError('It is too large.');
    }
    throw new InvalidArgumentError(`Give a whole number, ${least} or more.`);
  };
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= LONGEST_SEARCH_SECONDS) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds, above 0 and at most a week.');
}

export function countFlag(flags: string, description: string, least: number): Option {
  return new Option(flags, description).argParser(wholeNumber(least));
}

function under(heading: string, options: Option[]): Option[] {
  return options.map((option) => option.helpGroup(heading));
}

function dateOrderFlag(): Option {
  return new Option('--date-order <order>', 'how to read 03/04/2027').choices(['day-first', 'month-first']);
}

export function leagueFlags(): Option[] {
  return under('Input:', [
    countFlag('-n, --teams <N>', 'in place of a file: Team 1 to Team N, in two divisions', 0),
    countFlag('-r, --intra <R>', 'meetings of each pair within a division (default: 1)', 0),
    countFlag('-s, --inter <S>', 'meetings of each pair across divisions (default: 0)', 0),
    dateOrderFlag(),
  ]);
}

export function roundsFlag(): Option {
  return countFlag('--rounds <K>', 'length of the season (default: the fewest)', 1).helpGroup('Input:');
}

export function otherLeagueFlag(description = 'the league to hold the season to (default: its own)'): Option {
  return new Option('--league <file>', description).helpGroup('Input:');
}

export function seasonFlags(league?: string): Option[] {
  return under('Input:', [otherLeagueFlag(league), dateOrderFlag()]);
}

export function effortFlags(): Option[] {
  return under('Search:', [
    new Option('--engine <engine>', 'glpk solves the integer program itself').choices(['auto', 'glpk']),
    new Option('--time-limit <seconds>', 'search this long on every core (default: a fixed effort)').argParser(seconds),
    countFlag('--seed <N>', 'another seed gives another season (default: 1)', 0),
  ]);
}

export function outputFlags(formats: string): Option[] {
  return under('Output:', [
    new Option('--format <format>', formats),
    new Option('-o, --output <file>', 'write to a file, in the format of its extension'),
  ]);
}

export function teamFlag(): Option {
  return new Option('--team <name>', "only this team's games").helpGroup('Output:');
}
