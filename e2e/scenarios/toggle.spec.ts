import { expect, test } from '../support/test';

test('a toggle, a rename and toggle-all show before the store confirms them @L3', async ({ app, host }) => {
  await host.open({ address: '#/active' });
  await app.addAndWait(['Milk', 'Eggs', 'Tea']);
  await host.setLatency(1000);

  await app.toggle('Milk');
  await expect(app).toShow({ rows: ['Eggs', 'Tea'], counter: '2 items left' });
  await app.rename('Eggs', 'Brown eggs');
  await expect(app).toShow({ rows: ['Brown eggs', 'Tea'] });
  await app.toggleAll.click();
  await expect(app).toShow({ rows: [], counter: '0 items left', allChecked: true, noMatches: false });
  await app.toggleAll.click();
  await expect(app).toShow({ rows: ['Milk', 'Brown eggs', 'Tea'], allChecked: false });
  expect(await host.storedRows()).toEqual(['Milk', 'Eggs', 'Tea']);

  await app.wait(1000);
  await expect(app).toShow({ rows: ['Milk', 'Brown eggs', 'Tea'] });
  expect(await host.storedRows()).toEqual(['Milk', 'Brown eggs', 'Tea']);
});

test('two quick toggles on a slow store never flicker, and end as last wished @L3', async ({ app, host }) => {
  await host.openWith('Milk');
  await host.setLatency(100);
  await app.toggle('Milk');
  await host.setLatency(1000);
  await app.toggle('Milk');
  await expect(app).toShow({ rows: ['Milk'] });
  const changes = await app.page.locator('ul.todo-list').evaluateHandle((list) => {
    const seen = [];
    new MutationObserver(() => seen.push(list.querySelectorAll('li.completed').length)).observe(list, {
      subtree: true,
      childList: true,
      attributes: true,
    });
    return seen;
  });

  await app.wait(100);
  expect(await host.storedRows()).toEqual(['✓ Milk']);
  await expect(app).toShow({ rows: ['Milk'], counter: '1 item left' });
  await app.wait(1000);
  expect(await host.storedRows()).toEqual(['Milk']);
  await expect(app).toShow({ rows: ['Milk'], counter: '1 item left' });
  expect(await changes.jsonValue()).not.toContain(1);
});

test('"Clear completed" acts on the tasks as shown, pending edits and other filters included @L5 @L6', async ({
  app,
  host,
}) => {
  await host.open({ address: '#/active' });
  await app.addAndWait(['Milk', 'Eggs', 'Tea']);
  await app.toggle('Milk');
  await host.setLatency(1000);
  await app.toggle('Tea');
  await app.press('Clear completed');

  await app.wait(2000);
  await expect(app).toShow({ rows: ['Eggs'], undoOffer: 'Deleted 2 tasks', clearCompleted: null });
  expect(await host.storedRows()).toEqual(['Eggs']);
});

test('a toggle renders one row, and a keystroke in the new-task field none @L3 @renders', async ({
  app,
  host,
}) => {
  await host.open({ seed: 5 });
  const [first, second] = await host.storedRows();
  await expect(app).toShow({ counter: '4 items left' });
  const rendersOf = async (action) => {
    const before = await host.use('rowRenders');
    await action();
    return (await host.use('rowRenders')) - before;
  };

  expect(await rendersOf(() => app.key('a')), 'rows rendered by a keystroke').toBe(0);
  expect(await rendersOf(() => app.toggle(first)), 'rows rendered by a toggle').toBe(1);
  await host.setLatency(1000);
  const slowToggle = () => app.toggle(second).then(() => app.wait(1000));
  expect(await rendersOf(slowToggle), 'rows rendered by a slow toggle, up to its confirmation').toBe(1);

  expect(await host.calls('update')).toEqual(['done', 'done']);
  await expect(app).toShow({ newTask: 'a', counter: '2 items left' });
});
