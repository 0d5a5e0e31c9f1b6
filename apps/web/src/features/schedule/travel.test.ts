import { describe, expect, it } from 'vitest';
import { audit } from '../../testing/audit.ts';
import { hasChromium, inChromium, PHONE, press, sees } from '../../testing/browser.ts';
import { seasonOf } from '../../testing/client.ts';

describe.runIf(hasChromium())('travel on the site', () => {
  const web = inChromium();

  it('shows each team’s travel on a phone, and gives a limit its unit', async () => {
    const teams = ['Alder', 'Birch', 'Cheltenham Town', 'Dogwood'].map((name, i) => ({ name, location: [50 + i, 0] }));
    const { page } = await web.organize(seasonOf(teams, { games: { intra: 2 }, travel: { unit: 'miles' } }), PHONE);
    await press(page, 'Fairness');
    await sees(page, '2,764 miles');
    expect(await page.locator('.journeys dd:last-child').allTextContents()).toEqual(
      [829, 553, 553, 829].map((miles) => `${miles} miles`),
    );
    await audit(page, 'travel in fairness');

    await press(page, 'Rules', 'Add a rule', 'Limit travel');
    await sees(page, 'miles in the season');
    await sees(page, 'For trips as short as can be');
  });
});
