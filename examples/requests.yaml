# yaml-language-server: $schema=../schema/league.schema.json
# What the clubs asked for. A rule with a weight is a wish, and one without is a must.
name: Moorland Cricket League
teams: [Askrigg, Bainbridge, Coverdale, Dent, Hawes, Leyburn, Leyburn Seconds, Reeth]
games:
  intra: 2
rules:
  # Everyone meets once before anyone meets again.
  - { rule: phased }
  # Two teams share one ground.
  - { rule: max-home, teams: [Leyburn, Leyburn Seconds], max: 1 }
  # The pitch is being relaid.
  - { rule: no-home, teams: [Dent], rounds: [1, 2] }
  # The derby is played on the weekend of the village show.
  - { rule: meet, home: Askrigg, away: Bainbridge, rounds: [10] }
  - { rule: max-streak, max: 2 }
  - { rule: rematch-gap, min: 3, weight: 2 }
  - { rule: avoid, teams: [Hawes, Reeth], rounds: [1, 14], weight: 5 }
