/** A RobinX instance of four teams, a to d, with the given constraints, which start on line 11. */
export function robinxInstance(constraints = '') {
  return `<?xml version="1.0" encoding="UTF-8"?>
<Instance>
  <MetaData><InstanceName>Four &amp; no more</InstanceName></MetaData>
  <Structure><Format leagueIds="0"><numberRoundRobin>2</numberRoundRobin><compactness>C</compactness><gameMode>NULL</gameMode></Format><AdditionalGames/></Structure>
  <ObjectiveFunction><Objective>SC</Objective></ObjectiveFunction><Data><Distances/></Data>
  <Resources><Leagues><league id="0" name="One"/></Leagues>
    <Teams><team id="1" name="b" teamGroups="7"/><team id="0" name="a"/><team id="2" name="c" teamGroups="7"/><team id="3" name="d"/></Teams>
    <Slots><slot id="0" slotGroup="0"/><slot id="1"/><slot id="2"/><slot id="3"/><slot id="4"/><slot id="5"/></Slots>
  </Resources>
  <Constraints><BasicConstraints/><CapacityConstraints>
    ${constraints}
  </CapacityConstraints></Constraints>
</Instance>`;
}
