import stringWidth from 'string-width';
import { fit } from '../text/layout.ts';
import { style } from '../text/style.ts';

export type Hint = [keys: string, action: string];

export function divider(width: number): string {
  return style.dim('─'.repeat(width));
}

/** One text at each end of a line. The right one goes when it would squeeze the left. */
export function spread(left: string, right: string, width: number): string {
  const room = width - stringWidth(right) - 2;
  return room >= Math.min(stringWidth(left), 28) ? `${fit(left, room)}  ${right}` : left;
}

export function masthead(title: string, aside: string, width: number): string {
  return spread(` ${style.bold.green('Jornada')}  ${style.bold(title)}`, aside, width - 1);
}

/** As many hints as fit. The last one always does. */
export function hintLine(hints: Hint[], width: number): string {
  const parts = hints.map(([keys, action]) => `${style.cyan(keys)} ${style.dim(action)}`);
  while (parts.length > 1 && stringWidth(parts.join('  ')) >= width) parts.splice(-2, 1);
  return ` ${parts.join('  ')}`;
}
