import type { ReactNode } from 'react';
import { FEED, filesOf, hasDates } from './files.ts';
import { Section } from './frame.tsx';
import { linkTo, type View } from './view.ts';

interface Props {
  view: View;
  team?: string;
}

export function calendarShortcut({ season }: View): [string, string][] {
  return hasDates(season) ? [['calendar', 'Add to calendar']] : [];
}

function Subscription({ view: { id, origin, season }, team }: Props): ReactNode {
  const address = origin + linkTo(id, FEED, team);
  const webcal = address.replace(/^https?/, 'webcal');
  const services = [
    ['Apple', webcal],
    ['Google', `https://calendar.google.com/calendar/r?${new URLSearchParams({ cid: webcal })}`],
    [
      'Outlook',
      `https://outlook.live.com/calendar/0/addfromweb?${new URLSearchParams({ url: address, name: team ?? season.league.name })}`,
    ],
  ];
  return (
    <Section id="calendar" title="Add to your calendar" className="no-print">
      <div className="card stack">
        <p>
          {team
            ? "Subscribe once, and this team's games stay up to date."
            : "Subscribe once, and every game stays up to date. Each team's page has a calendar of its own."}
        </p>
        <div className="services">
          {services.map(([name, link]) => (
            <a key={name} className="button" href={link}>
              {name}
            </a>
          ))}
        </div>
        <div className="stack tight small">
          <p className="muted">For any other calendar, copy this address:</p>
          <code className="address">{address}</code>
          <p className="muted">Google Calendar may take a day to show a change. This page is always current.</p>
        </div>
      </div>
    </Section>
  );
}

/** The calendar subscription and the downloads. */
export function TakeAway({ view, team }: Props): ReactNode {
  return (
    <>
      {hasDates(view.season) && <Subscription view={view} team={team} />}
      <Section id="downloads" title="Download" className="no-print">
        <div className="row">
          {filesOf(view.season, team).map(({ file, label }) => (
            <a key={file} className="button small" href={linkTo(view.id, file, team)}>
              {label}
            </a>
          ))}
        </div>
      </Section>
    </>
  );
}
