export interface Example {
  about: string;
  /** What a league file would hold. */
  league: { name: string } & Record<string, unknown>;
}

/** Their seasons begin on the given Saturday. */
export function examplesFrom(saturday: string): Example[] {
  return [
    {
      about: 'Two divisions share two fields on Saturdays, and one coach has two teams.',
      league: {
        name: 'Riverside Softball',
        divisions: [
          { name: 'North', teams: ['Herons', 'Otters', 'Kingfishers', 'Millers'] },
          { name: 'South', teams: ['Badgers', 'Foxes', 'Ravens', 'Rovers'] },
        ],
        games: { intra: 2, inter: 1 },
        calendar: { start: saturday, duration: 75 },
        venues: [
          { name: 'Riverside Park', times: ['09:00', '10:30', '12:00'] },
          { name: 'Mill Lane', times: ['09:00', '10:30'] },
        ],
        rules: [
          { rule: 'not-same-time', teams: ['Herons', 'Foxes'] },
          { rule: 'avoid', teams: ['Otters', 'Ravens'], rounds: [1], weight: 3 },
        ],
      },
    },
    {
      about: 'Home and away on weeknights. Two teams share a pub, so only one can host.',
      league: {
        name: 'Old Town Darts',
        teams: ['Crown A', 'Crown B', 'Red Lion', 'The Anchor', 'White Hart', 'The Plough', 'Royal Oak'],
        games: { intra: 2 },
        calendar: { start: saturday, days: ['wed'] },
        rules: [{ rule: 'max-home', teams: ['Crown A', 'Crown B'], max: 1 }, { rule: 'phased' }],
      },
    },
    {
      about: 'Three divisions fill fourteen weeks, with the division races settled last.',
      league: {
        name: 'Office Fantasy Football',
        divisions: [
          { name: 'East', teams: ['Blitz', 'Audibles', 'Red Zone', 'Hail Marys'] },
          { name: 'Central', teams: ['Pick Six', 'End Arounds', 'Shotguns', 'Wildcats'] },
          { name: 'West', teams: ['Punters', 'Long Snaps', 'Safeties', 'Two Minutes'] },
        ],
        games: { intra: 2, inter: 1 },
      },
    },
  ];
}
