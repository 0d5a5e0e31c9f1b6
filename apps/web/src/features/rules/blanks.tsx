import { namesOf, travelUnit } from '@jornada/core/display';
import type { ReactNode } from 'react';
import { NumberInput, named, type Option, Select, TextInput } from '../ui/fields.tsx';
import type { Fields } from './fields.ts';
import {
  type BlankProps,
  DaysPicker,
  GamesPicker,
  TeamsPicker,
  TimesPicker,
  VenuesPicker,
  WhenPicker,
} from './pickers.tsx';

type Blank = (props: BlankProps) => ReactNode;

function count(field: 'min' | 'max' | 'window' | 'minutes' | 'after', label: string): Blank {
  return ({ rule, edit }) => (
    <NumberInput
      className="blank"
      aria-label={label}
      placeholder={field === 'minutes' ? '0' : undefined}
      value={rule[field]}
      onChange={(n) => edit({ [field]: n })}
    />
  );
}

function time(field: 'notBefore' | 'notAfter', label: string): Blank {
  return ({ rule, edit }) => (
    <TextInput
      type="time"
      className="blank"
      aria-label={label}
      value={rule[field]}
      onChange={(t) => edit({ [field]: t })}
    />
  );
}

/** The first choice leaves the field out. */
function choice<Key extends keyof Fields>(field: Key, label: string, choices: [Fields[Key], string][]): Blank {
  const options = choices.map(([value, words]): Option => [String(value || ''), words]);
  return ({ rule, edit }) => (
    <Select
      className="blank"
      aria-label={label}
      value={String(rule[field] || '')}
      options={options}
      onChange={(picked) => edit({ [field]: choices[options.findIndex(([value]) => value === picked)][0] })}
    />
  );
}

const Min = count('min', 'At least');
const Max = count('max', 'At most');

const BOUNDS: Option[] = [
  ['max', 'at most'],
  ['min', 'at least'],
  ['both', 'from'],
];

function Range(props: BlankProps): ReactNode {
  const { rule, edit } = props;
  const kind = rule.min === undefined ? 'max' : rule.max === undefined ? 'min' : 'both';
  const figure = rule.max ?? rule.min ?? 1;
  const box = (field: 'min' | 'max', label: string): ReactNode => (
    <NumberInput
      className="blank"
      aria-label={label}
      blank={0}
      value={rule[field]}
      onChange={(n) => edit({ [field]: n })}
    />
  );
  return (
    <>
      <Select
        className="blank"
        aria-label="Kind of limit"
        value={kind}
        options={BOUNDS}
        onChange={(to) => edit({ min: to === 'max' ? undefined : figure, max: to === 'min' ? undefined : figure })}
      />{' '}
      {kind !== 'max' && box('min', 'At least')}
      {kind === 'both' && ' to '}
      {kind !== 'min' && box('max', 'At most')}
    </>
  );
}

const MEETINGS: Option[] = [
  ['hosts', 'hosts'],
  ['meets', 'meets, on either ground,'],
];

/** A league file gives `home` and `away`, or two `teams` when either may host. */
function Game({ league, rule, edit }: BlankProps): ReactNode {
  const [first = '', second = ''] = rule.teams ?? [rule.home, rule.away];
  const verb = rule.teams ? 'meets' : 'hosts';
  const options = named(namesOf(league, 'team'));
  const set = (a: string, how: string, b: string): void =>
    edit(
      how === 'hosts' ? { home: a, away: b, teams: undefined } : { home: undefined, away: undefined, teams: [a, b] },
    );
  const team = (label: string, value: string, onChange: (name: string) => void): ReactNode => (
    <Select className={value ? 'blank' : 'blank unfilled'} aria-label={label} {...{ value, options, onChange }} />
  );
  return (
    <>
      {team('First team', first, (name) => set(name, verb, second))}{' '}
      <Select
        className="blank"
        aria-label="Who hosts"
        value={verb}
        options={MEETINGS}
        onChange={(how) => set(first, how, second)}
      />{' '}
      {team('Second team', second, (name) => set(first, verb, name))}
    </>
  );
}

