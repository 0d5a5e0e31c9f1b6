# yaml-language-server: $schema=../schema/league.schema.json
name: Severn league
teams:
  - { name: Bath, location: [51.38, -2.36] }
  - { name: Bristol, location: [51.45, -2.59] }
  - { name: Cardiff, location: [51.48, -3.18] }
  - { name: Cheltenham, location: [51.9, -2.08] }
  - { name: Gloucester, location: [51.86, -2.24] }
  - { name: Newport, location: [51.59, -3.0] }
  - { name: Swansea, location: [51.62, -3.94] }
  - { name: Swindon, location: [51.56, -1.78] }
# Everyone meets once, and the two games left over are against neighbours.
games: { intra: 1, perTeam: 9 }
travel:
  unit: miles
  # The road goes round by the bridge.
  distances: [[Bristol, Cardiff, 44], [Bath, Cardiff, 56]]
