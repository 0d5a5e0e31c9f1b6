# yaml-language-server: $schema=../schema/league.schema.json
# Games across the divisions come first, so that the division races are settled last.
name: Valley Hockey League
divisions:
  - name: East
    teams: [Ashford Owls, Brookside Blades, Carver Comets, Dunmore Ducks]
  - name: West
    teams: [Eastlake Eagles, Fairview Foxes, Glenwood Giants, Harbor Hawks]
games:
  intra: 3
  inter: 2
