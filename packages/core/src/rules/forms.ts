// The rules as an organizer picks them and fills them in.

import type { CommonFields, Rule, RuleName } from '../model/rule.ts';
import type { RuleForm } from './kind.ts';
import { KINDS, kindOf, RULE_NAMES } from './registry.ts';

const GROUP_TITLES: Record<RuleForm<RuleName>['group'], string> = {
  requests: 'Requests from teams',
  places: 'Grounds and times',
  rhythm: 'Rhythm of the season',
  counts: 'Counting games',
};

export function ruleForm(name: RuleName): { title: string; sentence: string; hint?: string } {
  return KINDS[name].form;
}

export function ruleGroups(): [title: string, kinds: RuleName[]][] {
  const byTitle = RULE_NAMES.toSorted((a, b) => ruleForm(a).title.localeCompare(ruleForm(b).title, 'en'));
  return Object.entries(GROUP_TITLES).map(([group, title]) => [
    title,
    byTitle.filter((name) => KINDS[name].form.group === group),
  ]);
}

export function newRule(rule: RuleName): Rule {
  return { rule, ...structuredClone(KINDS[rule].form.start) } as Rule;
}

/** It still has a blank to fill in. */
export function isUnfinished(rule: Rule): boolean {
  const { teams, against, games, rounds, dates }: CommonFields = rule;
  const lists = [teams, against, games, rounds ?? dates];
  return Boolean(kindOf(rule).form.isUnfinished?.(rule)) || lists.some((list) => list?.length === 0);
}
