import { expect, test } from 'vitest';
import { guardCell, unguardCell } from './guard-cell.ts';

test.each(['=1+1', '+1', '-1', '@A1', ' =1', '＝1+1', '＋1', '－1', '＠A1', "'=1"])(
  '%s stays text, and reads back',
  (name) => {
    expect(guardCell(name)).toBe(`'${name}`);
    expect(unguardCell(guardCell(name))).toBe(name);
  },
);
