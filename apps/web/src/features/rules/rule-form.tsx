import './rules.css';
import type { League, Rule } from '@jornada/core';
import { ruleForm } from '@jornada/core/display';
import type { ReactNode } from 'react';
import { NumberInput, type Option, Segmented } from '../ui/fields.tsx';
import { placed } from '../ui/lists.ts';
import { BLANKS } from './blanks.tsx';
import type { Fields } from './fields.ts';

const STRENGTHS: Option<'must' | 'wish'>[] = [
  ['must', 'Always'],
  ['wish', 'If possible'],
];

interface Props {
  league: League;
  /** The rounds to choose from. */
  length: number;
  rule: Rule;
  onChange: (rule: Rule) => void;
}

/** A rule as a sentence with blanks, and whether it is a must or a wish. */
export function RuleForm({ league, length, rule, onChange }: Props): ReactNode {
  const edit = (change: Partial<Fields>): void => onChange({ ...rule, ...change } as Rule);
  const { sentence, hint } = ruleForm(rule.rule);
  // Splitting on a group leaves the words at even places and the blanks at odd ones.
  const parts = sentence.split(/\{(\w+)\}/);
  return (
    <div className="rule-form">
      <div className="sentence">
        {placed(parts).map(([part, index]) => {
          if (index % 2 === 0) return part;
          const Blank = BLANKS[part];
          return <Blank key={index} league={league} length={length} rule={rule} edit={edit} />;
        })}
      </div>
      {hint && <p className="muted small">{hint}</p>}
      <div className="row">
        <Segmented
          label="How firmly"
          value={rule.weight === undefined ? 'must' : 'wish'}
          options={STRENGTHS}
          onChange={(strength) => edit({ weight: strength === 'wish' ? (rule.weight ?? 1) : undefined })}
        />
        {rule.weight !== undefined && (
          <span className="row small">
            Importance
            <NumberInput
              aria-label="Importance"
              className="blank"
              min={1}
              blank={1}
              value={rule.weight}
              onChange={(weight) => edit({ weight })}
            />
          </span>
        )}
      </div>
    </div>
  );
}