const DistanceFigure = count('max', 'Distance');

function Distance(props: BlankProps): ReactNode {
  return (
    <>
      <DistanceFigure {...props} /> {travelUnit(props.league)}
    </>
  );
}

/** With no figure, the carry-over is to be as even as it can. */
function CarryOver({ rule, edit }: BlankProps): ReactNode {
  return (
    <NumberInput
      className="blank"
      aria-label="Highest score"
      placeholder="even"
      value={rule.max}
      onChange={(max) => edit({ max })}
    />
  );
}

const RESTS: Option<'minutes' | 'days'>[] = [
  ['minutes', 'minutes'],
  ['days', 'whole days'],
];

function Rest({ rule, edit }: BlankProps): ReactNode {
  const unit = rule.days === undefined ? 'minutes' : 'days';
  return (
    <>
      <NumberInput
        className="blank"
        aria-label="Rest"
        blank={0}
        value={Number(rule[unit])}
        onChange={(n) => edit({ [unit]: n })}
      />{' '}
      <Select
        className="blank"
        aria-label="Unit of rest"
        value={unit}
        options={RESTS}
        onChange={(to) => edit(to === 'days' ? { days: 1, minutes: undefined } : { days: undefined, minutes: 30 })}
      />
    </>
  );
}

const STRETCHES: Option[] = [
  ['season', 'over the season'],
  ['week', 'in each week that it plays'],
  ['window', 'in every run of'],
];

function Stretch({ rule: { each, window }, edit }: BlankProps): ReactNode {
  return (
    <>
      <Select
        className="blank"
        aria-label="Counted over"
        value={window === undefined ? (each ?? 'season') : 'window'}
        options={STRETCHES}
        onChange={(to) => edit({ each: to === 'week' ? to : undefined, window: to === 'window' ? 3 : undefined })}
      />
      {window !== undefined && (
        <>
          {' '}
          <NumberInput
            className="blank"
            aria-label="Games in a row"
            blank={0}
            value={window}
            onChange={(n) => edit({ window: n })}
          />{' '}
          games
        </>
      )}
    </>
  );
}

/** The control for each {blank} in a rule's sentence. */
export const BLANKS: Record<string, Blank> = {
  teams: (props) => <TeamsPicker {...props} field="teams" />,
  against: (props) => <TeamsPicker {...props} field="against" />,
  when: WhenPicker,
  games: GamesPicker,
  game: Game,
  range: Range,
  min: Min,
  max: Max,
  window: count('window', 'Rounds in a row'),
  minutes: count('minutes', 'Minutes'),
  after: count('after', 'Rounds later'),
  distance: Distance,
  carryOver: CarryOver,
  rest: Rest,
  stretch: Stretch,
  venues: VenuesPicker,
  days: DaysPicker,
  times: TimesPicker,
  notBefore: time('notBefore', 'Earliest start'),
  notAfter: time('notAfter', 'Latest start'),
  side: choice('side', 'Home or away', [
    [undefined, 'at home or away'],
    ['home', 'at home'],
    ['away', 'away'],
  ]),
  together: choice('together', 'Counted how', [
    [undefined, 'each'],
    [true, 'together'],
  ]),
  exactly: choice('exactly', 'Kind of limit', [
    [undefined, 'at most'],
    [true, 'exactly'],
  ]),
  of: choice('of', 'Rounds or games', [
    [undefined, 'rounds'],
    ['games', 'games'],
  ]),
  counting: choice('counting', 'Games that count', [
    [undefined, 'home games'],
    ['away', 'away games'],
    ['all', 'games'],
  ]),
  eachOpponent: choice('each', 'Counted how', [
    [undefined, 'in all'],
    ['opponent', 'for each opponent'],
  ]),
  eachRound: choice('each', 'Counted how', [
    [undefined, 'in all'],
    ['round', 'in each round'],
  ]),
};
