import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { faultOf, workbook } from '../../testing/files.ts';
import { MAX_INPUT_BYTES, readAny } from '../index.ts';

const parts = unzipSync(await workbook({ Teams: [['Alder'], ['Birch']] }));
const SHEET = 'xl/worksheets/sheet1.xml';
const withSheet = (change) => zipSync({ ...parts, [SHEET]: strToU8(change(new TextDecoder().decode(parts[SHEET]))) });

/** A zip that unpacks to 65 MB, while its headers say 100 bytes. */
function lyingZip() {
  const size = 65 * 2 ** 20;
  const zip = Buffer.from(zipSync({ ...parts, [SHEET]: new Uint8Array(size) }, { level: 1 }));
  const declared = Buffer.from(Uint32Array.of(size).buffer);
  for (let at = zip.indexOf(declared); at >= 0; at = zip.indexOf(declared)) zip.writeUInt32LE(100, at);
  return zip;
}

const aliases = Array.from({ length: 12 }, (_, i) => `a${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`)}]`);
const numbered = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');

test.each([
  ['any file', () => new Uint8Array(MAX_INPUT_BYTES + 1), '256 MB'],
  ['YAML', () => `teams: [A, B]\n#${'x'.repeat(2 ** 21)}`, '2 MB'],
  ['XML', () => `<Instance>${' '.repeat(2 ** 23)}</Instance>`, '8 MB'],
  ['a list', () => numbered(200_000, (i) => `Side ${i}`), '1 MB'],
  ['a league', () => numbered(1001, (i) => `Side ${i}`), '1,000 teams'],
  ['a schedule', () => `Round,Home,Away\n${numbered(501, (i) => `1,A${i},B${i}`)}`, '1,000 teams'],
  ['dense YAML', () => `teams: [${'a,'.repeat(300_000)}]`, '400,000 words'],
  ['dense XML', () => `<Instance>${'<a/>'.repeat(300_000)}</Instance>`, '200,000 XML tags'],
  ['a wide list', () => `${'a,'.repeat(60_000)}\nb,c`, '50,000 filled cells'],
  ['empty rows', () => `Home,Away${'\n'.repeat(3_000_000)}A,B`, 'rows'],
  ['nested YAML', () => `teams: ${'['.repeat(100_000)}`, '32 levels'],
  ['nested YAML blocks', () => `teams:\n${'- '.repeat(100_000)}A`, '32 levels'],
  ['nested JSON', () => '{"a":'.repeat(100_000), '32 levels'],
  ['nested XML', () => `<Instance>${'<a b="/>">'.repeat(100_000)}`, '32 levels'],
  ['YAML aliases', () => `teams: &a0 [A, B]\n${aliases.join('\n')}`, 'aliases'],
  ['an alias of itself', () => 'teams: &a [*a]', '32 levels'],
  ['a zip that lies about its size', lyingZip, '64 MB'],
  [
    'a cell in the far corner',
    () => withSheet((xml) => xml.replace('r="2"', 'r="1048576"').replace('A2', 'XFD1048576')),
    'cells',
  ],
])('%s has a limit, which the error states', async (_, make, limit) => {
  expect(await faultOf(readAny(make()))).toMatchObject({ code: 'too-large', message: expect.stringContaining(limit) });
});

test('XML entities are never expanded, in an instance or in a workbook', async () => {
  const doctype = '<!DOCTYPE a [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]>';
  expect((await faultOf(readAny(`${doctype}<Instance>&b;</Instance>`))).problem).toContain('entities');
  expect((await faultOf(readAny(withSheet((xml) => xml.replace('<worksheet', `${doctype}$&`))))).code).toBe(
    'unreadable',
  );
});

test.each([
  ['an old workbook', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1), '.xls'],
  ['a PDF', '%PDF-1.7\nobj\nendobj', 'not a kind of file'],
  [
    'a picture',
    Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 73, 72, 0, 0, 0, 1),
    'not a kind of file',
  ],
  ['another kind of zip', zipSync({ 'content.xml': strToU8('<a/>') }), 'not an Excel workbook'],
  ['half a workbook', zipSync(parts).subarray(0, 900), 'damaged'],
  ['a web page', '<!DOCTYPE html><html></html>', 'not a RobinX'],
])('%s is refused', async (_, input, words) => {
  expect((await faultOf(readAny(input))).message).toContain(words);
});
