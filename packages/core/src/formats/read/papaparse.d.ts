// The published types bring in Node's, and core is compiled without them so that it cannot come to depend on Node.
declare module 'papaparse' {
  interface Parsed {
    data: string[][];
    errors: { code: string; row?: number }[];
  }
  const Papa: {
    parse(text: string, config: { delimiter: string; newline: '\n'; preview?: number }): Parsed;
    unparse(rows: string[][], config: { quotes: boolean }): string;
  };
  export default Papa;
}
