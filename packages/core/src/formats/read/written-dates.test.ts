import { expect, test } from 'vitest';
import { readDates } from './written-dates.ts';

const read = (texts, order) => [
  ...readDates(
    texts.map((text, i) => ({ text, place: { line: i + 1 } })),
    order,
  ).values(),
];

test.each([
  '2027-04-03',
  '2027/4/3',
  '2027.04.03',
  '20270403',
  '46480',
  '3 Apr 2027',
  '03-Apr-27',
  'April 3rd, 2027',
  'Sat Apr 3 2027',
  'Saturday, the 3rd of April 2027',
  'sábado, 3 de abril de 2027',
  '3 abr. 2027',
  'Sat 03/04/2027',
  'Sat 4/3/27',
])('%s is the third of April', (text) => {
  expect(read([text])).toEqual(['2027-04-03']);
});

test('"mar" is a Tuesday or March, by its place', () => {
  expect(read(['mar 2 mar 2027', 'mar 6/4/2027'])).toEqual(['2027-03-02', '2027-04-06']);
});

test('one date that can be read only one way settles the others', () => {
  expect(read(['03/04/2027', '17.04.27'])).toEqual(['2027-04-03', '2027-04-17']);
  expect(read(['03/04/2027', '3/18/2027'])).toEqual(['2027-03-04', '2027-03-18']);
  expect(() => read(['17/04/2027', '04/24/2027'])).toThrow('line 2: "04/24/2027" is not day-first');
});

test('dates that can all be read both ways are not guessed', () => {
  expect(() => read(['04/04/2027', '03/04/2027'])).toThrow(
    'line 2: "03/04/2027" could be Sat 3 Apr 2027 or Thu 4 Mar 2027.',
  );
  expect(read(['03/04/2027'], 'month-first')).toEqual(['2027-03-04']);
});

test.each(['Apr 3', '3/4', '31/02/2027', 'soon', '3 Apricot 2027', '7'])('%s is not a date', (text) => {
  expect(() => read([text])).toThrow('is not a date');
});
