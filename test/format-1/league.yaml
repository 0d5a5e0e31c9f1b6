# Format 1, with every key and every rule. Never edit it to make a test pass: files like it are in use.
name: Riverside Softball
divisions:
  - name: North
    teams: [Alder, Birch, { name: Cedar, venue: Mill Lane }]
    intra: 2
  - name: South
    teams: [Elm, Fir, Peñarol, { name: Hazel, withdrawn: true }]
games:
  intra: 1
  inter: 1
  extra: [[Alder, Elm]]
  perTeam: 8
order: inter-first
rounds: 11
fairness: true
calendar:
  start: 2027-03-06
  days: [sat]
  skip: [2027-03-27, { from: 2027-04-16, to: 2027-04-19 }]
  calledOff: [2027-05-08]
  span: day
  gamesPerDay: 1
  timeZone: America/Chicago
  duration: 75
venues:
  - { name: Field 1, times: ["09:00", "10:30", "12:00"], days: [sat], closed: [{ from: 2027-06-01, to: 2027-06-30 }] }
  - { name: Mill Lane, times: ["09:00", "10:30"], closed: [2027-03-13] }
rules:
  - { rule: unavailable, teams: [Hazel], rounds: [3] }
  - { rule: no-home, teams: [Cedar], dates: [2027-03-13] }
  - { rule: no-away, teams: [Birch], rounds: [1], weight: 2 }
  - { rule: max-home, teams: [North], max: 3 }
  - { rule: max-games, max: 3 }
  - { rule: meet, home: Alder, away: Birch, rounds: [10, 11], weight: 1 }
  - { rule: avoid, teams: [Elm, Fir], rounds: [1], weight: 5 }
  - { rule: max-streak, max: 2, side: away, weight: 1 }
  - { rule: rematch-gap, min: 1, weight: 1 }
  - { rule: phased, weight: 1 }
  - { rule: mirrored, weight: 1 }
  - { rule: not-same-time, teams: [Alder, Fir], weight: 1 }
  - { rule: time-window, teams: [Elm], notBefore: "10:00", notAfter: "12:00", weight: 1 }
  - { rule: team-games, teams: [Alder], against: [South], side: home, each: opponent, min: 0, max: 2 }
  - { rule: window-games, teams: [Birch], side: away, window: 4, max: 3, weight: 1 }
  - { rule: total-games, teams: [South], side: home, each: round, max: 3 }
  - { rule: listed-games, games: [[Elm, Alder], [Fir, Birch]], rounds: [1, 2], max: 1, weight: 1 }
  - { rule: max-breaks, together: true, max: 12, weight: 1 }
  - { rule: home-balance, max: 2, weight: 1 }
standings:
  win: 2
  draw: 1
  loss: 0
  forfeit: -1
  forfeitScore: [7, 0]
  tieBreakers: [head-to-head, wins, difference, scored]
