import { expect, test } from '../support/test';

test('a failed load of the list or the form says so, and Retry loads again @F1 @L1', async ({
  app,
  host,
}) => {
  await host.open({ seed: 2, fail: 'read' });
  const seeded = await host.storedRows();
  await app.add('Milk');
  await expect(app).toShow({ alerts: ["Couldn't load tasks"], loading: false, rows: ['Milk'] });
  await app.openDetails('Milk');
  await expect(app).toShow({ alerts: ["Couldn't load the task"], form: null, notFound: false });

  await host.setFailing(null);
  await host.setLatency(100);
  await app.press('Retry');
  await expect(app).toShow({ alerts: [], loading: true });
  await app.wait(100);
  await expect(app).toShow({ form: { title: 'Milk', notes: '', due: '' } });

  await app.back();
  await app.answerAlert("Couldn't load tasks", 'Retry');
  await expect(app).toShow({ alerts: [], loading: true });
  await app.wait(100);
  await expect(app).toShow({ alerts: [], loading: false, rows: [...seeded, 'Milk'] });
});

test('a rollback takes back its own edit and no later one @F2 @L3', async ({ app, host }) => {
  await host.openWith('Milk', 'Eggs');
  await host.setFailing('write');
  await host.setLatency(100);
  await app.toggle('Milk');
  await host.setFailing(null);
  await host.setLatency(1000);
  await app.rename('Milk', 'Oat milk');
  await app.toggle('Eggs');

  await app.wait(100);
  const rolledBack = { rows: ['Oat milk', '✓ Eggs'], alerts: [`Couldn't update "Milk"`] };
  await expect(app).toShow(rolledBack);
  await app.wait(900);
  await expect(app).toShow(rolledBack);
  expect(await host.storedRows()).toEqual(rolledBack.rows);
});

test('Retry makes its write again as the latest wish, over an edit that is on its way @F2 @L3', async ({
  app,
  host,
}) => {
  await host.openWith('Milk');
  await host.setFailing('write');
  await app.rename('Milk', 'Oat milk');
  await host.setFailing(null);
  await host.setLatency(100);
  await app.rename('Milk', 'Soy milk');
  await host.setLatency(1000);
  await app.press('Retry');

  await app.wait(100);
  await expect(app).toShow({ rows: ['Oat milk'], alerts: [] });
  await app.wait(900);
  expect(await host.storedRows()).toEqual(['Oat milk']);
});

test('each failed write has an alert of its own, oldest first, and each Retry makes its own write @F2', async ({
  app,
  host,
}) => {
  const add = `Couldn't add "Jam"`;
  const rename = `Couldn't update "Oat milk"`;
  const remove = `Couldn't delete "Eggs"`;
  const restore = `Couldn't restore "Tea"`;
  await host.openWith('Milk', 'Eggs', 'Tea');
  await app.delete('Tea');
  await host.setFailing('write');
  await app.add('Jam');
  await app.rename('Milk', 'Oat milk');
  await app.delete('Eggs');
  await app.press('Undo');
  await expect(app).toShow({
    rows: ['Milk', 'Eggs'],
    alerts: [add, rename, remove, restore],
    undoOffer: null,
  });
  await app.answerAlert(add, 'Retry');
  await expect(app).toShow({ alerts: [rename, remove, restore, add] });

  await host.setFailing(null);
  for (const alert of [remove, add, rename, restore]) await app.answerAlert(alert, 'Retry');
  await expect(app).toShow({ rows: ['Oat milk', 'Tea', 'Jam'], alerts: [], undoOffer: 'Deleted 1 task' });
  expect(await host.storedRows()).toEqual(['Oat milk', 'Tea', 'Jam']);
});

test('toggle-all writes only the tasks it changes, and Dismiss takes away one alert of two alike @F2 @L3', async ({
  app,
  host,
}) => {
  const alert = "Couldn't update 2 tasks";
  await host.openWith('Milk', 'Eggs', 'Tea');
  await app.toggle('Eggs');
  await host.setFailing('write');
  await app.toggleAll.click();
  await expect(app).toShow({ rows: ['Milk', '✓ Eggs', 'Tea'], alerts: [alert] });
  await app.toggleAll.click();
  await expect(app).toShow({ alerts: [alert, alert] });

  await app.button('Dismiss').first().click();
  await expect(app).toShow({ rows: ['Milk', '✓ Eggs', 'Tea'], alerts: [alert], allChecked: false });
  expect(await host.calls('update')).toEqual(['done', 'failed', 'failed']);
});

test('a failed Save keeps the form and its text, and its alert goes when Save is tried again @F3', async ({
  app,
  host,
}) => {
  const form = { title: 'Oat milk', notes: '', due: '' };
  await host.openWith('Milk');
  await app.openDetails('Milk');
  await app.title.fill(form.title);
  await host.setFailing('write');
  await app.key('Enter');
  await expect(app).toShow({ form, alerts: ["Couldn't save"] });
  await expect(app.title).toBeEditable();

  await host.setFailing(null);
  await host.setLatency(100);
  await app.key('Enter');
  await expect(app).toShow({ form, alerts: [] });
  await app.wait(100);
  await expect(app).toShow({ rows: ['Oat milk'], alerts: [] });
});
