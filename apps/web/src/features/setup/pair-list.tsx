import { type ReactNode, useState } from 'react';
import { Chips } from '../ui/chips.tsx';
import { Group, named, Select } from '../ui/fields.tsx';
import { Adder } from './adder.tsx';

type Pair = [string, string];

interface Props {
  label: string;
  teams: string[];
  pairs: Pair[] | undefined;
  onChange: (pairs: Pair[]) => void;
}

export function PairList({ label, teams, pairs = [], onChange }: Props): ReactNode {
  const [[first, second], setPair] = useState<Pair>(['', '']);
  const options = named(teams);
  function add(): void {
    onChange([...pairs, [first, second]]);
    setPair(['', '']);
  }
  return (
    <Group label={label}>
      <Chips items={pairs} describe={(pair) => pair.join(' v ')} onChange={onChange} />
      <Adder ready={first !== '' && second !== '' && first !== second} onAdd={add}>
        <Select aria-label="First team" value={first} options={options} onChange={(team) => setPair([team, second])} />
        v
        <Select aria-label="Second team" value={second} options={options} onChange={(team) => setPair([first, team])} />
      </Adder>
    </Group>
  );
}
