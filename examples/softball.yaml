# yaml-language-server: $schema=../schema/league.schema.json
# Saturday mornings on two fields, around Easter and a tournament that takes one of them.
name: Riverside Softball
divisions:
  - name: North
    teams: [Alder, Birch, Cedar, { name: Dogwood, venue: Mill Lane }]
  - name: South
    teams: [Elm, Fir, Ginkgo, Hazel]
games:
  intra: 2
  inter: 1
calendar:
  start: 2027-03-20
  days: [Saturday]
  timeZone: America/Chicago
  duration: 75
  skip: [2027-03-27, { from: 2027-05-28, to: 2027-05-31 }]
venues:
  - { name: Riverside Park, times: ["09:00", "10:30"], closed: [2027-05-01] }
  - { name: Mill Lane, times: ["09:00", "10:30", "12:00", "13:30"] }
rules:
  # They share a coach.
  - { rule: not-same-time, teams: [Alder, Elm] }
  - { rule: time-window, teams: [Hazel], notBefore: "10:00" }
