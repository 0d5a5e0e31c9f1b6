# yaml-language-server: $schema=../schema/league.schema.json
# Six teams play two games each on 11 Saturdays. Two fields and three start times leave no slot spare.
name: Lakeside Kickball
teams: [Herons, Loons, Mallards, Ospreys, Pelicans, Swans]
games:
  perTeam: 22
calendar:
  start: 2027-05-01
  days: [Saturday]
  gamesPerDay: 2
  timeZone: America/New_York
  duration: 60
venues:
  - { name: Field 1, times: ["09:00", "10:15", "11:30"] }
  - { name: Field 2, times: ["09:00", "10:15", "11:30"] }
