import { expect, test } from '../support/test';

test('after a delete the focus goes to a neighbouring row, and at last to the new-task field @L5 @L6 @A2', async ({
  app,
}) => {
  await app.openWith('Milk', 'Eggs');
  await app.delete('Milk');
  await expect(app).toShow({ rows: ['Eggs'], undoOffer: 'Deleted 1 task' });
  await expect(app.checkbox('Eggs')).toBeFocused();

  await app.delete('Eggs');
  await expect(app).toShow({ rows: [], counter: null, toggleAll: null });
  await expect(app.newTask).toBeFocused();
  await app.press('Undo');
  await expect(app).toShow({ rows: ['Eggs'], undoOffer: null });
  await expect(app.page.locator(':focus')).toHaveCount(1);
});

test('a row goes when the store confirms, and the newest deletion offers Undo for 8 seconds @L5', async ({
  app,
  host,
}) => {
  await host.openWith('Milk', 'Eggs', 'Tea');
  await host.setLatency(1000);
  await app.delete('Milk');
  await expect(app).toShow({ rows: ['Milk', 'Eggs', 'Tea'], undoOffer: null });
  await app.wait(1000);
  await expect(app).toShow({ rows: ['Eggs', 'Tea'], undoOffer: 'Deleted 1 task' });

  await app.press('Undo');
  await expect(app).toShow({ rows: ['Eggs', 'Tea'], undoOffer: null });
  await app.wait(1000);
  await host.setLatency(0);
  await app.delete('Eggs');
  await app.wait(5000);
  await app.delete('Tea');
  await app.wait(7999);
  await expect(app).toShow({ rows: ['Milk'], undoOffer: 'Deleted 1 task' });
  await app.wait(1);
  await expect(app).toShow({ rows: ['Milk'], undoOffer: null });
});

test('a toggle or a delete that finds its task gone does nothing @L5 @T2', async ({ app, host }) => {
  await host.openWith('Milk', 'Eggs');
  await host.setLatency(100);
  await app.delete('Milk');
  await host.setLatency(1000);
  await app.toggle('Milk');
  await app.delete('Milk');

  await app.wait(100);
  await expect(app).toShow({ rows: ['Eggs'], undoOffer: 'Deleted 1 task', counter: '1 item left' });
  await app.wait(7999);
  await expect(app).toShow({ rows: ['Eggs'], undoOffer: 'Deleted 1 task', alerts: [] });
  await app.wait(1);
  await expect(app).toShow({ undoOffer: null });
  expect(await host.storedRows()).toEqual(['Eggs']);
});
