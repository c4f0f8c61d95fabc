import { expect, test } from '../support/test';

test('the store is asked once, 200 ms after the last keystroke, and not for spaces alone @S1 @S4', async ({
  app,
  host,
}) => {
  await host.openWith('Milk', 'Eggs');
  await app.searchFor('  ');
  await expect(app).toShow({ rows: ['Milk', 'Eggs'], toggleAll: 'enabled' });
  await app.search.fill('m');
  await app.wait(150);
  await app.key('i');
  await app.add('Mint');
  await app.wait(199);
  await expect(app).toShow({ rows: ['Milk', 'Eggs', 'Mint'], toggleAll: 'disabled' });
  expect(await host.calls('search')).toEqual([]);

  await app.wait(1);
  await expect(app).toShow({ rows: ['Milk', 'Mint'] });
  await app.wait(1000);
  expect(await host.calls('search')).toEqual(['done']);
});

test('the last answer stays until the next, and a stale one is never shown @S2', async ({ app, host }) => {
  await host.openWith('Milk', 'Eggs', 'Tea');
  await app.searchFor('tea');
  await host.setLatency(1000);
  await app.searchFor('milk');
  await expect(app).toShow({ rows: ['Tea'], noMatches: false });

  await host.setLatency(100);
  await app.searchFor('eggs');
  await expect(app).toShow({ rows: ['Tea'] });
  await app.wait(100);
  await expect(app).toShow({ rows: ['Eggs'] });
  await app.wait(1000);
  await expect(app).toShow({ rows: ['Eggs'], alerts: [] });
});

test('a keystroke aborts the search under way, and so does clearing the field @S2', async ({ app, host }) => {
  await host.openWith('Milk', 'Eggs');
  await host.setLatency(1000);
  await app.searchFor('mil');
  expect(await host.calls('search')).toEqual(['pending']);
  await app.key('k');
  expect(await host.calls('search')).toEqual(['aborted']);

  await app.wait(200);
  await app.search.fill('');
  await app.wait(2000);
  expect(await host.calls('search')).toEqual(['aborted', 'aborted']);
  await expect(app).toShow({ rows: ['Milk', 'Eggs'], alerts: [] });
});

test('the active search runs again when the stored tasks change @S3', async ({ app }) => {
  await app.openWith('Milk', 'Eggs');
  await app.searchFor('milk');
  await expect(app).toShow({ rows: ['Milk'] });

  await app.add('Tea');
  await app.add('Oat milk');
  await expect(app).toShow({ rows: ['Milk', 'Oat milk'], counter: '4 items left' });
  await app.rename('Milk', 'Cream');
  await expect(app).toShow({ rows: ['Oat milk'] });
  await app.delete('Oat milk');
  await expect(app).toShow({ rows: [], noMatches: true });
  await app.press('Undo');
  await expect(app).toShow({ rows: ['Oat milk'], noMatches: false });
});

test('a failed search narrows nothing, and its alert goes on Dismiss, a keystroke, a change or Retry @F2 @S3', async ({
  app,
  host,
}) => {
  const failed = { rows: ['Milk', 'Eggs'], alerts: ["Couldn't search"] };
  await host.openWith('Milk', 'Eggs');
  await app.searchFor('egg');
  await host.setFailing('read');
  await app.searchFor('m');
  await expect(app).toShow(failed);
  await app.answerAlert("Couldn't search", 'Dismiss');
  await expect(app).toShow({ ...failed, alerts: [] });

  await app.searchFor('mi');
  await expect(app).toShow(failed);
  await app.key('l');
  await expect(app).toShow({ alerts: [] });
  await app.wait(200);
  await expect(app).toShow(failed);

  await host.setLatency(100);
  await app.add('Tea');
  await app.wait(100);
  await expect(app).toShow({ rows: ['Milk', 'Eggs', 'Tea'], alerts: [] });
  await app.wait(100);
  await host.setFailing(null);
  await app.answerAlert("Couldn't search", 'Retry');
  await expect(app).toShow({ alerts: [] });
  await app.wait(100);
  await expect(app).toShow({ rows: ['Milk'], alerts: [] });
});
